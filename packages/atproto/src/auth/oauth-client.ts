import { randomUUID } from 'node:crypto'
import type {
  NodeOAuthClient,
  NodeSavedSession,
  NodeSavedState,
  OAuthClientMetadataInput,
} from '@atproto/oauth-client-node'
import { AtprotoError } from '../errors.ts'
import { isLoopbackUrl } from '../network/addresses.ts'
import type { GuardedFetch } from '../network/guarded-fetch.ts'
import { type Network, parseServiceUrl } from '../network/network.ts'
import { BULK_TIMEOUT_MS } from '../repo/xrpc-writer.ts'
import { type SecretStore, withLock } from './secret-store.ts'

export interface MemberOAuthOptions {
  network: Network
  /** An http URL makes a loopback client, and an https one a confidential client. */
  publicUrl: string
  clientName: string
  /** `atproto` is always added. */
  scopes: readonly string[]
  store: SecretStore
}

export const OAUTH_PATHS = {
  callback: '/oauth/callback',
  clientMetadata: '/oauth-client-metadata.json',
  jwks: '/oauth/client-jwks.json',
} as const

const STATE_TTL_MS = 3_600_000
/** As long as a PDS lets a confidential client's sign-in go unused. */
const SESSION_TTL_MS = 180 * 24 * 3_600_000
const MAX_REPLY_BYTES = 16 * 2 ** 20
const CLIENT_KEY = 'oauth-client-key'

type Library = typeof import('@atproto/oauth-client-node')

interface JsonStore<T> {
  get(key: string): T | undefined
  set(key: string, value: T): void
  del(key: string): void
}

function jsonStore<T>(store: SecretStore, prefix: string, ttlMs: number): JsonStore<T> {
  return {
    get(key) {
      const text = store.get(prefix + key)
      return text === undefined ? undefined : JSON.parse(text)
    },
    set: (key, value) => store.set(prefix + key, JSON.stringify(value), ttlMs),
    del: (key) => store.delete(prefix + key),
  }
}

export function sessionsIn(store: SecretStore): JsonStore<NodeSavedSession> {
  return jsonStore(store, 'oauth-session:', SESSION_TTL_MS)
}

function metadataFor(library: Library, options: MemberOAuthOptions): OAuthClientMetadataInput {
  const url = parseServiceUrl(options.publicUrl)
  const scope = [...new Set(['atproto', ...options.scopes])].join(' ')
  if (url.protocol === 'http:') {
    if (!isLoopbackUrl(url)) {
      const message = `Signing in needs https, or http on this machine, but the site is at ${url.origin}.`
      throw new AtprotoError('invalid', message)
    }
    // OAuth servers refuse the name `localhost` in a redirect.
    if (url.hostname === 'localhost') url.hostname = '127.0.0.1'
    const redirect_uris = [url.origin + OAUTH_PATHS.callback]
    return library.buildAtprotoLoopbackClientMetadata({ scope, redirect_uris })
  }
  return {
    client_id: url.origin + OAUTH_PATHS.clientMetadata,
    client_name: options.clientName,
    client_uri: url.origin,
    redirect_uris: [url.origin + OAUTH_PATHS.callback],
    jwks_uri: url.origin + OAUTH_PATHS.jwks,
    scope,
    application_type: 'web',
    grant_types: ['authorization_code', 'refresh_token'],
    response_types: ['code'],
    token_endpoint_auth_method: 'private_key_jwt',
    token_endpoint_auth_signing_alg: 'ES256',
    dpop_bound_access_tokens: true,
  }
}

/** The confidential client's private key as a JWK, made by whichever process first needs it. */
function clientKey({ JoseKey }: Library, store: SecretStore): Promise<string> {
  return withLock(store, CLIENT_KEY, async () => {
    const kept = store.get(CLIENT_KEY)
    if (kept) return kept
    const made = JSON.stringify((await JoseKey.generate(['ES256'], randomUUID())).privateJwk)
    store.set(CLIENT_KEY, made)
    return made
  })
}

/** The library drops our per-request limits, so repository calls get the widest, and a signal. */
function fetchFor(network: Network): GuardedFetch {
  return (input, init) => {
    const { pathname } = new URL(input instanceof Request ? input.url : input)
    const limits = { timeoutMs: BULK_TIMEOUT_MS, maxBytes: MAX_REPLY_BYTES }
    return network.fetch(input, pathname.startsWith('/xrpc/') ? { ...init, ...limits } : init)
  }
}

export async function createOAuthClient(options: MemberOAuthOptions): Promise<NodeOAuthClient> {
  const { network, store } = options
  const library = await import('@atproto/oauth-client-node')
  const clientMetadata = metadataFor(library, options)
  const key = clientMetadata.jwks_uri && (await clientKey(library, store))
  return new library.NodeOAuthClient({
    clientMetadata,
    keyset: key ? [await library.JoseKey.fromJWK(key)] : undefined,
    fetch: fetchFor(network),
    allowHttp: network.local,
    plcDirectoryUrl: network.plcUrl,
    // An account that has just moved must sign in at its new PDS.
    didCache: { get: () => undefined, set: () => undefined, del: () => undefined },
    handleResolver: {
      // Only the hint on the sign-in page depends on this, so an outage must not fail a refresh.
      async resolve(handle) {
        const did = await network.resolveHandle(handle).catch(() => undefined)
        return library.isAtprotoDid(did) ? did : null
      },
    },
    stateStore: jsonStore<NodeSavedState>(store, 'oauth-state:', STATE_TTL_MS),
    sessionStore: sessionsIn(store),
    requestLock: (name, work) => withLock(store, name, work),
  })
}
