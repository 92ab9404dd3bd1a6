import type { GuardedFetch } from '../network/guarded-fetch.ts'
import type { Network } from '../network/network.ts'

type Fault = (url: URL) => Response | undefined | Promise<Response | undefined>

export interface WatchedNetwork extends Network {
  /** The last word of each XRPC method that was called. */
  calls: string[]
  /** Runs before the next call of a method, and answers it if it gives a response. */
  once(method: string, fault: Fault): void
}

/** The same network, with its XRPC calls counted and open to faults. */
export function watch(network: Network): WatchedNetwork {
  const calls: string[] = []
  const faults = new Map<string, Fault>()
  const fetch: GuardedFetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input)
    const method = url.pathname.split('.').at(-1) ?? ''
    const fault = faults.get(method)
    calls.push(method)
    faults.delete(method)
    return (await fault?.(url)) ?? network.fetch(input, init)
  }
  return { ...network, fetch, calls, once: (method, fault) => faults.set(method, fault) }
}

export function rateLimited(seconds: number): Response {
  const headers = { 'retry-after': String(seconds) }
  return Response.json({ error: 'RateLimitExceeded' }, { status: 429, headers })
}
