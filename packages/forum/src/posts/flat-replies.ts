import { CursorFormat, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'
import type { Reader } from '../visibility/reveal.ts'
import { oldestFirst, replyTree } from './reply-tree.ts'
import { type ReplyView, replyPresenter } from './reply-views.ts'
import type { TopicView } from './topic-views.ts'

const REPLIES_PER_PAGE = 20

const flatCursor = new CursorFormat('flat', { sortAt: 'number', key: 'number' })

/** Replies oldest first, with a placeholder for each absent one that has replies. */
export function listReplies(
  forum: Forum,
  topic: TopicView,
  request: PageRequest & Reader = {},
): Page<ReplyView> {
  const limit = pageSize(request)
  const after = flatCursor.decode(request.cursor)
  const { chronological } = replyTree(forum, topic, request)
  const start = after ? chronological.findIndex((node) => oldestFirst(after, node) < 0) : 0
  const page = flatCursor.page(
    start < 0 ? [] : chronological.slice(start, start + limit + 1),
    limit,
    (last) => last,
  )
  return { ...page, items: page.items.map(replyPresenter(forum, page.items, request)) }
}

export interface NumberedPage {
  replies: ReplyView[]
  /** From 1. */
  page: number
  pages: number
}

/** One numbered page of replies, oldest first: the one asked for, the last if past it, or the one that holds a reply. */
export function getNumberedPage(
  forum: Forum,
  topic: TopicView,
  request: Reader & { page?: number | undefined; holding?: number | undefined } = {},
): NumberedPage {
  const { readable } = replyTree(forum, topic, request)
  const pages = Math.max(1, Math.ceil(readable.length / REPLIES_PER_PAGE))
  const index =
    request.holding === undefined ? -1 : readable.findIndex(({ id }) => id === request.holding)
  const wanted = index < 0 ? (request.page ?? 1) : index / REPLIES_PER_PAGE + 1
  const page = Math.min(pages, Math.max(1, Math.floor(wanted) || 1))
  const nodes = readable.slice((page - 1) * REPLIES_PER_PAGE, page * REPLIES_PER_PAGE)
  return { replies: nodes.map(replyPresenter(forum, nodes, request)), page, pages }
}
