import { itemsOf, literal, type Params, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import type { PostView } from './post-views.ts'

const selectCounts = statement((q, $: Params<{ topicIds: string; ids: string }>) =>
  q
    .selectFrom('post')
    .select(({ fn }) => ['parentId', fn.countAll<number>().as('count')])
    .where('topicId', 'in', itemsOf<number>($('topicIds')))
    .where('parentId', 'is not', null)
    .where('parentId', 'in', itemsOf<number>($('ids')))
    .where('state', '=', literal('visible'))
    .groupBy('parentId'),
)

/** By id, the visible replies directly below posts that are listed apart from their threads. */
export function replyCounts(forum: Forum, posts: readonly PostView[]): Map<number | null, number> {
  const rows = forum.db.all(selectCounts, {
    topicIds: JSON.stringify(posts.map(({ topicId }) => topicId)),
    ids: JSON.stringify(posts.map(({ id }) => id)),
  })
  return new Map(rows.map(({ parentId, count }) => [parentId, count]))
}
