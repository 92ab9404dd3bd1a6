import type { Forum } from '@atbb/forum'
import { listTags } from '@atbb/forum/posts'
import type { Board } from '@atbb/forum/structure'
import { type Content, html } from '../ui/index.ts'
import { boardChip, tagChip } from './chips.ts'

const POPULAR_TAGS = 12

export function popularTags(forum: Forum): Content {
  const { items } = listTags(forum, { limit: POPULAR_TAGS })
  if (items.length === 0) return undefined
  return html`<section><h2 class="eyebrow">Popular tags</h2><p class="tag-cloud">${items.map(({ name }) => tagChip(name))}</p></section>`
}

export function listAside(forum: Forum, current?: Board): Content {
  const boards = forum.structure().boards.map((board) => boardChip(board, board.id === current?.id))
  return [
    html`<nav class="board-links" aria-label="Boards"><h2 class="eyebrow">Boards</h2>${boards}</nav>`,
    popularTags(forum),
  ]
}
