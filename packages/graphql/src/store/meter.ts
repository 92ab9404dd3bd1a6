import { adHoc, type Database } from '@atbb/db'
import { type RawBuilder, sql } from 'kysely'
import { overLimit } from '../errors.ts'
import type { Limits } from '../limits.ts'
import type { Sql } from './columns.ts'

/** A record counts once more for each of these that it holds. */
const BYTES_PER_READ = 4096

const equipped = new WeakSet<Database>()
let running: Meter | undefined

/** SQLite holds the thread while it reads, so a statement reports each row, and can be stopped. */
function equip(db: Database): void {
  if (equipped.has(db)) return
  equipped.add(db)
  db.sqlite.function('graphql_read', (reads: number) => {
    running?.read(reads)
    return 1
  })
  // SQLite's own `like` ignores the case of ASCII letters only.
  db.sqlite.function('graphql_contains', { deterministic: true }, (text: unknown, part: string) =>
    Number(text !== null && fold(String(text)).includes(part)),
  )
}

function fold(text: string): string {
  return text.toLowerCase().normalize()
}

export function contains(value: Sql, part: string): Sql {
  return sql`graphql_contains(${value}, ${fold(part)})`
}

/** A condition that is always true, and counts the row of `record` as `weight` reads. */
export function metered(weight: number): Sql {
  return sql`graphql_read(${weight} * (1 + coalesce(octet_length(record.json), 0) / ${sql.lit(BYTES_PER_READ)}))`
}

/** Keeps long scans, whoever asks for them, to a small share of the thread. */
export class SharedReads {
  readonly #perMinute: number
  #left: number
  #refilledAt = performance.now()

  constructor(perMinute: number) {
    this.#perMinute = perMinute
    this.#left = perMinute
  }

  refill(): void {
    const now = performance.now()
    const earned = ((now - this.#refilledAt) / 60_000) * this.#perMinute
    this.#left = Math.min(this.#perMinute, this.#left + earned)
    this.#refilledAt = now
  }

  take(records: number): void {
    if (records > this.#left)
      overLimit(
        'Long scans may read',
        this.#perMinute,
        'records a minute in all. Try again shortly',
      )
    this.#left -= records
  }
}

/** What one request, or one event of a subscription, has read and sent. */
export class Meter {
  readonly #db: Database
  readonly #limits: Limits
  readonly #shared: SharedReads
  #reads = 0
  #bytes = 0

  constructor(db: Database, limits: Limits, shared: SharedReads) {
    equip(db)
    this.#shared = shared
    this.#db = db
    this.#limits = limits
  }

  all<Row>(query: RawBuilder<Row>): Row[] {
    this.#shared.refill()
    this.read(0)
    running = this
    try {
      return this.#db.all(adHoc(query))
    } finally {
      running = undefined
    }
  }

  read(records: number): void {
    this.#reads += records
    if (this.#reads > this.#limits.ordinaryReads) this.#shared.take(records)
    if (this.#reads <= this.#limits.scannedRecords) return
    const advice = 'records. Narrow it by did, uri, a link or a range of createdAt'
    overLimit('A request may read', this.#limits.scannedRecords, advice)
  }

  carry(bytes: number): void {
    this.#bytes += bytes
    if (this.#bytes > this.#limits.bytes)
      overLimit('A request may load and send', this.#limits.bytes, 'bytes. Ask for smaller pages')
  }

  reset(): void {
    this.#reads = 0
    this.#bytes = 0
  }
}
