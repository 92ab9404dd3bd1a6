import { randomUUID } from 'node:crypto'
import { backoffMs, cidForRecord, classifyError, recordUri } from '@atbb/atproto'
import { bound, literal, type Params, statement } from '@atbb/db'
import { type IndexEvent, PENDING_REV, type RecordValue } from '@atbb/indexer'
import { sql } from 'kysely'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { StrongRef } from '../core/records.ts'

export interface WaitingWrite {
  id: number
  collection: string
  rkey: string
  /** Null for a deletion. */
  cid: string | null
  queuedAt: number
  attempts: number
  error: string | null
  /** The PDS refused it for good, and the next reconciliation undoes it here. */
  abandoned: number
}

const POLL_MS = 1000
const LEASE = 'outbox:lease'
/** Short, so that a killed process holds up the next one little. A live one keeps renewing it. */
const LEASE_MS = 8000
export const OLDEST_REV = '2222222222222'

const insertWrite = statement(
  (
    q,
    $: Params<{
      collection: string
      rkey: string
      cid: string | null
      json: string | null
      queuedAt: number
    }>,
  ) => q.insertInto('outbox').values(bound($, ['collection', 'rkey', 'cid', 'json', 'queuedAt'])),
)

const selectNext = statement((q) =>
  q.selectFrom('outbox').selectAll().where('abandoned', '=', 0).orderBy('id').limit(literal(1)),
)

const selectLater = statement((q, $: Params<{ id: number; collection: string; rkey: string }>) =>
  q
    .selectFrom('outbox')
    .select('id')
    .where('id', '>', $('id'))
    .where('collection', '=', $('collection'))
    .where('rkey', '=', $('rkey')),
)

const selectWaiting = statement((q, $: Params<{ limit: number }>) =>
  q
    .selectFrom('outbox')
    .select(['id', 'collection', 'rkey', 'cid', 'queuedAt', 'attempts', 'error', 'abandoned'])
    .orderBy('id')
    .limit($('limit')),
)

const countWaiting = statement((q) =>
  q.selectFrom('outbox').select(sql<number>`count(*)`.as('count')).where('abandoned', '=', 0),
)

export const deleteWrite = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('outbox').where('id', '=', $('id')),
)

const noteFailure = statement((q, $: Params<{ id: number; error: string; abandoned: number }>) =>
  q
    .updateTable('outbox')
    .set({ ...bound($, ['error', 'abandoned']), attempts: sql`attempts + 1` })
    .where('id', '=', $('id')),
)

/**
 * The forum account's writes. Each takes effect in the index at once and is delivered in order,
 * however long that takes. Keys are fixed beforehand, so a repeated delivery changes nothing.
 */
export class Outbox {
  readonly #forum: Forum
  readonly #holder = randomUUID()
  #timer: NodeJS.Timeout | undefined
  #delivering: Promise<void> | undefined
  #stopped = false
  #retryAt = 0

  constructor(forum: Forum) {
    this.#forum = forum
  }

  /** Creates or replaces a record. Several writes inside `db.transaction` stand or fall together. */
  put(collection: string, rkey: string, fields: RecordValue): StrongRef {
    // Through JSON, which drops the fields that are undefined.
    const json = JSON.stringify({ $type: collection, ...fields })
    const record: RecordValue = JSON.parse(json)
    const cid = cidForRecord(record)
    this.#queue({ kind: 'update', ...this.#pending(collection, rkey), cid, record }, cid, json)
    return { uri: recordUri(this.#forum.did, collection, rkey), cid }
  }

  delete(collection: string, rkey: string): void {
    this.#queue({ kind: 'delete', ...this.#pending(collection, rkey) }, null, null)
  }

  waitingCount(): number {
    return this.#forum.db.get(countWaiting)?.count ?? 0
  }

  /** Oldest first, with those that the PDS refused. */
  waiting(limit = 50): WaitingWrite[] {
    return this.#forum.db.all(selectWaiting, { limit })
  }

  /** Delivers what it can now. It gives up at the first failure, or if another process is delivering. */
  deliver(): Promise<void> {
    this.#delivering ??= this.#deliverAll()
      .catch((error: unknown) => this.#forum.log.warn({ err: error }, 'The outbox is paused'))
      .finally(() => {
        this.#delivering = undefined
      })
    return this.#delivering
  }

  start(): void {
    this.#timer = setInterval(() => this.#wake(), POLL_MS)
    this.#wake()
  }

  async stop(): Promise<void> {
    this.#stopped = true
    clearInterval(this.#timer)
    await this.#delivering
  }

  #pending(
    collection: string,
    rkey: string,
  ): { did: string; collection: string; rkey: string; rev: string; time: number } {
    return { did: this.#forum.did, collection, rkey, rev: PENDING_REV, time: this.#forum.now() }
  }

  #queue(
    event: IndexEvent & { collection: string; rkey: string },
    cid: string | null,
    json: string | null,
  ): void {
    const { db, indexer } = this.#forum
    db.transaction(() => {
      db.run(insertWrite, {
        collection: event.collection,
        rkey: event.rkey,
        cid,
        json,
        queuedAt: this.#forum.now(),
      })
      const [outcome] = indexer.apply([event])
      if (outcome?.status === 'refused') throw new ForumError('invalid', outcome.reason)
      db.afterCommit(() => setImmediate(() => this.#wake()))
    })
  }

  #wake(): void {
    if (this.#timer && !this.#stopped && Date.now() >= this.#retryAt) void this.deliver()
  }

  async #deliverAll(): Promise<void> {
    const { db, keyValue } = this.#forum
    if (!db.get(selectNext)) return
    const renewing = setInterval(() => this.#renewLease(), LEASE_MS / 4)
    try {
      while (!this.#stopped && keyValue.acquire(LEASE, this.#holder, LEASE_MS)) {
        const write = db.get(selectNext)
        if (!write || !(await this.#send(write))) return
      }
    } finally {
      clearInterval(renewing)
      keyValue.release(LEASE, this.#holder)
    }
  }

  #renewLease(): void {
    try {
      this.#forum.keyValue.acquire(LEASE, this.#holder, LEASE_MS)
    } catch (error) {
      this.#forum.log.debug({ err: error }, "Could not renew the outbox's lease")
    }
  }

  async #send(write: WaitingWrite & { json: string | null }): Promise<boolean> {
    const { agent, db, log } = this.#forum
    const { id, collection, rkey, json } = write
    let rev: string
    try {
      const sent =
        json === null
          ? agent.deleteRecord(collection, rkey)
          : agent.putRecord(collection, rkey, JSON.parse(json))
      rev = (await sent).rev
    } catch (error) {
      const { kind, message, retryAfterMs } = classifyError(error)
      const abandoned = kind === 'invalid'
      log.warn(
        { collection, rkey, abandoned },
        `Could not write to the forum's repository: ${message}`,
      )
      db.run(noteFailure, { id, error: message, abandoned: Number(abandoned) })
      if (abandoned) this.#settle(write, OLDEST_REV)
      else this.#retryAt = Date.now() + (retryAfterMs ?? backoffMs(write.attempts))
      return abandoned
    }
    db.transaction(() => {
      this.#settle(write, rev)
      db.run(deleteWrite, { id })
    })
    return true
  }

  /** Hands the record back to the stream, unless a later write to it is still waiting. */
  #settle({ id, collection, rkey, cid }: WaitingWrite, rev: string): void {
    const { db, did, indexer } = this.#forum
    if (!db.get(selectLater, { id, collection, rkey }))
      indexer.settle(recordUri(did, collection, rkey), cid, rev)
  }
}
