import { CORS_HEADERS } from '../http/errors.ts'

/** A refusal in Divepool's words. */
export class Refused extends Error {
  readonly status: number
  readonly retryAfterSeconds: number | undefined

  constructor(status: number, message: string, retryAfterSeconds?: number) {
    super(message)
    this.status = status
    this.retryAfterSeconds = retryAfterSeconds
  }
}

export function refuse(status: number, message: string, retryAfterSeconds?: number): never {
  throw new Refused(status, message, retryAfterSeconds)
}

export const HEADERS = {
  ...CORS_HEADERS,
  'x-content-type-options': 'nosniff',
  vary: 'Authorization',
}

export function jsonReply(body: object, headers: Record<string, string>): Response {
  return Response.json(body, { headers: { ...HEADERS, 'cache-control': 'no-store', ...headers } })
}

export function refusalReply(
  { status, message, retryAfterSeconds }: Refused,
  form: 'text' | 'json',
): Response {
  const headers = {
    ...HEADERS,
    'content-type': form === 'json' ? 'application/json' : 'text/plain; charset=utf-8',
    'cache-control': 'no-store',
    ...(retryAfterSeconds !== undefined && { 'retry-after': String(retryAfterSeconds) }),
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
  }
  return new Response(form === 'json' ? JSON.stringify({ error: message }) : message, {
    status,
    headers,
  })
}
