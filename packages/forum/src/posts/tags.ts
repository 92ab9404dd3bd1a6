import { literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import { CursorFormat, END, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'

export interface TagView {
  name: string
  /** Visible topics. */
  count: number
}

const tagCursor = new CursorFormat('tags', { count: 'number', name: 'string' })

const selectTags = statement((q, $: Params<TagView & { limit: number }>) =>
  q
    .selectFrom('tag')
    .select(['name', 'topics as count'])
    .where('topics', '>', literal(0))
    .where('topics', '<=', $('count'))
    .where(sql<boolean>`(topics < ${$('count')} or name > ${$('name')})`)
    .orderBy('topics', 'desc')
    .orderBy('name')
    .limit($('limit')),
)

/** The most used first. */
export function listTags(forum: Forum, request: PageRequest = {}): Page<TagView> {
  const limit = pageSize(request)
  const after = tagCursor.decode(request.cursor) ?? { count: END, name: '' }
  return tagCursor.page(
    forum.db.all(selectTags, { ...after, limit: limit + 1 }),
    limit,
    (last) => last,
  )
}
