import { type Forum, ForumError, type ForumErrorKind } from '@atbb/forum'
import { LinkQueryError } from '@atbb/indexer'

/** The body of a refusal. The link routes have no `error` in theirs. */
export type ErrorForm = 'named' | 'plain'

export const ERROR_NAMES: Record<number, string> = {
  400: 'InvalidRequest',
  401: 'AuthenticationRequired',
  403: 'Forbidden',
  404: 'NotFound',
  413: 'PayloadTooLarge',
  429: 'RateLimitExceeded',
  503: 'Unavailable',
}

export interface Refusal {
  status: number
  message: string
  retryAfterMs?: number | undefined
}

export class BodyTooLarge extends Error implements Refusal {
  readonly status = 413

  constructor(maxBytes: number) {
    super(`The request's body is larger than ${maxBytes / 1024 / 1024} MB.`)
  }
}

export function refuse(kind: ForumErrorKind, message: string): never {
  throw new ForumError(kind, message)
}

/** What a caller may be told of an error. Anything unforeseen goes only to the log. */
export function refusalOf(forum: Forum, error: unknown): Refusal {
  if (error instanceof ForumError || error instanceof BodyTooLarge) return error
  if (error instanceof LinkQueryError) return { status: 400, message: error.message }
  forum.log.error({ err: error }, 'An API request failed')
  return { status: 503, message: 'The forum could not answer. Try again shortly.' }
}

export const CORS_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
}

export function retryHeader({ status, retryAfterMs }: Refusal): Record<string, string> {
  if (status !== 429 && retryAfterMs === undefined) return {}
  return { 'retry-after': String(Math.max(1, Math.ceil((retryAfterMs ?? 60_000) / 1000))) }
}

export function refusalResponse(refusal: Refusal, form: ErrorForm = 'named'): Response {
  const { status, message } = refusal
  const body = form === 'named' ? { error: ERROR_NAMES[status], message } : { message }
  const headers = {
    ...CORS_HEADERS,
    ...retryHeader(refusal),
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  }
  return new Response(JSON.stringify(body), { status, headers })
}
