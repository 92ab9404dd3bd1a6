import type { Delimiter, MarkdownIt, StateBlock, StateInline } from 'markdown-it'
import { lineAt } from './limits.ts'

const PIPE = 0x7c
/** The parser's own rule for plain text, which also has to stop at a pipe. */
const PLAIN_RUN = /[^\n!#$%&*+\-:<=>@[\\\]^_`{|}~]+/y
const BLOCK_OPEN = /^(:{3,}) *spoiler(?:\s(.*))?$/i
const BLOCK_CLOSE = /^(:{3,})\s*$/

/** `||inline||`, and blocks from `::: spoiler Title` to `:::`. */
export function spoilers(md: MarkdownIt): void {
  md.inline.ruler.at('text', plainRun)
  md.inline.ruler.after('strikethrough', 'spoiler', inlineMarker)
  md.inline.ruler2.after('strikethrough', 'spoiler', (state) => {
    pairMarkers(state, state.delimiters)
    for (const meta of state.tokens_meta) pairMarkers(state, meta?.delimiters ?? [])
  })
  md.block.ruler.before('fence', 'spoiler', block, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  })
}

function plainRun(state: StateInline, silent: boolean): boolean {
  PLAIN_RUN.lastIndex = state.pos
  if (!PLAIN_RUN.test(state.src)) return false
  const end = Math.min(PLAIN_RUN.lastIndex, state.posMax)
  if (!silent) state.pending += state.src.slice(state.pos, end)
  state.pos = end
  return true
}

function inlineMarker(state: StateInline, silent: boolean): boolean {
  if (silent || state.src.charCodeAt(state.pos) !== PIPE) return false
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true)
  if (length === 2) {
    state.push('text', '', 0).content = '||'
    const token = state.tokens.length - 1
    state.delimiters.push({ marker: PIPE, length: 0, token, end: -1, open, close })
  } else {
    state.pending += '|'.repeat(length)
  }
  state.pos += length
  return true
}

function pairMarkers(state: StateInline, delimiters: Delimiter[]): void {
  for (const { marker, token, end } of delimiters) {
    if (marker !== PIPE || end < 0) continue
    const open = state.tokens[token]
    const close = state.tokens[delimiters[end]?.token ?? -1]
    if (!open || !close) continue
    Object.assign(open, { type: 'spoiler_open', tag: 'span', nesting: 1, content: '' })
    Object.assign(close, { type: 'spoiler_close', tag: 'span', nesting: -1, content: '' })
  }
}

function block(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const indentOf = (line: number): number => (state.sCount[line] ?? 0) - state.blkIndent
  const [, fence, title = ''] = BLOCK_OPEN.exec(lineAt(state, start)) ?? []
  if (!fence || indentOf(start) >= 4) return false
  if (silent) return true

  let line = start + 1
  let closed = false
  for (; line < end; line++) {
    if (indentOf(line) < 0 && !state.isEmpty(line)) break
    closed = (BLOCK_CLOSE.exec(lineAt(state, line))?.[1]?.length ?? 0) >= fence.length
    if (closed) break
  }
  const { lineMax } = state
  state.lineMax = line
  state.push('details_open', 'details', 1).info = state.md.utils.unescapeAll(title.trim())
  state.md.block.tokenize(state, start + 1, line)
  state.push('details_close', 'details', -1)
  state.lineMax = lineMax
  state.line = closed ? line + 1 : line
  return true
}
