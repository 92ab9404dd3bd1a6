import type { Token } from 'markdown-it'
import { parse } from './parser.ts'

/** A stretch of the source, in UTF-16 units. */
export interface Span {
  start: number
  end: number
}

// The parser keeps no positions, so spans travel through it between two Unicode noncharacters.
// A private-use character after the first holds the span's index.
const OPEN = '\uFDD0'
const CLOSE = '\uFDD1'
const FIRST_INDEX = 0xe000
const MAX_SPANS = 6400
const MARK = /[\uFDD0\uFDD1]/g
const MARKED_SPAN = /\uFDD0([\uE000-\uF8FF])([^\uFDD0\uFDD1]*)\uFDD1/g

function withoutMarks(text: string): string {
  return text.replace(MARK, '\uFFFD')
}

/** Parses the text with the spans marked. They must be in order, and must not overlap. */
export function parseMarked(text: string, spans: readonly Span[]): Token[] {
  const clean = withoutMarks(text)
  let marked = ''
  let position = 0
  for (const [index, { start, end }] of spans.slice(0, MAX_SPANS).entries()) {
    marked += clean.slice(position, start) + OPEN + String.fromCharCode(FIRST_INDEX + index)
    marked += clean.slice(start, end) + CLOSE
    position = end
  }
  return parse(marked + clean.slice(position))
}

/** Those of the marked spans that are plain prose: not in code or a link, nor across markup. */
export function spansInProse<S extends Span>(tokens: Token[], spans: readonly S[]): S[] {
  const found = new Set<number>()
  for (const { children } of tokens) {
    let links = 0
    for (const token of children ?? []) {
      if (token.tag === 'a') links += token.nesting
      if (token.type !== 'text' || links > 0) continue
      for (const [, index = ''] of token.content.matchAll(MARKED_SPAN)) found.add(indexOf(index))
    }
  }
  return spans.filter((_, index) => found.has(index))
}

export function replaceMarked(
  text: string,
  replace: (content: string, index: number) => string,
): string {
  return text.replace(MARKED_SPAN, (_, index: string, content: string) =>
    replace(content, indexOf(index)),
  )
}

function indexOf(mark: string): number {
  return mark.charCodeAt(0) - FIRST_INDEX
}
