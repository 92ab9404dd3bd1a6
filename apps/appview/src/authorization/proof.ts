import { hash } from 'node:crypto'
import type { Forum } from '@atbb/forum'
import { isFreshProof } from '@atbb/forum/apps'
import { calculateJwkThumbprint, EmbeddedJWK, jwtVerify } from 'jose'
import { originOf } from './origin.ts'

/** How far a proof's time may lie from ours, either way. */
const WINDOW_SECONDS = 300
const MAX_PROOF_LENGTH = 4096

export interface ProvedRequest {
  method: string
  url: string
  proof: string | undefined
  token: string
  keyThumbprint: string
}

/** Without its query, and with a socket's scheme read as HTTP's. */
function addressOf(url: unknown): string | undefined {
  const parsed = URL.parse(String(url).replace(/^ws/, 'http'))
  return parsed ? parsed.origin + parsed.pathname : undefined
}

/** Says what is wrong with a request's DPoP proof. A good one is remembered, and good only once. */
export async function faultInProof(
  forum: Forum,
  request: ProvedRequest,
): Promise<string | undefined> {
  const { method, url, proof, token, keyThumbprint } = request
  if (!proof || proof.length > MAX_PROOF_LENGTH) return 'is missing'
  const verified = await jwtVerify(proof, EmbeddedJWK, {
    algorithms: ['ES256'],
    typ: 'dpop+jwt',
  }).catch(() => undefined)
  const key = verified?.protectedHeader.jwk
  if (!key) return 'is not a JWT of type dpop+jwt, signed with ES256 by its own key'
  const { jti, htm, htu, iat, ath } = verified.payload
  if ((await calculateJwkThumbprint(key)) !== keyThumbprint)
    return "is not signed by the token's key"
  if (ath !== hash('sha256', token, 'base64url')) return 'is for another token'
  const address = originOf(forum, url).origin + new URL(url).pathname
  if (htm !== method || addressOf(htu) !== address) return `is not for ${method} ${address}`
  if (iat === undefined || Math.abs(iat - forum.now() / 1000) > WINDOW_SECONDS)
    return `was not made within ${WINDOW_SECONDS} seconds of now`
  if (typeof jti !== 'string' || !jti) return 'has no jti'
  return isFreshProof(forum, keyThumbprint + jti, 2 * WINDOW_SECONDS)
    ? undefined
    : 'was used before'
}
