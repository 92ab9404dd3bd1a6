import { bound, type Database, type ListingTable, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'

export const WHOLE_FORUM = 0

export interface Listed extends Omit<ListingTable, 'topicId' | 'scope'> {
  boardId: number
  tags: string[]
}

const selectTag = statement((q, $: Params<{ name: string }>) =>
  q.selectFrom('tag').select('id').where('name', '=', $('name')),
)

const insertTag = statement((q, $: Params<{ name: string }>) =>
  q.insertInto('tag').values({ name: $('name'), topics: 0 }),
)

const countTag = statement((q, $: Params<{ id: number; step: number }>) =>
  q
    .updateTable('tag')
    .set({ topics: sql`topics + ${$('step')}` })
    .where('id', '=', $('id')),
)

const deleteUnusedTag = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('tag').where('id', '=', $('id')).where('topics', '=', 0),
)

const selectListings = statement((q, $: Params<{ topicId: number }>) =>
  q.selectFrom('listing').selectAll().where('topicId', '=', $('topicId')),
)

const replaceListing = statement((q, $: Params<ListingTable>) =>
  q
    .replaceInto('listing')
    .values(bound($, ['topicId', 'scope', 'key', 'sortAt', 'activeAt', 'score', 'replyCount'])),
)

const updateActivity = statement(
  (q, $: Params<Pick<ListingTable, 'topicId' | 'activeAt' | 'replyCount'>>) =>
    q
      .updateTable('listing')
      .set(bound($, ['activeAt', 'replyCount']))
      .where('topicId', '=', $('topicId')),
)

const updateScore = statement((q, $: Params<Pick<ListingTable, 'topicId' | 'score'>>) =>
  q
    .updateTable('listing')
    .set({ score: $('score') })
    .where('topicId', '=', $('topicId')),
)

const deleteListing = statement((q, $: Params<{ topicId: number; scope: number }>) =>
  q.deleteFrom('listing').where('topicId', '=', $('topicId')).where('scope', '=', $('scope')),
)

/** Undefined when no visible topic has the tag. */
export function scopeOfTag(db: Database, name: string): number | undefined {
  const tag = db.get(selectTag, { name })
  return tag && -tag.id
}

function scopesOf(db: Database, { boardId, tags }: Listed): number[] {
  const ofTags = tags.map(
    (name) => scopeOfTag(db, name) ?? -Number(db.run(insertTag, { name }).lastInsertRowid),
  )
  return [WHOLE_FORUM, boardId, ...ofTags]
}

/** Puts a topic in the lists that it belongs to and no others. A topic that does not show is in none. */
export function relist(db: Database, topicId: number, listed: Listed | undefined): void {
  const rows = db.all(selectListings, { topicId })
  const wanted = listed ? scopesOf(db, listed) : []
  for (const { scope } of rows) {
    if (wanted.includes(scope)) continue
    db.run(deleteListing, { topicId, scope })
    if (scope >= 0) continue
    db.run(countTag, { id: -scope, step: -1 })
    db.run(deleteUnusedTag, { id: -scope })
  }
  if (!listed) return
  const [before] = rows
  const { activeAt, replyCount, score } = listed
  // Apart, so that a reply rewrites no index on scores, and a vote none on activity.
  if (before && (before.activeAt !== activeAt || before.replyCount !== replyCount)) {
    db.run(updateActivity, { topicId, activeAt, replyCount })
  }
  if (before && before.score !== score) db.run(updateScore, { topicId, score })
  for (const scope of wanted) {
    const isNew = !rows.some((row) => row.scope === scope)
    if (isNew || before?.sortAt !== listed.sortAt)
      db.run(replaceListing, { ...listed, topicId, scope })
    if (isNew && scope < 0) db.run(countTag, { id: -scope, step: 1 })
  }
}
