import { hash } from 'node:crypto'
import type { Forum } from '@atbb/forum'
import type { Viewer } from '@atbb/forum/members'
import type { Context } from 'hono'
import { spendAsAccount, spendOnCostly } from '../limits/request-limits.ts'
import { authenticate } from './credentials.ts'
import { CORS_HEADERS, type ErrorForm, refusalOf, refusalResponse } from './errors.ts'

export interface Call<Caller extends Viewer | undefined = Viewer | undefined> {
  forum: Forum
  c: Context
  viewer: Caller
}

/** A reply that is not JSON, or that needs headers of its own. */
export class Content {
  readonly body: string
  readonly headers: Record<string, string>

  constructor(type: string, body: string, headers: Record<string, string> = {}) {
    this.body = body
    this.headers = { 'content-type': type, ...headers }
  }

  static text(body: string, headers?: Record<string, string>): Content {
    return new Content('text/plain; charset=utf-8', body, headers)
  }

  static json(value: object, headers?: Record<string, string>): Content {
    return new Content('application/json', JSON.stringify(value), headers)
  }
}

/** One REST route or XRPC method. */
export interface Endpoint {
  verb: 'GET' | 'POST' | 'DELETE'
  path: string
  /** The XRPC method that it is or stands for. Without one, it ignores credentials. */
  lxm?: string | undefined
  /** It answers no guest. */
  needsCredential?: boolean | undefined
  /** It counts against the tighter limit. */
  costly?: boolean | undefined
  errorForm?: ErrorForm | undefined
  answer(call: Call): Promise<object | undefined> | object | undefined
}

const COMMON_HEADERS = { ...CORS_HEADERS, 'x-content-type-options': 'nosniff' }

function privateResponse({ body, headers }: Content): Response {
  return new Response(body, {
    headers: { ...COMMON_HEADERS, ...headers, 'cache-control': 'private, no-store' },
  })
}

/** A cache may keep it but must ask each time, so that what a moderator hides goes at once. */
function publicResponse(c: Context, { lxm }: Endpoint, content: Content): Response {
  const etag = `"${hash('sha1', content.body, 'base64url')}"`
  const headers = {
    ...COMMON_HEADERS,
    ...(lxm && { vary: 'Authorization, Cookie' }),
    'cache-control': 'public, no-cache',
    ...content.headers,
    etag,
  }
  const known = c.req.header('if-none-match')
  return known?.includes(etag) || known === '*'
    ? new Response(null, { status: 304, headers })
    : new Response(content.body, { headers })
}

/** Credentials, limits, caching and errors, the same for every endpoint. */
export async function serveEndpoint(
  forum: Forum,
  c: Context,
  endpoint: Endpoint,
): Promise<Response> {
  const { lxm, path } = endpoint
  const writes = endpoint.verb !== 'GET'
  try {
    const lxmOptional = !path.startsWith('/xrpc/')
    const actor = lxm ? await authenticate(forum, c, { lxm, lxmOptional, writes }) : undefined
    const viewer = actor?.viewer
    if (viewer) spendAsAccount(forum, c, viewer.did, writes)
    if (endpoint.costly) spendOnCostly(forum, c, viewer?.did)
    const answer = await endpoint.answer({ forum, c, viewer })
    if (!answer) return new Response(null, { headers: COMMON_HEADERS })
    const content = answer instanceof Content ? answer : Content.json(answer)
    return viewer || writes ? privateResponse(content) : publicResponse(c, endpoint, content)
  } catch (error) {
    return refusalResponse(refusalOf(forum, error), endpoint.errorForm)
  }
}

export function preflightResponse(c: Context): Response {
  const headers = {
    ...CORS_HEADERS,
    'access-control-allow-methods': 'GET, HEAD, POST, DELETE',
    // A wildcard would not cover Authorization.
    'access-control-allow-headers':
      c.req.header('access-control-request-headers') ?? 'Authorization, Content-Type',
    'access-control-max-age': '86400',
  }
  return new Response(null, { status: 204, headers })
}
