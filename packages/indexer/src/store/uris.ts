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

/** A long batch may forget: ids are only remembered to save a read. */
const MAX_REMEMBERED = 10_000

/** One batch's dealings with the table of URIs. */
export class Uris {
  readonly #db: Database
  /** Undefined for a value that is known to be absent. */
  readonly #rows = new Map<string, { id: number; pinned: number } | undefined>()

  constructor(db: Database) {
    this.#db = db
  }

  find(value: string): number | undefined {
    return this.#row(value)?.id
  }

  /** Stores a value that is known to be absent. */
  add(value: string, pinned = 0): number {
    const id = Number(this.#db.run(insert, { value, pinned }).lastInsertRowid)
    this.#rows.set(value, { id, pinned })
    return id
  }

  pin(value: string): number {
    const row = this.#row(value)
    if (!row) return this.add(value, 1)
    if (!row.pinned) this.#db.run(pin, row)
    row.pinned = 1
    return row.id
  }

  /** Removes a value if it is neither pinned nor linked to. */
  collect(value: string): void {
    const row = this.#row(value)
    if (row && !row.pinned && this.#db.run(removeUnused, row).changes > 0) this.#rows.delete(value)
  }

  #row(value: string): { id: number; pinned: number } | undefined {
    if (!this.#rows.has(value)) {
      if (this.#rows.size >= MAX_REMEMBERED) this.#rows.clear()
      this.#rows.set(value, this.#db.get(select, { value }))
    }
    return this.#rows.get(value)
  }
}
