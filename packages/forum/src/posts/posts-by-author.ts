import { literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import { CursorFormat, END, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'
import type { Reader } from '../visibility/reveal.ts'
import { inOrderOf, type PostView, postsById } from './post-views.ts'
import { type TopicView, topicsById } from './topic-views.ts'

export interface PostInTopic {
  post: PostView
  topic: TopicView
}

const authorCursor = new CursorFormat('author', { sortAt: 'number', key: 'number' })

const selectByAuthor = statement(
  (
    q,
    $: Params<{ authorId: number; topics: number; sortAt: number; key: number; count: number }>,
  ) =>
    q
      .selectFrom('post')
      .select(['id', 'sortAt', 'key'])
      .where('authorId', '=', $('authorId'))
      .where(sql`(parentId is null)`, '=', $('topics'))
      .where('state', '=', literal('visible'))
      .where(sql<boolean>`(sortAt, key) < (${$('sortAt')}, ${$('key')})`)
      .orderBy('sortAt', 'desc')
      .orderBy('key', 'desc')
      .limit($('count')),
)

function idsByAuthor(
  forum: Forum,
  authorId: number,
  topics: boolean,
  request: PageRequest,
): Page<number> {
  const limit = pageSize(request)
  const after = authorCursor.decode(request.cursor) ?? { sortAt: END, key: END }
  const rows = forum.db.all(selectByAuthor, {
    authorId,
    topics: Number(topics),
    ...after,
    count: limit + 1,
  })
  const page = authorCursor.page(rows, limit, (last) => last)
  return { ...page, items: page.items.map(({ id }) => id) }
}

/** Posts with the topics that they are or are in, in the order given. Those that do not show are left out. */
export function postsInTopics(
  forum: Forum,
  ids: readonly number[],
  reader: Reader = {},
): PostInTopic[] {
  const posts = inOrderOf(ids, postsById(forum, ids, reader))
  const topics = topicsById(
    forum,
    posts.map(({ topicId }) => topicId),
    reader,
  )
  return posts.flatMap((post) => {
    const topic = topics.get(post.topicId)
    return topic ? [{ post, topic }] : []
  })
}

/** Newest first. */
export function topicsByAuthor(
  forum: Forum,
  authorId: number,
  request: PageRequest = {},
): Page<TopicView> {
  const page = idsByAuthor(forum, authorId, true, request)
  return { ...page, items: inOrderOf(page.items, topicsById(forum, page.items)) }
}

/** Newest first. */
export function repliesByAuthor(
  forum: Forum,
  authorId: number,
  request: PageRequest = {},
): Page<PostInTopic> {
  const page = idsByAuthor(forum, authorId, false, request)
  return { ...page, items: postsInTopics(forum, page.items) }
}
