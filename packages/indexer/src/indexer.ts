import { messageOf } from '@atbb/atproto'
import { type Database, KeyValueStore } from '@atbb/db'
import { applyAccountEvent } from './apply/account-events.ts'
import { Batch, type IndexContext } from './apply/batch.ts'
import { type CollectionOptions, Collections } from './apply/collections.ts'
import { applyRecordEvent, settleWrite, uriOf } from './apply/record-events.ts'
import { storageFault } from './errors.ts'
import { DEFAULT_LIMITS, type Limits } from './limits.ts'
import { Links } from './links/links.ts'
import { ChangeLog } from './store/change-log.ts'
import { type Identity, writeIdentity } from './store/identities.ts'
import { cancelJobs, requestJob } from './store/jobs.ts'
import { isLive, newestRecords, readRecord, toStored } from './store/records.ts'
import { listRefusals, type Refusal, type RefusalPage, readRefusal } from './store/refusals.ts'
import { findUri } from './store/uris.ts'
import type { IndexEvent, IndexHooks, Outcome, StoredRecord } from './types.ts'

export interface IndexerOptions extends CollectionOptions {
  db: Database
  hooks?: IndexHooks
  limits?: Partial<Limits>
  now?: () => number
}

export interface PageOptions {
  limit?: number
  /** From the page before. */
  cursor?: number
}

export const CURSOR_KEY = 'indexer.cursor'
const PAGE_SIZE = 50

function applyEvent(batch: Batch, event: IndexEvent): Outcome {
  return 'collection' in event ? applyRecordEvent(batch, event) : applyAccountEvent(batch, event)
}

/** The one door into the index. It is synchronous, and never touches the network. */
export class Indexer {
  readonly db: Database
  readonly changes: ChangeLog
  readonly links: Links
  /** What is indexed: the projectors' collections, and the others as they were given. */
  readonly collections: readonly string[]
  readonly now: () => number
  readonly #context: IndexContext
  readonly #values: KeyValueStore
  #batch: Batch | undefined

  constructor(options: IndexerOptions) {
    const { db, hooks = {}, limits, now = Date.now } = options
    const collections = new Collections(options)
    this.#context = { db, collections, hooks, limits: { ...DEFAULT_LIMITS, ...limits }, now }
    this.#values = new KeyValueStore(db)
    this.db = db
    this.changes = new ChangeLog(db)
    this.links = new Links(db)
    this.collections = collections.patterns
    this.now = now
  }

  /**
   * Applies events and saves the cursor in one transaction. It throws only if the database fails.
   * Called from a hook it joins the open batch, and `beforeCommit` then runs once more.
   */
  apply(events: readonly IndexEvent[], { cursor }: { cursor?: string } = {}): Outcome[] {
    if (this.#batch) return this.#applyTogether(events, cursor)
    try {
      return this.#applyTogether(events, cursor)
    } catch (error) {
      if (events.length === 0 || storageFault(error)) throw error
      // A savepoint for each event is slow, so only a batch that failed pays for it.
      return this.db.transaction(() => {
        if (cursor !== undefined) this.#values.set(CURSOR_KEY, cursor)
        return events.flatMap((event) => this.#applyAlone(event))
      })
    }
  }

  /** The cursor that `apply` last saved. */
  cursor(): string | undefined {
    return this.#values.get(CURSOR_KEY)
  }

  indexes(collection: string): boolean {
    return this.#context.collections.has(collection)
  }

  /** Gives a pending write (a delete, if `cid` is null) its real rev, unless another replaced it. */
  settle(uri: string, cid: string | null, rev: string): void {
    this.#write((batch) => settleWrite(batch, uri, cid, rev))
  }

  /** A lasting id for an AT-URI or a DID, whether or not its record or account exists yet. */
  intern(value: string): number {
    return this.#write((batch) => batch.uris.pin(value))
  }

  idOf(value: string): number | undefined {
    return this.#batch ? this.#batch.uris.find(value) : findUri(this.db, value)
  }

  ensureAccount(did: string): number {
    return this.#write((batch) => batch.accounts.ensure(did).id)
  }

  /** A record that has not been deleted, whether or not it shows. */
  record(id: number): StoredRecord | undefined {
    const row = this.#batch ? this.#batch.records.get(id) : readRecord(this.db, id)
    return isLive(row) ? toStored(row) : undefined
  }

  /** A collection's visible records, the most recently indexed first. */
  list(
    collection: string,
    { limit = PAGE_SIZE, cursor = Number.MAX_SAFE_INTEGER }: PageOptions = {},
  ): { records: StoredRecord[]; cursor: number | null } {
    const rows = newestRecords(this.db, { collection, before: cursor, limit: limit + 1 })
    const records = rows.slice(0, limit).filter(isLive).map(toStored)
    return { records, cursor: rows.length > limit ? (rows[limit - 1]?.seq ?? null) : null }
  }

  setVisible(recordId: number, visible: boolean): void {
    this.#write((batch) => batch.records.setVisible(recordId, visible))
  }

  /** Has an account's repository read and kept reconciled, under the larger caps. */
  track(did: string): void {
    this.#write((batch) => {
      const account = batch.accounts.ensure(did)
      if (account.tracked) return
      batch.accounts.update(account, { tracked: 1 })
      requestJob(this.db, account.id, 'repository')
      requestJob(this.db, account.id, 'identity')
    })
  }

