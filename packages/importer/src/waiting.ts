import { setTimeout as sleep } from 'node:timers/promises'
import { backoffMs, classifyError, isOutage } from '@atbb/atproto'

/** With the waits between them, about half an hour. A rate limit is waited out however long. */
const MAX_FAILURES = 14

export interface Waiting {
  /** Called before each wait, with its length and a sentence that says why. */
  onWait?: ((ms: number, reason: string) => void) | undefined
  signal?: AbortSignal | undefined
}

/** Repeats a request to `server` through rate limits and outages. */
export async function patiently<T>(
  server: string,
  { onWait, signal }: Waiting,
  request: (isRetry: boolean) => Promise<T>,
): Promise<T> {
  for (let attempt = 0, failures = 0; ; attempt++) {
    signal?.throwIfAborted()
    try {
      return await request(attempt > 0)
    } catch (error) {
      signal?.throwIfAborted()
      const { kind, retryAfterMs, message } = classifyError(error)
      const limited = kind === 'rateLimited'
      if (!isOutage(error) || (!limited && ++failures > MAX_FAILURES)) throw error
      const ms = retryAfterMs ?? backoffMs(attempt)
      onWait?.(ms, limited ? `${server} is limiting our rate` : `${server} failed: ${message}`)
      await sleep(ms, undefined, { signal })
    }
  }
}
