import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Change, Indexer } from '@atbb/indexer'
import { overLimit } from '../errors.ts'
import type { Limits } from '../limits.ts'
import { type Backlog, Subscription, type SubscriptionOptions } from './subscription.ts'

/** One kind of change to these collections, or their new records that notify a DID. */
export type Interest = { collections: string[] } & ({ kind: Change['kind'] } | { notifies: string })

/** After this many events, other requests get the thread. */
const EVENTS_PER_TURN = 50

/** Hands the index's changes, from any process, to the subscriptions that want them. */
export class Feed {
  readonly #indexer: Indexer
  readonly #limits: Limits
  /** By a change's kind or a notified DID, and the collection. */
  readonly #topics = new Map<string, Set<Subscription>>()
  #open = { all: 0, notifications: 0 }
  #unsubscribe: (() => void) | undefined
  #turn: { events: number; starts: Promise<void> } | undefined

  constructor(indexer: Indexer, limits: Limits) {
    this.#indexer = indexer
    this.#limits = limits
  }

  subscribe(interest: Interest, backlog: Backlog, read: SubscriptionOptions['read']): Subscription {
    const { subscriptions, backlog: maxBacklog } = this.#limits
    if (this.#open.all >= subscriptions)
      overLimit('The server keeps', subscriptions, 'subscriptions')
    const subject = 'kind' in interest ? interest.kind : interest.notifies
    const topics = interest.collections.map((collection) => `${subject} ${collection}`)
    const onEnd = (): void => {
      for (const topic of topics) {
        this.#topics.get(topic)?.delete(subscription)
        if (this.#topics.get(topic)?.size === 0) this.#topics.delete(topic)
      }
      this.#count(interest, -1)
    }
    const subscription = new Subscription({
      backlog,
      maxBacklog,
      read,
      onEnd,
      turn: () => this.#takeTurn(),
    })
    for (const topic of topics)
      this.#topics.set(topic, (this.#topics.get(topic) ?? new Set()).add(subscription))
    this.#count(interest, 1)
    return subscription
  }

  #count(interest: Interest, step: number): void {
    this.#open.all += step
    if ('notifies' in interest) this.#open.notifications += step
    if (this.#open.all > 0) {
      this.#unsubscribe ??= this.#indexer.changes.subscribe((changes) => this.#deliver(changes))
      return
    }
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }

  #deliver(changes: Change[]): void {
    for (const change of changes) {
      const mayNotify = change.kind === 'created' && this.#open.notifications > 0
      const record = mayNotify ? this.#indexer.record(change.recordId) : undefined
      for (const subject of [
        change.kind,
        ...(record ? this.#indexer.links.notifiedBy(record) : []),
      ]) {
        for (const subscription of this.#topics.get(`${subject} ${change.collection}`) ?? [])
          subscription.push(change)
      }
    }
  }

  /** Events queue up in groups, each of which has a turn of the event loop to itself. */
  #takeTurn(): Promise<void> {
    if (!this.#turn || this.#turn.events >= EVENTS_PER_TURN) {
      const earlier = this.#turn?.starts ?? Promise.resolve()
      const turn = { events: 0, starts: earlier.then(() => nextTurn()) }
      turn.starts.then(() => {
        if (this.#turn === turn) this.#turn = undefined
      })
      this.#turn = turn
    }
    this.#turn.events++
    return this.#turn.starts
  }
}
