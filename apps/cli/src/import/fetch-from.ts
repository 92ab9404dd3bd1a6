import { createNetwork, type GuardedFetch } from '@atbb/atproto'
import { PUBLIC_PLC_URL } from '../settings/settings.ts'

const LIMITS = { timeoutMs: 60_000, maxBytes: 64 * 2 ** 20 }

/**
 * Reaches the site that the admin named, even a private one or from the demo. Wherever else that
 * site redirects must be public.
 */
export function fetchFrom(source: string): GuardedFetch {
  const trustedUrls = /^\s*https?:\/\//i.test(source) ? [source] : []
  const { fetch } = createNetwork({ plcUrl: PUBLIC_PLC_URL, trustedUrls })
  return (url, init) => fetch(url, { ...LIMITS, ...init })
}
