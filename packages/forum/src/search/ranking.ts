import { itemsOf, type Params, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import { type KeywordMatch, matchKeywords } from './keyword/matching.ts'
import type { Query } from './query.ts'

export const SEARCH_MODES = ['hybrid', 'keyword', 'semantic'] as const
export type SearchMode = (typeof SEARCH_MODES)[number]

/** A search ends after this many results. */
const MAX_RESULTS = 200
/** Posts that are looked at to fill them, since many may share a topic. */
const MAX_POSTS = 1000

const selectTopics = statement((q, $: Params<{ ids: string }>) =>
  q
    .selectFrom('post')
    .select(['id', 'topicId'])
    .where('id', 'in', itemsOf<number>($('ids')))
    .where('state', '=', 'visible'),
)

function bestOfEachTopic(forum: Forum, ids: number[]): number[] {
  const rows = forum.db.all(selectTopics, { ids: JSON.stringify(ids) })
  const topicOf = new Map(rows.map(({ id, topicId }) => [id, topicId]))
  const best = new Map<number, number>()
  for (const id of ids) {
    const topicId = topicOf.get(id)
    if (topicId !== undefined && !best.has(topicId)) best.set(topicId, id)
  }
  return [...best.values()]
}

function byKeywords(matches: Map<number, KeywordMatch>): number[] {
  const score = (match: KeywordMatch): number =>
    Number(match.exact) + Number(match.hasEveryWord) + match.share
  return [...matches].sort(([, a], [, b]) => score(b) - score(a)).map(([id]) => id)
}

/** The ids of the posts to show, best first, and the mode that ranked them. */
export async function rankPosts(
  forum: Forum,
  query: Query,
  _wanted: SearchMode,
): Promise<{ ids: number[]; mode: SearchMode }> {
  const ranked = byKeywords(matchKeywords(forum, query)).slice(0, MAX_POSTS)
  const ids = query.filters.topicId === undefined ? bestOfEachTopic(forum, ranked) : ranked
  return { ids: ids.slice(0, MAX_RESULTS), mode: 'keyword' }
}
