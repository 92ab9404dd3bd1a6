import { AtprotoError, type ErrorKind, kindOfReply, retryAfter } from '../errors.ts'
import { asList, ifString, isObject, type JsonObject, parseObject } from '../json.ts'
import { isTid } from '../syntax/tid.ts'
import type { GuardedFetch, RequestLimits } from './guarded-fetch.ts'

export interface XrpcRequest extends RequestLimits {
  params?: Record<string, string | undefined>
  /** Makes the call a procedure. `null` is one without input. */
  input?: JsonObject | null
  upload?: { bytes: Uint8Array; mimeType: string }
}

export type XrpcCall = (nsid: string, request?: XrpcRequest) => Promise<Reply>

/** A server, and the way to send it requests. */
export interface Service {
  url: string
  fetch: GuardedFetch
  token?: string
}

const MAX_QUOTED_LENGTH = 300

const WORDING: Partial<Record<ErrorKind, string>> = {
  rateLimited: 'is limiting requests',
  auth: 'did not accept the sign-in',
  notFound: 'does not have what was asked for',
  conflict: 'holds another version of the record',
  inactive: 'says that the account is not active',
  server: 'failed to handle the request',
}

/** A server's JSON answer. Reading a field that it lacks is that server's failure. */
export class Reply {
  readonly json: JsonObject
  readonly #origin: string

  constructor(json: unknown, origin: string) {
    this.#origin = origin
    if (!isObject(json)) throw this.#malformed('a JSON object')
    this.json = json
  }

  text(field: string): string {
    const value = this.json[field]
    if (typeof value !== 'string') throw this.#malformed(`"${field}"`)
    return value
  }

  rev(): string {
    const rev = this.text('rev')
    if (!isTid(rev)) throw this.#malformed('a valid "rev"')
    return rev
  }

  object(field: string): Reply {
    return new Reply(this.json[field], this.#origin)
  }

  list(field: string): unknown[] {
    if (!Array.isArray(this.json[field])) throw this.#malformed(`"${field}"`)
    return asList(this.json[field])
  }

  #malformed(missing: string): AtprotoError {
    return new AtprotoError('server', `The answer from ${this.#origin} lacks ${missing}.`)
  }
}

export async function errorFrom(response: Response, origin: string): Promise<AtprotoError> {
  const { status, headers } = response
  const body = parseObject(await response.text().catch(() => ''))
  const code = ifString(body?.error)
  const kind = kindOfReply(status, code)
  const said = (ifString(body?.message) ?? code ?? `HTTP ${status}`).replace(/\p{C}+/gu, ' ')
  const what = WORDING[kind] ?? 'refused the request'
  const message = `${origin} ${what} (${said.slice(0, MAX_QUOTED_LENGTH)}).`
  const retryAfterMs = kind === 'rateLimited' ? retryAfter(headers) : undefined
  return new AtprotoError(kind, message, { status, code, retryAfterMs })
}

/** Sends one XRPC request, and gives the response only if it is a success. */
export async function sendXrpc(
  service: Service,
  nsid: string,
  { params = {}, input, upload, timeoutMs, maxBytes }: XrpcRequest = {},
): Promise<Response> {
  const url = new URL(`/xrpc/${nsid}`, service.url)
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) url.searchParams.set(name, value)
  }
  const headers: Record<string, string> = {}
  if (service.token) headers.authorization = `Bearer ${service.token}`
  if (input || upload) headers['content-type'] = upload?.mimeType ?? 'application/json'
  const response = await service.fetch(url, {
    method: input === undefined && !upload ? 'GET' : 'POST',
    headers,
    body: upload ? new Uint8Array(upload.bytes) : input && JSON.stringify(input),
    timeoutMs,
    maxBytes,
  })
  if (!response.ok) throw await errorFrom(response, url.origin)
  return response
}

export function xrpcAt(service: Service): XrpcCall {
  return async (nsid, request) => {
    const response = await sendXrpc(service, nsid, request)
    return new Reply(parseObject(await response.text()), service.url)
  }
}
