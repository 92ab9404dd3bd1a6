import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { AtprotoError } from '../errors.ts'

/** Where sign-ins are kept. Processes that share one also share its locks. */
export interface SecretStore {
  get(key: string): string | undefined
  set(key: string, value: string, ttlMs?: number): void
  delete(key: string): void
  /** Takes or renews a lock. False while another holder has it. */
  acquire(key: string, holder: string, ttlMs: number): boolean
  release(key: string, holder: string): void
}

const FIRST_SWEEP_SIZE = 1000
/** A holder renews its lock, so this is only how long a killed process blocks the others. */
const LOCK_TTL_MS = 20_000
const LOCK_WAIT_MS = 45_000
const LOCK_POLL_MS = 20

/** Forgets everything when the process ends. */
export class MemorySecretStore implements SecretStore {
  readonly #entries = new Map<string, { value: string; expiresAt: number }>()
  #sweepAtSize = FIRST_SWEEP_SIZE

  get(key: string): string | undefined {
    const entry = this.#entries.get(key)
    if (entry && entry.expiresAt > Date.now()) return entry.value
    this.#entries.delete(key)
    return undefined
  }

  set(key: string, value: string, ttlMs = Number.POSITIVE_INFINITY): void {
    this.#entries.set(key, { value, expiresAt: Date.now() + ttlMs })
    if (this.#entries.size < this.#sweepAtSize) return
    for (const held of this.#entries.keys()) this.get(held)
    this.#sweepAtSize = Math.max(FIRST_SWEEP_SIZE, this.#entries.size * 2)
  }

  delete(key: string): void {
    this.#entries.delete(key)
  }

  acquire(key: string, holder: string, ttlMs: number): boolean {
    if ((this.get(key) ?? holder) !== holder) return false
    this.set(key, holder, ttlMs)
    return true
  }

  release(key: string, holder: string): void {
    if (this.get(key) === holder) this.delete(key)
  }
}

export async function withLock<T>(
  store: SecretStore,
  name: string,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  const key = `lock:${name}`
  const holder = randomUUID()
  const giveUpAt = Date.now() + LOCK_WAIT_MS
  while (!store.acquire(key, holder, LOCK_TTL_MS)) {
    if (Date.now() > giveUpAt) {
      throw new AtprotoError('network', 'Another request is still using this sign-in.')
    }
    await sleep(LOCK_POLL_MS)
  }
  const renewal = setInterval(() => {
    try {
      store.acquire(key, holder, LOCK_TTL_MS)
    } catch {
      // A busy store must not end the process from a timer; the next renewal is in time.
    }
  }, LOCK_TTL_MS / 4)
  try {
    return await work()
  } finally {
    clearInterval(renewal)
    store.release(key, holder)
  }
}
