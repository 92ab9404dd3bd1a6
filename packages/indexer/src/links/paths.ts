import { type Database, type Params, statement } from '@atbb/db'

/** Where in which collection's records a link stands. */
export interface LinkSource {
  collection: string
  /** With its leading dot: `.subject.uri`. */
  path: string
}

const select = statement((q, $: Params<LinkSource>) =>
  q
    .selectFrom('linkPath')
    .select('id')
    .where('collection', '=', $('collection'))
    .where('path', '=', $('path')),
)

const insert = statement((q, $: Params<LinkSource>) =>
  q.insertInto('linkPath').values({ collection: $('collection'), path: $('path') }),
)

const addLinks = statement((q, $: Params<{ id: number; added: number }>) =>
  q
    .updateTable('linkPath')
    .set((eb) => ({ links: eb('links', '+', $('added')) }))
    .where('id', '=', $('id')),
)

const removeUnused = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('linkPath').where('id', '=', $('id')).where('links', '=', 0),
)

export function findPath(db: Database, source: LinkSource): number | undefined {
  return db.get(select, source)?.id
}

/** The paths that one batch has met. Authors invent them freely, so unused ones must go. */
export class Paths {
  readonly #db: Database
  readonly #met = new Map<string, { id: number; added: number }>()

  constructor(db: Database) {
    this.#db = db
  }

  /** Returns the path's id, and counts links that it gains or loses. */
  use(collection: string, path: string, added: number): number {
    const key = `${collection} ${path}`
    let entry = this.#met.get(key)
    if (!entry) {
      const source = { collection, path }
      const id = findPath(this.#db, source) ?? Number(this.#db.run(insert, source).lastInsertRowid)
      entry = { id, added: 0 }
      this.#met.set(key, entry)
    }
    entry.added += added
    return entry.id
  }

  flush(): void {
    for (const entry of this.#met.values()) {
      if (entry.added !== 0) this.#db.run(addLinks, entry)
      if (entry.added <= 0) this.#db.run(removeUnused, entry)
    }
  }
}
