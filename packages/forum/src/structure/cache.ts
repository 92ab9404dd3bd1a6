import { type Database, statement } from '@atbb/db'
import { loadStructure } from './load.ts'
import type { Structure } from './model.ts'

const selectVersion = statement((q) =>
  q.selectFrom('forumState').select('structureVersion').where('id', '=', 1),
)

/** Holds the structure in memory. Another process may change it, so each request checks once. */
export class StructureCache {
  readonly #db: Database
  #held: { version: number | undefined; structure: Structure } | undefined
  /** The write epoch in which it was checked, until the running code returns. */
  #checkedIn: number | undefined

  constructor(db: Database) {
    this.#db = db
  }

  current(): Structure {
    const epoch = this.#db.writeEpoch
    if (this.#held && epoch !== undefined && epoch === this.#checkedIn) return this.#held.structure
    const version = this.#db.get(selectVersion)?.structureVersion
    if (!this.#held || this.#held.version !== version)
      this.#held = { version, structure: loadStructure(this.#db) }
    if (epoch !== undefined && this.#checkedIn === undefined) {
      queueMicrotask(() => {
        this.#checkedIn = undefined
      })
    }
    this.#checkedIn = epoch
    return this.#held.structure
  }
}
