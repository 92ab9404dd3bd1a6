import { LRUCache } from 'lru-cache'

export const WINDOW_SECONDS = 60

/** Requests a minute. */
export const RATES = {
  address: 6000,
  'address-costly': 1200,
  'address-writes': 2400,
  'address-sign-in': 120,
  account: 3000,
  'account-costly': 600,
  'account-writes': 600,
} as const

export type Rate = keyof typeof RATES

export interface Allowance {
  rate: Rate
  /** Negative once the limit has been passed. */
  remaining: number
  resetsAt: number
}

/** Past this, the counter that has rested longest is forgotten. */
export const MAX_COUNTERS = 20_000

/** Fixed windows, each of which opens with its first request. */
export class Counters {
  readonly #windows = new LRUCache<string, Allowance>({ max: MAX_COUNTERS })

  spend(rate: Rate, who: string, now: number): Allowance {
    const key = `${rate} ${who}`
    let window = this.#windows.get(key)
    if (!window || window.resetsAt <= now) {
      window = { rate, remaining: RATES[rate], resetsAt: now + WINDOW_SECONDS * 1000 }
      this.#windows.set(key, window)
    }
    window.remaining--
    return { ...window }
  }
}

/** The IETF's fields, and the older ones that AT Protocol clients read. */
export function setRateHeaders(headers: Headers, allowance: Allowance, now: number): void {
  const { rate, resetsAt } = allowance
  const remaining = Math.max(0, allowance.remaining)
  headers.set('ratelimit', `"${rate}";r=${remaining};t=${Math.ceil((resetsAt - now) / 1000)}`)
  headers.set('ratelimit-policy', `"${rate}";q=${RATES[rate]};w=${WINDOW_SECONDS}`)
  headers.set('ratelimit-limit', String(RATES[rate]))
  headers.set('ratelimit-remaining', String(remaining))
  headers.set('ratelimit-reset', String(Math.ceil(resetsAt / 1000)))
}
