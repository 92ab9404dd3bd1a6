import { type Database, type Params, statement } from '@atbb/db'
import type { Change } from '../types.ts'

export type ChangeListener = (changes: Change[]) => void

const POLL_INTERVAL_MS = 200
const CHANGES_PER_CALL = 500

const insert = statement((q, $: Params<Pick<Change, 'recordId' | 'kind'>>) =>
  q.insertInto('recordChange').values({ recordId: $('recordId'), kind: $('kind') }),
)

const trim = statement((q, $: Params<{ upTo: number }>) =>
  q.deleteFrom('recordChange').where('seq', '<=', $('upTo')),
)

const selectLatest = statement((q) =>
  q.selectFrom('recordChange').select(({ fn }) => fn.max('seq').as('seq')),
)

const selectSince = statement((q, $: Params<{ seq: number; limit: number }>) =>
  q
    .selectFrom('recordChange')
    .innerJoin('uri', 'uri.id', 'recordId')
    .select(['seq', 'recordId', 'kind', 'uri.value as uri'])
    .where('seq', '>', $('seq'))
    .orderBy('seq')
    .limit($('limit')),
)

/** The version (`record.seq`) of each record that showed before a batch, and shows after it. */
export class NetChanges {
  readonly #versions = new Map<number, { before: number | null; after: number | null }>()

  shown(recordId: number, version: number): void {
    const before = this.#versions.get(recordId)?.before ?? null
    this.#versions.set(recordId, { before, after: version })
  }

  hidden(recordId: number, version: number): void {
    const known = this.#versions.get(recordId)
    this.#versions.set(recordId, { before: known ? known.before : version, after: null })
  }

  /** Appends them to the log, and says whether there were any. */
  write(db: Database, keep: number): boolean {
    let latest = 0
    for (const [recordId, { before, after }] of this.#versions) {
      if (before === after) continue
      const kind = before === null ? 'created' : after === null ? 'deleted' : 'updated'
      latest = Number(db.run(insert, { recordId, kind }).lastInsertRowid)
    }
    // The last entry always stays, because the next one is numbered after it.
    if (latest > 0) db.run(trim, { upTo: latest - Math.max(keep, 1) })
    return latest > 0
  }
}

/** What readers can see changing, from this process or another. A gap in `seq` is a trimmed log. */
export class ChangeLog {
  readonly #db: Database
  readonly #subscribers = new Set<{ listener: ChangeListener; seq: number }>()
  #poll: NodeJS.Timeout | undefined
  #woken = false

  constructor(db: Database) {
    this.#db = db
  }

  latest(): number {
    return this.#db.get(selectLatest)?.seq ?? 0
  }

  since(seq: number, limit: number = CHANGES_PER_CALL): Change[] {
    return this.#db.all(selectSince, { seq, limit }).map((row) => {
      const [, , did = '', collection = ''] = row.uri.split('/')
      return { ...row, did, collection }
    })
  }

  /** Reports every change from now on, in order, until the returned function is called. */
  subscribe(listener: ChangeListener): () => void {
    const subscriber = { listener, seq: this.latest() }
    this.#subscribers.add(subscriber)
    this.#poll ??= setInterval(() => this.#deliver(), POLL_INTERVAL_MS).unref()
    return () => {
      this.#subscribers.delete(subscriber)
      if (this.#subscribers.size > 0) return
      clearInterval(this.#poll)
      this.#poll = undefined
    }
  }

  /** Tells the subscribers as soon as the code that committed has returned. */
  wake(): void {
    if (this.#woken || this.#subscribers.size === 0) return
    this.#woken = true
    queueMicrotask(() => {
      this.#woken = false
      this.#deliver()
    })
  }

  #deliver(): void {
    if (!this.#db.sqlite.open) return
    const latest = this.latest()
    const pages = new Map<number, Change[]>()
    for (const subscriber of this.#subscribers) {
      while (subscriber.seq < latest && this.#subscribers.has(subscriber)) {
        const changes = pages.get(subscriber.seq) ?? this.since(subscriber.seq)
        pages.set(subscriber.seq, changes)
        subscriber.seq = changes.at(-1)?.seq ?? latest
        try {
          subscriber.listener(changes)
        } catch (error) {
          // One subscriber's fault must not cost the others their changes.
          process.emitWarning(error instanceof Error ? error : String(error))
        }
      }
    }
  }
}
