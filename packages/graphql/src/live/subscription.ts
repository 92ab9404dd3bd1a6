import type { Change } from '@atbb/indexer'
import { overLimit } from '../errors.ts'
import type { Row } from '../store/rows.ts'

/** How many events wait for one socket. */
export interface Backlog {
  waiting: number
}

export interface SubscriptionOptions {
  backlog: Backlog
  maxBacklog: number
  /** Undefined skips the change. */
  read(change: Change): Row | undefined
  /** Resolves when it may take the thread. */
  turn(): Promise<void>
  onEnd(): void
}

/** One subscription's events. Unlike a generator, it can be ended while it waits for the next. */
export class Subscription implements AsyncIterableIterator<Row> {
  readonly #options: SubscriptionOptions
  readonly #queue: Change[] = []
  #state: 'open' | 'overrun' | 'ended' = 'open'
  #wake: (() => void) | undefined

  constructor(options: SubscriptionOptions) {
    this.#options = options
  }

  push(change: Change): void {
    const { backlog, maxBacklog } = this.#options
    if (backlog.waiting >= maxBacklog) this.#end('overrun')
    if (this.#state !== 'open') return
    this.#queue.push(change)
    backlog.waiting++
    this.#wake?.()
  }

  async next(): Promise<IteratorResult<Row, undefined>> {
    const { backlog, maxBacklog, read, turn } = this.#options
    while (this.#state === 'open') {
      if (this.#queue.length === 0) {
        const { promise, resolve } = Promise.withResolvers<void>()
        this.#wake = resolve
        await promise
      }
      await turn()
      const change = this.#queue.shift()
      if (!change) continue
      backlog.waiting--
      const value = read(change)
      if (value) return { value, done: false }
    }
    if (this.#state === 'overrun')
      overLimit(
        'A socket may fall behind by',
        maxBacklog,
        'events. Query what you missed, and subscribe again',
      )
    return { value: undefined, done: true }
  }

  async return(): Promise<IteratorResult<Row, undefined>> {
    this.#end('ended')
    return { value: undefined, done: true }
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  #end(state: 'overrun' | 'ended'): void {
    if (this.#state !== 'open') return
    this.#state = state
    this.#options.backlog.waiting -= this.#queue.splice(0).length
    this.#options.onEnd()
    this.#wake?.()
  }
}
