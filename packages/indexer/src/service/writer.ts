import { setImmediate as nextTurn } from 'node:timers/promises'
import { storageFault } from '../errors.ts'
import type { Indexer } from '../indexer.ts'
import type { IndexEvent, Outcome } from '../types.ts'
import { sleep } from './context.ts'

export interface WriterOptions {
  signal: AbortSignal
  /** How long to wait for a locked or full database before giving up. */
  patienceMs: number
  onPause?: (reason: string | undefined) => void
}

/** Pages wait while a transaction runs, so each is sized to take about this long. */
export const TRANSACTION_BUDGET_MS = 10
const MIN_SLICE = 8
const MAX_SLICE = 1000
/** SQLite waits for a lock without yielding, so it gets a moment, and the rest is waited out here. */
const BUSY_TIMEOUT_MS = 5
const FIRST_RETRY_MS = 5
const MAX_RETRY_MS = 500
/** Another process's ordinary write is no reason to report a pause. */
const REPORT_AFTER_MS = 1000

/** Writes in short transactions, and waits out a database that cannot be written. */
export class Writer {
  /** Why nothing is being written. */
  paused: string | undefined
  readonly #indexer: Indexer
  readonly #options: WriterOptions
  #pausedWrites = 0
  #slice = 4 * MIN_SLICE

  constructor(indexer: Indexer, options: WriterOptions) {
    this.#indexer = indexer
    this.#options = options
  }

  /** Runs work in a transaction, again and again if the database fails it. */
  async write<Result>(work: () => Result): Promise<Result> {
    const { signal, patienceMs } = this.#options
    const startedAt = Date.now()
    let reported = false
    try {
      for (let delay = FIRST_RETRY_MS; ; delay = Math.min(2 * delay, MAX_RETRY_MS)) {
        try {
          return this.#attempt(work)
        } catch (error) {
          const fault = storageFault(error)
          const waited = Date.now() - startedAt
          if (fault === undefined) throw error
          if (waited >= patienceMs) throw new Error(`${fault}.`, { cause: error })
          if (waited >= REPORT_AFTER_MS) {
            if (!reported) this.#pausedWrites++
            reported = true
            this.#report(`${fault}. Indexing is paused, and resumes by itself.`)
          }
        }
        await sleep(delay, signal)
        signal.throwIfAborted()
      }
    } finally {
      if (reported && --this.#pausedWrites === 0 && !signal.aborted) this.#report(undefined)
    }
  }

  /** The cursor goes with the last slice. Those before it are harmless if they come again. */
  async apply(events: IndexEvent[], cursor?: string): Promise<Outcome[]> {
    const outcomes: Outcome[] = []
    for (;;) {
      const slice = events.slice(outcomes.length, outcomes.length + this.#slice)
      const isLast = outcomes.length + slice.length === events.length
      const startedAt = performance.now()
      const options = isLast ? { cursor } : {}
      outcomes.push(...(await this.write(() => this.#indexer.apply(slice, options))))
      this.#resize(slice.length, performance.now() - startedAt)
      if (isLast) return outcomes
      await nextTurn()
      // Without a cursor these are a repository's records, which `stop` does not wait for.
      if (cursor === undefined) this.#options.signal.throwIfAborted()
    }
  }

  #resize(applied: number, tookMs: number): void {
    if (applied < this.#slice && tookMs < TRANSACTION_BUDGET_MS) return
    const fitting = Math.ceil((this.#slice + (applied * TRANSACTION_BUDGET_MS) / tookMs) / 2)
    this.#slice = Math.max(MIN_SLICE, Math.min(fitting, 2 * this.#slice, MAX_SLICE))
  }

  #attempt<Result>(work: () => Result): Result {
    const { db } = this.#indexer
    const usual = db.sqlite.pragma('busy_timeout', { simple: true })
    const restore = (): unknown => db.sqlite.exec(`pragma busy_timeout = ${Number(usual)}`)
    db.sqlite.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`)
    try {
      return db.transaction(() => {
        // The lock is ours, and what runs after the commit keeps its usual patience.
        restore()
        return work()
      })
    } catch (error) {
      restore()
      throw error
    }
  }

  #report(reason: string | undefined): void {
    if (reason === this.paused) return
    this.paused = reason
    this.#options.onPause?.(reason)
  }
}
