import type { DayOfActivity } from '@atbb/forum/structure'
import { count, type Html, html, number } from '../ui/index.ts'

const HEIGHT = 100
const STEP = 10
const BAR = 8

function dayName(start: number): string {
  return new Date(start).toUTCString().slice(5, 11).replace(/^0/, '')
}

function summary(topics: number, replies: number): string {
  return `${count(topics, 'topic')} and ${count(replies, 'reply', 'replies')}`
}

/** Replies stacked on topics, a bar a day. The labels are HTML, so that they never stretch. */
export function activityChart(days: DayOfActivity[]): Html {
  const peak = Math.max(4, ...days.map(({ topics, replies }) => topics + replies))
  const bar = (kind: string, place: number, from: number, posts: number): Html =>
    html`<rect class="${kind}" x="${place * STEP + 1}" width="${BAR}" y="${(HEIGHT * (1 - (from + posts) / peak)).toFixed(1)}" height="${((HEIGHT * posts) / peak).toFixed(1)}"/>`
  const bars = days.map(
    ({ start, topics, replies }, place) =>
      html`<g><title>${dayName(start)}: ${summary(topics, replies)}</title>${bar('track', place, 0, peak)}${topics > 0 && bar('topics', place, 0, topics)}${replies > 0 && bar('replies', place, topics, replies)}</g>`,
  )
  const topics = days.reduce((sum, day) => sum + day.topics, 0)
  const replies = days.reduce((sum, day) => sum + day.replies, 0)
  return html`<figure class="chart"><figcaption><span class="topics">${count(topics, 'topic')}</span><span class="replies">${count(replies, 'reply', 'replies')}</span><span class="hint">0–${number(peak)} a day</span></figcaption>
<svg role="img" aria-label="${summary(topics, replies)} in ${days.length} days" viewBox="0 0 ${days.length * STEP} ${HEIGHT}" preserveAspectRatio="none">${bars}</svg>
<p class="hint"><span>${dayName(days[0]?.start ?? 0)}</span><span>Today</span></p></figure>`
}
