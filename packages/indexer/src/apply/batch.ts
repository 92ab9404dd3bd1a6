import type { Database } from '@atbb/db'
import type { Limits } from '../limits.ts'
import { Accounts } from '../store/accounts.ts'
import { RecordWriter } from '../store/record-writer.ts'
import { keepRefusal, type Refusal } from '../store/refusals.ts'
import { Uris } from '../store/uris.ts'
import type { IndexHooks, Outcome } from '../types.ts'
import type { Collections } from './collections.ts'

export interface IndexContext {
  db: Database
  collections: Collections
  hooks: IndexHooks
  limits: Limits
  now: () => number
}

export const APPLIED: Outcome = { status: 'applied' }
export const STALE: Outcome = { status: 'stale' }
export const IGNORED: Outcome = { status: 'ignored' }

/** All that the indexer holds in memory. It lives under the write lock, and ends with it. */
export class Batch {
  readonly db: Database
  readonly collections: Collections
  readonly hooks: IndexHooks
  readonly limits: Limits
  readonly now: number
  readonly uris: Uris
  readonly accounts: Accounts
  readonly records: RecordWriter
  /** Events were applied since `beforeCommit` last began. */
  needsHook = false
  hookHasRun = false
  #failure: { error: unknown } | undefined

  constructor({ db, collections, hooks, limits, now }: IndexContext) {
    this.db = db
    this.collections = collections
    this.hooks = hooks
    this.limits = limits
    this.now = Math.floor(now())
    this.uris = new Uris(db)
    this.accounts = new Accounts(db, this.uris)
    this.records = new RecordWriter(db, this.uris)
  }

  /** An event's time, which is never later than the present. */
  timeOf({ time }: { time?: number }): number | null {
    return time === undefined ? null : Math.min(Math.floor(time), this.now)
  }

  refuse(refusal: Omit<Refusal, 'id' | 'refusedAt'>): Outcome {
    keepRefusal(this.db, { ...refusal, refusedAt: this.now }, this.limits)
    return { status: 'refused', reason: refusal.reason }
  }

  /** Runs a call from a hook or a projector. If it fails so does the batch, caught or not. */
  join<Result>(work: (batch: Batch) => Result): Result {
    try {
      return work(this)
    } catch (error) {
      this.#failure = { error }
      throw error
    }
  }

  /** Writes what was gathered, and says whether readers will see a change. */
  finish(): boolean {
    while (this.needsHook && !this.#failure) {
      this.needsHook = false
      this.hookHasRun = true
      this.hooks.beforeCommit?.()
    }
    if (this.#failure) throw this.#failure.error
    this.accounts.flush()
    this.records.flush()
    return this.records.changes.write(this.db, this.limits.changes)
  }
}
