import { hash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { AtprotoError, classifyError, isOutage } from '../errors.ts'
import { ifString, type JsonObject, parseObject } from '../json.ts'
import type { Network } from '../network/network.ts'
import { xrpcAt } from '../network/xrpc.ts'
import { atPds } from '../repo/public-reads.ts'
import { isDid } from '../syntax/identifiers.ts'

export interface BearerVerifierOptions {
  network: Network
  /** This service's DIDs. A bare DID also admits tokens for `did#anyService`. */
  audiences: readonly string[]
}

export interface Bearer {
  did: string
  kind: 'service' | 'access'
}

interface MethodCheck {
  /** The method that a service token must name. */
  lxm?: string
  /** Also admits a service token that names no method. */
  lxmOptional?: boolean
}

interface Jwt {
  header: JsonObject
  claims: JsonObject
  signed: Buffer
  signature: Buffer
  expiresAt: number
}

const MAX_TOKEN_LENGTH = 8192
const CACHE_SIZE = 2000
const ACCESS_CACHE_MS = 60_000
/** Bad signatures must not become a stream of requests to the DID directory. */
const KEY_REFRESH_INTERVAL_MS = 10_000
const OTHER_TOKEN_TYPES = new Set<unknown>(['refresh+jwt', 'dpop+jwt'])

function refused(reason: string, code = 'InvalidToken'): AtprotoError {
  return new AtprotoError('auth', `The token was refused: ${reason}.`, { code })
}

function decode(token: string): Jwt {
  const parts = token.length <= MAX_TOKEN_LENGTH && /^([\w-]+)\.([\w-]+)\.([\w-]+)$/.exec(token)
  const [, head = '', body = '', signature = ''] = parts || []
  const [header, claims] = [head, body].map((part) =>
    parseObject(Buffer.from(part, 'base64url').toString()),
  )
  if (!header || !claims) throw refused('it is not a JWT')
  if (typeof claims.exp !== 'number') throw refused('it has no expiry')
  return {
    header,
    claims,
    signed: Buffer.from(`${head}.${body}`),
    signature: Buffer.from(signature, 'base64url'),
    expiresAt: claims.exp * 1000,
  }
}

function accountIn(claim: unknown): string {
  if (typeof claim === 'string' && isDid(claim)) return claim
  throw refused('it names no account')
}

async function isSignedBy(key: string, { header, signed, signature }: Jwt): Promise<boolean> {
  const { verifySignature } = await import('@atproto/crypto')
  try {
    const options = { jwtAlg: ifString(header.alg) ?? 'none', allowMalleableSig: true }
    return await verifySignature(key, signed, signature, options)
  } catch {
    return false
  }
}

/** Tells whose `Authorization: Bearer` token a request carries. */
export class BearerVerifier {
  readonly #options: BearerVerifierOptions
  /** By the token's hash: the token itself is never kept. */
  readonly #checked = new LRUCache<string, true>({ max: CACHE_SIZE, ttl: ACCESS_CACHE_MS })
  readonly #refreshedKeys = new LRUCache<string, true>({
    max: CACHE_SIZE,
    ttl: KEY_REFRESH_INTERVAL_MS,
  })

  constructor(options: BearerVerifierOptions) {
    this.#options = options
  }

  /** A bad token fails with the kind `auth`; an outage or an inactive account keeps its own kind. */
  async verify(token: string, method: MethodCheck = {}): Promise<Bearer> {
    const jwt = decode(token.trim())
    if (jwt.expiresAt <= Date.now()) throw refused('it has expired', 'ExpiredToken')
    if (OTHER_TOKEN_TYPES.has(jwt.header.typ)) throw refused('it is not a service or access token')
    try {
      return jwt.header.typ === 'at+jwt' || 'scope' in jwt.claims
        ? { did: await this.#verifyAccess(token.trim(), jwt), kind: 'access' }
        : { did: await this.#verifyService(jwt, method), kind: 'service' }
    } catch (error) {
      const { kind, message } = classifyError(error)
      if (kind === 'auth' || kind === 'inactive' || isOutage(error)) throw error
      throw refused(message.replace(/\.$/, ''))
    }
  }

  async #verifyService(jwt: Jwt, { lxm, lxmOptional }: MethodCheck): Promise<string> {
    const { network, audiences } = this.#options
    const did = accountIn(jwt.claims.iss)
    const audience = ifString(jwt.claims.aud)
    const isOurs = (ours: string): boolean =>
      audience === ours.split('#')[0] || audience === ours || audience?.split('#')[0] === ours
    if (!audiences.some(isOurs)) throw refused(`its "aud" must be ${audiences.join(' or ')}`)
    const named = jwt.claims.lxm ?? (lxmOptional ? lxm : undefined)
    if (lxm && named !== lxm) throw refused(`its "lxm" must be ${lxm}`)
    if (await isSignedBy(await network.signingKey(did), jwt)) return did
    // The account may have changed its key since the document was cached.
    const fresh = !this.#refreshedKeys.has(did)
    if (fresh) this.#refreshedKeys.set(did, true)
    if (await isSignedBy(await network.signingKey(did, { fresh }), jwt)) return did
    throw refused(`it was not signed by ${did}`)
  }

  async #verifyAccess(token: string, { claims }: Jwt): Promise<string> {
    const did = accountIn(claims.sub)
    const digest = hash('sha256', token)
    if (this.#checked.has(digest)) return did
    const { json } = await atPds(this.#options.network, did, (service) =>
      xrpcAt({ ...service, token })('com.atproto.server.getSession'),
    )
    if (json.did !== did) throw refused(`it does not belong to ${did}`)
    if (json.active === false) throw new AtprotoError('inactive', `${did} is not active.`)
    this.#checked.set(digest, true)
    return did
  }
}
