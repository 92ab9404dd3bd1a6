import type { MarkdownIt, StateBlock } from 'markdown-it'

/** Levels of quotes, lists (two each) and spoilers, or of emphasis. Deeper text is not nested. */
export const MAX_NESTING = 20
/** In one post. Short rows are padded, so a few bytes could otherwise make millions of cells. */
const MAX_TABLE_CELLS = 10_000

const cellsUsed = new WeakMap<StateBlock, number>()

export function lineAt(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line])
}

/** Whatever is past a limit still shows, as text. */
export function limitBlocks(md: MarkdownIt): void {
  const [table] = md.block.ruler.getRules('')
  if (!table) throw new Error('markdown-it has no table rule')

  const limitedTable: typeof table = (state, start, end, silent) => {
    if (!table(state, start, end, true)) return false
    const used = cellsUsed.get(state) ?? 0
    const columns = lineAt(state, start + 1).match(/-+/g)?.length ?? 1
    const rows = Math.floor((MAX_TABLE_CELLS - used) / columns)
    if (rows < 1) return false
    if (silent) return true
    table(state, start, Math.min(end, start + 1 + rows), false)
    cellsUsed.set(state, used + columns * (state.line - start - 1))
    return true
  }
  md.block.ruler.at('table', limitedTable, { alt: ['paragraph', 'reference'] })
  md.block.ruler.before('table', 'too_deep', tooDeep)
}

function tooDeep(state: StateBlock, line: number): boolean {
  if (state.level < MAX_NESTING) return false
  state.push('paragraph_open', 'p', 1)
  const inline = state.push('inline', '', 0)
  inline.content = lineAt(state, line)
  inline.children = []
  state.push('paragraph_close', 'p', -1)
  state.line = line + 1
  return true
}
