import type { ForumSubject } from '@atbb/forum/search'
import { type Html, html } from '../ui/index.ts'

type Point = { x: number; y: number }
type Box = Point & { width: number }

const WIDTH = 720
const HEIGHT = 620
const MARGIN = 36
const LINE = 26
const NUMBER_WIDTH = 26
const LETTER_WIDTH = 7.4
const MAX_LABEL_LENGTH = 24

/** Neighbours in the list get hues that lie apart. */
export function hueOfSubject(index: number): string {
  return `hue-${(index * 3 + 6) % 10}`
}

function onCanvas({ x, y }: Point): Point {
  const spread = (value: number, size: number): number =>
    Math.round(MARGIN + value * (size - 2 * MARGIN))
  return { x: spread(x, WIDTH), y: spread(y, HEIGHT) }
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.y - b.y) < LINE && a.x < b.x + b.width && b.x < a.x + a.width
}

/** In the middle of its points, or on the nearest line above or below that is free. */
function placeLabel(points: Point[], text: string, taken: Box[]): Box {
  const width = NUMBER_WIDTH + text.length * LETTER_WIDTH
  const centred = median(points.map((point) => point.x)) - width / 2
  const x = Math.round(Math.max(MARGIN / 2, Math.min(centred, WIDTH - width - 4)))
  const y = median(points.map((point) => point.y))
  const boxes = [0, -1, 1, -2, 2, -3, 3].map((step) => ({ x, y: y + step * LINE, width }))
  const fits = (box: Box): boolean =>
    box.y > LINE && box.y < HEIGHT - LINE && !taken.some((other) => overlap(box, other))
  return boxes.find(fits) ?? { x, y, width }
}

/** A picture of the list beside it, which says all the same things to a screen reader. */
export function subjectMap(subjects: ForumSubject[]): Html {
  const taken: Box[] = []
  const drawn = subjects.map(({ words, points }, index) => {
    const placed = points.map(onCanvas)
    const pair = words.slice(0, 2).join(', ')
    const text = pair.length > MAX_LABEL_LENGTH ? (words[0] ?? '').slice(0, MAX_LABEL_LENGTH) : pair
    const box = placeLabel(placed, text, taken)
    taken.push(box)
    const hue = hueOfSubject(index)
    return {
      dots: html`<path class="${hue}" d="${placed.map(({ x, y }) => `M${x} ${y}h0`).join('')}"/>`,
      label: html`<a class="${hue}" href="#subject-${index + 1}" tabindex="-1" transform="translate(${box.x + 10} ${box.y})"><circle r="10"/><text class="number">${index + 1}</text><text class="words" x="15">${text}</text></a>`,
    }
  })
  const sparse = subjects.reduce((sum, { points }) => sum + points.length, 0) < 200
  return html`<svg class="card subject-map ${sparse && 'sparse'}" viewBox="0 0 ${WIDTH} ${HEIGHT}" aria-hidden="true">${drawn.map(({ dots }) => dots)}${drawn.map(({ label }) => label)}</svg>`
}
