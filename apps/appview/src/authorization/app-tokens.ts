import type { Forum } from '@atbb/forum'
import { type AppToken, findAppToken } from '@atbb/forum/apps'
import { type Actor, signedInActor } from '@atbb/forum/members'
import type { Context } from 'hono'
import { refuse } from '../http/errors.ts'

/** An app's tokens have no dots, unlike the JWTs of a PDS. */
const APP_CREDENTIAL = /^(?:DPoP|Bearer)\s+([\w-]+)$/i

function tokenIn(c: Context): string | undefined {
  return APP_CREDENTIAL.exec(c.req.header('authorization') ?? '')?.[1]
}

/** The token that a request names, whether or not it has proved its right to it. */
export function appTokenOf(forum: Forum, c: Context): AppToken | undefined {
  const token = tokenIn(c)
  return token ? findAppToken(forum, token) : undefined
}

/** Undefined unless the request has an app's token. One that does not hold throws a `ForumError`. */
export async function appActor(forum: Forum, c: Context): Promise<Actor | undefined> {
  const token = tokenIn(c)
  if (!token) return undefined
  const { viewer, keyThumbprint } =
    findAppToken(forum, token) ??
    refuse('unauthenticated', 'The token is unknown, expired or revoked.')
  // Under the word "Bearer" too: otherwise binding a token to a key would protect nothing.
  if (keyThumbprint) {
    const { faultInProof } = await import('./proof.ts')
    const { method, url } = c.req
    const fault = await faultInProof(forum, {
      method,
      url,
      proof: c.req.header('dpop'),
      token,
      keyThumbprint,
    })
    if (fault) refuse('unauthenticated', `The DPoP proof ${fault}.`)
  }
  return signedInActor(forum, viewer)
}
