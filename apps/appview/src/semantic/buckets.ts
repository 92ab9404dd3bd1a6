import { LRUCache } from 'lru-cache'
import { MAX_COUNTERS } from '../limits/counters.ts'
import { refuse } from './replies.ts'

/** A token bucket for each key. */
export class Buckets {
  readonly #perSecond: number
  readonly #burst: number
  readonly #levels = new LRUCache<string, { tokens: number; at: number }>({ max: MAX_COUNTERS })

  constructor(perSecond: number, burst: number) {
    this.#perSecond = perSecond
    this.#burst = burst
  }

  /** A cost above the burst, which could never pass, is taken from a full bucket and left as debt. */
  spend(key: string, cost: number, now: number): void {
    const { tokens: before = this.#burst, at = now } = this.#levels.get(key) ?? {}
    const tokens = Math.min(this.#burst, before + (Math.max(0, now - at) / 1000) * this.#perSecond)
    const lacking = Math.min(cost, this.#burst) - tokens
    if (lacking > 0) refuse(429, 'rate limit exceeded', Math.ceil(lacking / this.#perSecond))
    this.#levels.set(key, { tokens: tokens - cost, at: now })
  }
}
