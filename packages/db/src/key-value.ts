import type { Database } from './database.ts'
import { type Params, statement } from './statement.ts'

const select = statement((q, $: Params<{ key: string }>) =>
  q.selectFrom('keyValue').select(['value', 'expiresAt']).where('key', '=', $('key')),
)

const upsert = statement((q, $: Params<{ key: string; value: string; expiresAt: number | null }>) =>
  q.replaceInto('keyValue').values({ key: $('key'), value: $('value'), expiresAt: $('expiresAt') }),
)

const remove = statement((q, $: Params<{ key: string }>) =>
  q.deleteFrom('keyValue').where('key', '=', $('key')),
)

const removeExpired = statement((q, $: Params<{ now: number }>) =>
  q.deleteFrom('keyValue').where('expiresAt', '<=', $('now')),
)

/** Small durable values, shared by every process on the file. */
export class KeyValueStore {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  get(key: string): string | undefined {
    const row = this.#db.get(select, { key })
    return row && (row.expiresAt === null || row.expiresAt > Date.now()) ? row.value : undefined
  }

  set(key: string, value: string, ttlMs?: number): void {
    const now = Date.now()
    if (ttlMs !== undefined) this.#db.run(removeExpired, { now })
    this.#db.run(upsert, { key, value, expiresAt: ttlMs === undefined ? null : now + ttlMs })
  }

  delete(key: string): void {
    this.#db.run(remove, { key })
  }

  /** Takes or renews a lock across processes. False while another holder has it. */
  acquire(key: string, holder: string, ttlMs: number): boolean {
    return this.#db.transaction(() => {
      if ((this.get(key) ?? holder) !== holder) return false
      this.set(key, holder, ttlMs)
      return true
    })
  }

  release(key: string, holder: string): void {
    this.#db.transaction(() => {
      if (this.get(key) === holder) this.delete(key)
    })
  }
}
