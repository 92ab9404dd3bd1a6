import { stemmer } from 'stemmer'
import { tokensOf, UNSPACED } from './folding.ts'
import type { Term } from './terms.ts'

/** Plain text in pieces, some of which matched the query. */
export type Highlighted = { text: string; match: boolean }[]

type Span = { start: number; end: number; term: number }

const SNIPPET_LENGTH = 240
const LEAD_IN = 50
/** Matches past this many do not move a snippet. */
const MAX_SPANS = 100

const PIECE = new RegExp(
  `${UNSPACED.source}\\p{M}*|\\b[a-zA-Z](?:\\+\\+|#)(?!\\w)|[[\\p{L}\\p{N}\\p{M}]--${UNSPACED.source}]+`,
  'gv',
)

function spansIn(text: string, terms: readonly Term[]): Span[] {
  const stems = terms.map((term) => term.map(stemmer))
  // Stemming keeps a word's first letter, so most words need none.
  const initials = new Set(stems.flat().map((stem) => stem[0]))
  const pieces = Array.from(text.matchAll(PIECE), ({ 0: piece, index }) => {
    const token = /^\w+$/.test(piece) ? piece.toLowerCase() : tokensOf(piece).join('')
    const stem = initials.has(token[0]) ? stemmer(token) : ''
    return { stem, start: index, end: index + piece.length }
  })
  const spans: Span[] = []
  for (const [at, { stem, start }] of pieces.entries()) {
    if (!stem || start < (spans.at(-1)?.end ?? 0)) continue
    const term = stems.findIndex((wanted) => wanted.every((s, i) => pieces[at + i]?.stem === s))
    const last = pieces[at + (stems[term]?.length ?? 0) - 1]
    if (term >= 0 && last && spans.push({ start, end: last.end, term }) >= MAX_SPANS) break
  }
  return spans
}

function marked(text: string, spans: Span[], from: number, to: number): Highlighted {
  const pieces: Highlighted = [{ text: from > 0 ? '…' : '', match: false }]
  let at = from
  for (const { start, end } of spans.filter((span) => span.start >= from && span.start < to)) {
    pieces.push({ text: text.slice(at, start), match: false })
    pieces.push({ text: text.slice(start, end), match: true })
    at = end
  }
  const more = Math.max(at, to) < text.length
  pieces.push({ text: text.slice(at, to) + (more ? '…' : ''), match: false })
  return pieces.filter((piece) => piece.text)
}

/** A place to cut, at or a little before `at`: after a space, and never inside a character. */
function boundary(text: string, at: number): number {
  if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length))
  const afterSpace = text.lastIndexOf(' ', at) + 1
  if (at - afterSpace < 30) return afterSpace
  return /[\udc00-\udfff]/.test(text.charAt(at)) ? at - 1 : at
}

/** How many of the terms a text holds. */
export function termsHeld(text: string, terms: readonly Term[]): number {
  const initials = new Set(terms.flat().map((token) => token[0]))
  const stems = (tokens: string[]): string =>
    ` ${tokens.map((token) => (initials.has(token[0]) ? stemmer(token) : '-')).join(' ')} `
  const line = stems(tokensOf(text))
  return terms.filter((term) => line.includes(stems(term))).length
}

export function highlight(text: string, terms: readonly Term[]): Highlighted {
  return marked(text, spansIn(text, terms), 0, text.length)
}

/** The stretch of a line of text that holds the most of the terms, or else its beginning. */
export function snippet(text: string, terms: readonly Term[]): Highlighted {
  const spans = spansIn(text, terms)
  let best = { start: 0, terms: 0 }
  for (const { start } of spans) {
    const near = spans.filter((s) => s.start >= start && s.end <= start + SNIPPET_LENGTH - LEAD_IN)
    const { size } = new Set(near.map(({ term }) => term))
    if (size > best.terms) best = { start, terms: size }
  }
  const from = boundary(text, Math.min(best.start - LEAD_IN, text.length - SNIPPET_LENGTH + 20))
  return marked(text, spans, from, boundary(text, from + SNIPPET_LENGTH))
}
