import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import type { Forum } from '@atbb/forum'
import Provider, { type KoaContextWithOIDC } from 'oidc-provider'
import ServerChallenge from 'oidc-provider/lib/helpers/challenge.js'
import { configurationFor, SCOPE, secretsOf } from './configuration.ts'
import { originOf } from './origin.ts'

export interface AuthorizationServer {
  fetch(request: Request): Promise<Response>
  /** One that the token endpoint accepts in a proof. None is required. */
  nonce(): string
}

/** The provider speaks to Node's own classes, and learns its address from a proxy's headers. */
async function toIncoming(forum: Forum, request: Request): Promise<IncomingMessage> {
  const { pathname, search } = new URL(request.url)
  const { host, protocol } = originOf(forum, request.url)
  const body = Buffer.from(await request.arrayBuffer())
  const incoming = new IncomingMessage(new Socket())
  incoming.method = request.method
  incoming.url = pathname + search
  incoming.headers = {
    ...Object.fromEntries(request.headers),
    // No app has a secret, so this could only be the Basic credential of a proxy.
    authorization: undefined,
    'content-length': String(body.length),
    'x-forwarded-host': host,
    'x-forwarded-proto': protocol.slice(0, -1),
  }
  incoming.complete = true
  incoming.push(body)
  incoming.push(null)
  return incoming
}

function toResponse({ status, response, body, oidc }: KoaContextWithOIDC): Response {
  const headers = new Headers({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY' })
  for (const [name, values = []] of Object.entries(response.headers))
    if (name !== 'content-length')
      for (const value of [values].flat()) headers.append(name, String(value))
  if (typeof body !== 'object' || body === null)
    return new Response(typeof body === 'string' && body ? body : null, { status, headers })
  // An app learns from `sub` who has signed in, on a refresh too.
  const sub = 'access_token' in body ? oidc.entities.AccessToken?.accountId : undefined
  // The provider would also list OpenID's scopes, which are never granted here.
  const scopes = 'scopes_supported' in body && { scopes_supported: [SCOPE] }
  return Response.json({ ...body, ...scopes, sub }, { status, headers })
}

export function createAuthorizationServer(forum: Forum): AuthorizationServer {
  const secrets = secretsOf(forum)
  const provider = new Provider(forum.publicUrl, configurationFor(forum, secrets))
  const nonces = new ServerChallenge(Buffer.from(secrets.nonceSecret, 'hex'), 'DPoP')
  const responses = new WeakMap<IncomingMessage, Response>()
  provider.proxy = true
  provider.on('server_error', (_, err) => forum.log.error({ err }, "An app's sign-in failed"))
  provider.use(async (ctx: KoaContextWithOIDC, next) => {
    await next()
    ctx.respond = false
    responses.set(ctx.req, toResponse(ctx))
  })
  const handle = provider.callback()
  return {
    async fetch(request) {
      const incoming = await toIncoming(forum, request)
      const outgoing = new ServerResponse(incoming)
      await handle(incoming, outgoing)
      return responses.get(incoming) ?? new Response(null, { status: outgoing.statusCode })
    },
    nonce: () => nonces.nextChallenge(),
  }
}
