import { type Database, type Params, statement } from '@atbb/db'

const select = statement((q, $: Params<{ value: string }>) =>
  q.selectFrom('uri').select(['id', 'pinned']).where('value', '=', $('value')),
)

const insert = statement((q, $: Params<{ value: string; pinned: number }>) =>
  q.insertInto('uri').values({ value: $('value'), pinned: $('pinned') }),
)

const pin = statement((q, $: Params<{ id: number }>) =>
  q.updateTable('uri').set({ pinned: 1 }).where('id', '=', $('id')),
)

const removeUnused = statement((q, $: Params<{ id: number }>) =>
  q
    .deleteFrom('uri')
    .where('id', '=', $('id'))
    .where('pinned', '=', 0)
    .where(({ not, exists, selectFrom }) =>
      not(exists(selectFrom('link').select('seq').where('targetId', '=', $('id')))),
    ),
)

export function findUri(db: Database, value: string): number | undefined {
  return db.get(select, { value })?.id
}

/** Stores a value that is known to be absent. */
export function addUri(db: Database, value: string, pinned: boolean): number {
  return Number(db.run(insert, { value, pinned: Number(pinned) }).lastInsertRowid)
}

export function pinUri(db: Database, value: string): number {
  const row = db.get(select, { value })
  if (!row) return addUri(db, value, true)
  if (!row.pinned) db.run(pin, { id: row.id })
  return row.id
}

/** Removes a value that is neither pinned nor linked to, and says whether it did. */
export function collectUri(db: Database, id: number): boolean {
  return db.run(removeUnused, { id }).changes > 0
}
