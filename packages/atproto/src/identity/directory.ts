import { LRUCache } from 'lru-cache'
import { AtprotoError } from '../errors.ts'
import { isDid, parseIdentifier } from '../syntax/identifiers.ts'
import { fetchDidDocument, type LookupSettings, signingKeyOf } from './did-document.ts'
import { resolveHandleAt, resolvePublicHandle } from './handles.ts'

export interface Identity {
  did: string
  /** Lowercase; null unless the handle and the DID document name each other. */
  handle: string | null
  pdsUrl: string
}

export interface Freshness {
  /** Pass the cache by. */
  fresh?: boolean
}

/** Every look-up throws in an outage, so that one is never taken for an invalid handle. */
export interface Directory {
  /** A handle or a DID, however it was pasted. */
  resolveIdentity(input: string): Promise<Identity>
  resolveDid(did: string, options?: Freshness): Promise<Identity>
  /** The DID that a handle points to, unverified. */
  resolveHandle(handle: string): Promise<string | undefined>
  /** Needs only the DID document, so it works while the handle's servers are down. */
  resolvePds(did: string, options?: Freshness): Promise<string>
  /** As a `did:key`. */
  signingKey(did: string, options?: Freshness): Promise<string>
}

const CACHED_ACCOUNTS = 10_000
const CACHE_TTL_MS = 10 * 60_000

/** Callers share a look-up that is under way, and failures are not kept. */
function cached<T>(
  load: (did: string, options?: Freshness) => Promise<T>,
): (did: string, options?: Freshness) => Promise<T> {
  let cache: LRUCache<string, Promise<T>> | undefined
  return (did, options) => {
    cache ??= new LRUCache({ max: CACHED_ACCOUNTS, ttl: CACHE_TTL_MS })
    const known = options?.fresh ? undefined : cache.get(did)
    if (known) return known
    const loading = load(did, options)
    cache.set(did, loading)
    loading.catch(() => cache?.peek(did) === loading && cache.delete(did))
    return loading
  }
}

export function createDirectory(settings: LookupSettings): Directory {
  const document = cached((did) => fetchDidDocument(did, settings))

  async function resolveHandle(handle: string, ownPds?: string): Promise<string | undefined> {
    if (!settings.local) return resolvePublicHandle(handle, settings.fetch)
    for (const url of new Set([settings.pdsUrl, ownPds])) {
      const did = url && (await resolveHandleAt(handle, settings.fetch, url))
      if (did) return did
    }
    return undefined
  }

  async function resolvePds(did: string, options?: Freshness): Promise<string> {
    const { pdsUrl } = await document(did, options)
    if (!pdsUrl) throw new AtprotoError('invalid', `The DID document of ${did} names no PDS.`)
    return pdsUrl
  }

  const resolveDid = cached(async (did, options): Promise<Identity> => {
    const pdsUrl = await resolvePds(did, options)
    const { claimedHandle } = await document(did)
    const verified = claimedHandle && (await resolveHandle(claimedHandle, pdsUrl)) === did
    return { did, handle: verified ? claimedHandle : null, pdsUrl }
  })

  async function resolveIdentity(input: string): Promise<Identity> {
    const name = parseIdentifier(input)
    if (!name) {
      const shown = input.replace(/\p{C}/gu, '').trim().slice(0, 100)
      const message = `"${shown}" is not a handle (such as alice.bsky.social) or a DID.`
      throw new AtprotoError('invalid', message)
    }
    if (isDid(name)) return resolveDid(name)
    const did = await resolveHandle(name)
    if (!did) throw new AtprotoError('notFound', `No account has the handle ${name}.`)
    const claims = async (fresh: boolean): Promise<boolean> =>
      (await document(did, { fresh })).claimedHandle === name
    if (!(await claims(false)) && !(await claims(true))) {
      throw new AtprotoError('invalid', `${name} points to ${did}, which does not use that handle.`)
    }
    return { did, handle: name, pdsUrl: await resolvePds(did) }
  }

  return {
    resolveIdentity,
    resolveDid,
    resolveHandle: (handle) => resolveHandle(handle),
    resolvePds,
    signingKey: async (did, options) => signingKeyOf(did, await document(did, options)),
  }
}
