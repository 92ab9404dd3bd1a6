import { bound, type Database, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Tally } from './vote-tally.ts'

/** A ranked list pages exactly while fewer votes than this arrive between its first page and its last. */
const REMEMBERED_CHANGES = 20_000
const PRUNE_EVERY = 1000

const insertChange = statement((q, $: Params<Tally & { postId: number }>) =>
  q.insertInto('scoreChange').values(bound($, ['postId', 'up', 'down'])),
)

const deleteUpTo = statement((q, $: Params<{ seq: number }>) =>
  q.deleteFrom('scoreChange').where('seq', '<=', $('seq')),
)

const selectLatest = statement((q) =>
  q.selectFrom('scoreChange').select(sql<number | null>`max(seq)`.as('seq')),
)

const selectSince = statement((q, $: Params<{ seq: number }>) =>
  q
    .selectFrom('scoreChange')
    .select(['postId', 'up', 'down'])
    .where('seq', '>', $('seq'))
    .orderBy('seq', 'desc'),
)

export function noteScoreChange(db: Database, postId: number, before: Tally): void {
  const seq = Number(db.run(insertChange, { postId, ...before }).lastInsertRowid)
  if (seq % PRUNE_EVERY === 0) db.run(deleteUpTo, { seq: seq - REMEMBERED_CHANGES })
}

/** Names the present scores, for a cursor to carry. */
export function scoreVersion(db: Database): number {
  return db.get(selectLatest)?.seq ?? 0
}

/** The tallies, as they stood at a version, of the posts that have had votes since. */
export function talliesAt(db: Database, seq: number): Map<number, Tally> {
  return new Map(db.all(selectSince, { seq }).map((row) => [row.postId, row]))
}
