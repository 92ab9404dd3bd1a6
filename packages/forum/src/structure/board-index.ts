import { type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { type TopicView, topicsById } from '../posts/topic-views.ts'
import type { Board, Category } from './model.ts'

export interface BoardSummary {
  board: Board
  topicCount: number
  replyCount: number
  /** The topic with the latest post. */
  latest: TopicView | undefined
}

export interface CategoryGroup {
  /** Undefined for boards whose category is missing. */
  category: Category | undefined
  boards: BoardSummary[]
}

const selectSummaries = statement(
  (_, $: Params<{ ids: string }>) => sql<{
    id: number
    topics: number
    replies: number
    latestId: number | null
  }>`
    select postCount.id, topics, replies,
      (select topicId from listing where scope = postCount.id order by activeAt desc, key desc limit 1) as latestId
    from postCount where postCount.id in (select value from json_each(${$('ids')}))`,
)

/** Every category in order, with its boards. */
export function boardIndex(forum: Forum): CategoryGroup[] {
  const { categories, boards } = forum.structure()
  const rows = forum.db.all(selectSummaries, { ids: JSON.stringify(boards.map(({ id }) => id)) })
  const topics = topicsById(
    forum,
    rows.flatMap(({ latestId }) => latestId ?? []),
  )
  const summaries = boards.map((board) => {
    const row = rows.find(({ id }) => id === board.id)
    return {
      board,
      topicCount: row?.topics ?? 0,
      replyCount: row?.replies ?? 0,
      latest: topics.get(row?.latestId ?? 0),
    }
  })
  const grouped = Map.groupBy(summaries, ({ board }) =>
    categories.find(({ uri }) => uri === board.categoryUri),
  )
  const headings = grouped.has(undefined) ? [...categories, undefined] : categories
  return headings.map((category) => ({ category, boards: grouped.get(category) ?? [] }))
}
