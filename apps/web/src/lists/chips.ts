import type { TopicView } from '@atbb/forum/posts'
import type { Board } from '@atbb/forum/structure'
import { attribute, badge, type Content, type Html, html, hueOf } from '../ui/index.ts'

export function tagHref(tag: string): string {
  return `/tags/${encodeURIComponent(tag)}`
}

export function tagChip(tag: string): Html {
  return html`<a class="tag-chip" href="${tagHref(tag)}"><bdi>${tag}</bdi></a>`
}

export function boardChip(board: Board, isCurrent = false): Html {
  return html`<a class="board-chip ${hueOf(board.slug)}" href="${board.href}"${attribute('aria-current', isCurrent && 'page')}><bdi>${board.name}</bdi></a>`
}

export function topicMarks({ pinned, locked, answerId }: TopicView): Content {
  return [
    pinned && badge('Pinned', 'info', 'pin'),
    locked && badge('Locked', 'warning', 'lock'),
    answerId !== undefined && badge('Solved', 'success', 'check'),
  ]
}