  untrack(did: string): void {
    this.#write((batch) => {
      const account = batch.accounts.find(did)
      if (!account?.tracked) return
      batch.accounts.update(account, { tracked: 0, readAt: null })
      cancelJobs(this.db, account.id)
    })
  }

  /** Notes a complete read of a repository: what a later one finds was written after it began. */
  markRead(did: string, startedAt: number): void {
    this.#write((batch) => {
      const account = batch.accounts.find(did)
      if (account?.tracked) batch.accounts.update(account, { readAt: Math.floor(startedAt) })
    })
  }

  /** An account that held the handle until now loses it, and is looked up again. */
  setIdentity(identity: Identity): void {
    this.#write((batch) => {
      batch.accounts.ensure(identity.did)
      const formerHolder = writeIdentity(this.db, identity)
      if (formerHolder !== undefined) requestJob(this.db, formerHolder, 'identity')
    })
  }

  /** The newest first. */
  refusals({ limit = PAGE_SIZE, cursor = Number.MAX_SAFE_INTEGER }: PageOptions = {}): RefusalPage {
    return listRefusals(this.db, limit, cursor)
  }

  refusalFor(uri: string): Refusal | undefined {
    return readRefusal(this.db, uri)
  }

  #applyTogether(events: readonly IndexEvent[], cursor?: string): Outcome[] {
    return this.#write((batch) => {
      // An empty call from `beforeCommit` must not summon it for ever.
      if (events.length > 0 || !batch.hookHasRun) batch.needsHook = true
      if (cursor !== undefined) this.#values.set(CURSOR_KEY, cursor)
      return events.map((event) => applyEvent(batch, event))
    })
  }

  #applyAlone(event: IndexEvent): Outcome[] {
    try {
      return this.#applyTogether([event])
    } catch (error) {
      if (storageFault(error)) throw error
      const uri = 'collection' in event ? uriOf(event) : `at://${event.did}`
      const cid = 'cid' in event ? event.cid : null
      const reason = `It could not be indexed: ${messageOf(error)}`
      return [this.#write((batch) => batch.refuse({ uri, did: event.did, cid, reason }))]
    }
  }

  #write<Result>(work: (batch: Batch) => Result): Result {
    if (this.#batch) return this.#batch.join(work)
    const batch = new Batch(this.#context)
    try {
      return this.db.transaction(() => {
        this.#batch = batch
        const result = work(batch)
        if (batch.finish()) this.db.afterCommit(() => this.changes.wake())
        // Before the commit, whose callbacks may start a batch of their own.
        this.#batch = undefined
        return result
      })
    } catch (error) {
      this.#batch = undefined
      this.#context.hooks.rolledBack?.()
      throw error
    }
  }
}
