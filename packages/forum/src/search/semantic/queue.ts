import { type Database, itemsOf, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'

const selectState = statement((q) => q.selectFrom('embeddingState').selectAll())

const updateSpace = statement((q, $: Params<{ spaceId: number }>) =>
  q.updateTable('embeddingState').set({ spaceId: $('spaceId') }),
)

const addPending = statement((q, $: Params<{ step: number }>) =>
  q.updateTable('embeddingState').set({ pending: sql`pending + ${$('step')}` }),
)

const insert = statement((q, $: Params<{ ids: string }>) =>
  q
    .insertInto('embeddingQueue')
    .orIgnore()
    .expression(sql`select value from json_each(${$('ids')})`),
)

const insertAllOutside = statement((q, $: Params<{ spaceId: number }>) =>
  q
    .insertInto('embeddingQueue')
    .orIgnore()
    .expression(q.selectFrom('vector').select('itemId').where('spaceId', '!=', $('spaceId'))),
)

const remove = statement((q, $: Params<{ ids: string }>) =>
  q.deleteFrom('embeddingQueue').where('postId', 'in', itemsOf<number>($('ids'))),
)

const selectNewest = statement((q, $: Params<{ limit: number }>) =>
  q.selectFrom('embeddingQueue').select('postId').orderBy('postId', 'desc').limit($('limit')),
)

// The queue fills whether or not a model is on, so turning one on needs no rebuild.

/** Call it, like `dequeue`, in a transaction. */
export function enqueue(db: Database, ids: readonly number[]): void {
  db.run(addPending, { step: db.run(insert, { ids: JSON.stringify(ids) }).changes })
}

export function dequeue(db: Database, ids: readonly number[]): void {
  db.run(addPending, { step: -db.run(remove, { ids: JSON.stringify(ids) }).changes })
}

/** The newest first, so that today's posts do not wait for an import. */
export function nextInQueue(db: Database, limit: number): number[] {
  return db.all(selectNewest, { limit }).map(({ postId }) => postId)
}

export function queueLength(db: Database): number {
  return db.get(selectState)?.pending ?? 0
}

/** After a change of model, queues every post that another model embedded. */
export function queueFor(db: Database, spaceId: number): void {
  if (db.get(selectState)?.spaceId === spaceId) return
  db.transaction(() => {
    db.run(addPending, { step: db.run(insertAllOutside, { spaceId }).changes })
    db.run(updateSpace, { spaceId })
  })
}
