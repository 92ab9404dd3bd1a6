import { AtprotoError } from '../errors.ts'
import { asList, ifString, isObject, type JsonObject, parseObject } from '../json.ts'
import type { GuardedFetch } from '../network/guarded-fetch.ts'
import { errorFrom } from '../network/xrpc.ts'
import { isHandle } from '../syntax/identifiers.ts'

/** The parts of a DID document that the AT Protocol uses. */
export interface DidDocument {
  claimedHandle: string | undefined
  pdsUrl: string | undefined
  key: { type: string; multibase: string } | undefined
}

export interface LookupSettings {
  fetch: GuardedFetch
  local: boolean
  plcUrl: string
  pdsUrl: string | undefined
}

export const LOOKUP_LIMITS = { timeoutMs: 10_000, maxBytes: 64 * 1024 }
const MAX_KEY_LENGTH = 200
const MAX_PDS_URL_LENGTH = 300

const LEGACY_KEY_ALGORITHMS = new Map([
  ['EcdsaSecp256k1VerificationKey2019', 'ES256K'],
  ['EcdsaSecp256r1VerificationKey2019', 'ES256'],
])

function documentUrl(did: string, { plcUrl, local }: LookupSettings): URL {
  if (/^did:plc:[a-z2-7]{24}$/.test(did)) return new URL(`${plcUrl}/${did}`)
  const host = /^did:web:([\w.-]+(?:%3A\d+)?)$/i.exec(did)?.[1]?.replace(/%3A/i, ':')
  const url = host && URL.parse(`${local ? 'http' : 'https'}://${host}/.well-known/did.json`)
  if (url) return url
  throw new AtprotoError('invalid', `${did.slice(0, 100)} is not a valid did:plc or did:web.`)
}

export async function fetchDidDocument(
  did: string,
  settings: LookupSettings,
): Promise<DidDocument> {
  const url = documentUrl(did, settings)
  const response = await settings.fetch(url, LOOKUP_LIMITS)
  if (!response.ok) {
    const cause = await errorFrom(response, url.origin)
    const { status, kind, retryAfterMs } = cause
    if (kind === 'notFound') {
      throw new AtprotoError(kind, `${url.origin} knows no account ${did}.`, { status })
    }
    const message = `Could not look up ${did}: ${cause.message}`
    throw new AtprotoError(kind === 'rateLimited' ? kind : 'server', message, {
      retryAfterMs,
      cause,
    })
  }
  const json = parseObject(await response.text())
  if (json?.id !== did) {
    throw new AtprotoError('server', `${url.origin} did not answer with the document of ${did}.`)
  }
  return readDocument(did, json)
}

function readDocument(did: string, json: JsonObject): DidDocument {
  const entry = (list: unknown, fragment: string): JsonObject | undefined =>
    asList(list)
      .filter(isObject)
      .find(({ id }) => id === fragment || id === did + fragment)
  const alias = asList(json.alsoKnownAs).find((name) => ifString(name)?.startsWith('at://'))
  const handle = ifString(alias)?.slice('at://'.length).toLowerCase()
  const pds = URL.parse(ifString(entry(json.service, '#atproto_pds')?.serviceEndpoint) ?? '')
  const usable = pds && /^https?:$/.test(pds.protocol) && pds.origin.length <= MAX_PDS_URL_LENGTH
  const method = entry(json.verificationMethod, '#atproto')
  const type = ifString(method?.type)?.slice(0, MAX_KEY_LENGTH)
  const multibase = ifString(method?.publicKeyMultibase)?.slice(0, MAX_KEY_LENGTH)
  return {
    claimedHandle: isHandle(handle) ? handle : undefined,
    pdsUrl: usable ? pds.origin : undefined,
    key: type && multibase ? { type, multibase } : undefined,
  }
}

/** The document's signing key as a `did:key`. */
export async function signingKeyOf(did: string, { key }: DidDocument): Promise<string> {
  if (key?.type === 'Multikey') return `did:key:${key.multibase}`
  const algorithm = key && LEGACY_KEY_ALGORITHMS.get(key.type)
  const message = `The DID document of ${did} has no usable signing key.`
  if (!key || !algorithm) throw new AtprotoError('invalid', message)
  const { formatDidKey, multibaseToBytes } = await import('@atproto/crypto')
  try {
    return formatDidKey(algorithm, multibaseToBytes(key.multibase))
  } catch (cause) {
    throw new AtprotoError('invalid', message, { cause })
  }
}
