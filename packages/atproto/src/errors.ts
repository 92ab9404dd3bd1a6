import { ifString, isObject } from './json.ts'

export type ErrorKind =
  | 'network'
  | 'rateLimited'
  | 'auth'
  | 'notFound'
  | 'conflict'
  | 'invalid'
  | 'inactive'
  | 'server'
  | 'unknown'

export interface ClassifiedError {
  kind: ErrorKind
  retryAfterMs?: number
  message: string
}

export interface ErrorDetails {
  retryAfterMs?: number
  /** The HTTP status, when a server answered. */
  status?: number
  /** The XRPC error name, such as `RecordNotFound`. */
  code?: string
  cause?: unknown
}

/** Every failure of this package. Its message is fit to show to a person. */
export class AtprotoError extends Error {
  override name = 'AtprotoError'
  readonly kind: ErrorKind
  readonly retryAfterMs: number | undefined
  readonly status: number | undefined
  readonly code: string | undefined

  constructor(kind: ErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? {} : { cause: details.cause })
    this.kind = kind
    this.retryAfterMs = details.retryAfterMs
    this.status = details.status
    this.code = details.code
  }
}

const BACKOFF_START_MS = 1000
const BACKOFF_MAX_MS = 5 * 60_000
/** A PDS's longest rate-limit window is a day. */
const MAX_RETRY_AFTER_MS = 24 * 3_600_000
const MIN_RETRY_AFTER_MS = 1000
const MAX_CAUSES = 8

const NAMES_BY_KIND: [ErrorKind, string][] = [
  ['auth', 'ExpiredToken InvalidToken AuthMissing AuthenticationRequired AuthFactorTokenRequired'],
  ['notFound', 'RecordNotFound RepoNotFound BlobNotFound HandleNotFound AccountNotFound NotFound'],
  ['conflict', 'InvalidSwap'],
  ['inactive', 'RepoTakendown RepoSuspended RepoDeactivated AccountTakedown AccountDeactivated'],
  ['rateLimited', 'RateLimitExceeded'],
]
const KIND_BY_NAME = new Map(
  NAMES_BY_KIND.flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind] as const)),
)
const KIND_BY_STATUS: Record<number, ErrorKind> = {
  401: 'auth',
  403: 'auth',
  404: 'notFound',
  408: 'network',
  409: 'conflict',
  410: 'notFound',
  429: 'rateLimited',
}
const NETWORK_CODE =
  /^(ECONN|EHOST|ENET|EAI_|UND_ERR_|ERR_TLS_|ERR_SSL_|CERT_)|^(ENOTFOUND|ETIMEDOUT|EPIPE)$/

export function kindOfReply(status: number, code?: string): ErrorKind {
  const known = KIND_BY_NAME.get(code ?? '') ?? KIND_BY_STATUS[status]
  return known ?? (status >= 400 && status < 500 ? 'invalid' : 'server')
}

/** The wait that a refusal's headers ask for. */
export function retryAfter(headers: unknown): number | undefined {
  const header = (name: string): string | undefined => {
    if (headers instanceof Headers) return headers.get(name) ?? undefined
    return isObject(headers) ? ifString(headers[name]) : undefined
  }
  const after = header('retry-after') ?? ''
  const waits = [
    /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
    Number(header('ratelimit-reset')) * 1000 - Date.now(),
  ]
  const wait = waits.find(Number.isFinite)
  return wait === undefined
    ? wait
    : Math.min(MAX_RETRY_AFTER_MS, Math.max(MIN_RETRY_AFTER_MS, wait))
}

/** An error and what caused it, outermost first. */
export function causesOf(error: unknown): Record<string, unknown>[] {
  const causes: Record<string, unknown>[] = []
  for (let next = error; isObject(next) && causes.length < MAX_CAUSES; next = next.cause) {
    causes.push(next)
  }
  return causes
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Sorts any error, ours or a library's, by its type, status and XRPC name. */
export function classifyError(error: unknown): ClassifiedError {
  const message = messageOf(error)
  for (const cause of causesOf(error)) {
    if (cause instanceof AtprotoError) {
      return { kind: cause.kind, retryAfterMs: cause.retryAfterMs, message: cause.message }
    }
    // XRPC clients give a status below 100 to a request that had no proper answer.
    if (typeof cause.status === 'number' && cause.status >= 400) {
      const kind = kindOfReply(cause.status, ifString(cause.error))
      const retryAfterMs = kind === 'rateLimited' ? retryAfter(cause.headers) : undefined
      return { kind, retryAfterMs, message }
    }
    const aborted = cause.name === 'TimeoutError' || cause.name === 'AbortError'
    if (aborted || NETWORK_CODE.test(ifString(cause.code) ?? ''))
      return { kind: 'network', message }
  }
  return { kind: 'unknown', message }
}

/** Whether trying again later may succeed, so that the failure says nothing about the data. */
export function isOutage(error: unknown): boolean {
  const { kind } = classifyError(error)
  return kind === 'network' || kind === 'rateLimited' || kind === 'server'
}

/** Our own error if a library wrapped one; otherwise the library's, after what was being done. */
export function toAtprotoError(error: unknown, doing: string): AtprotoError {
  for (const cause of causesOf(error)) if (cause instanceof AtprotoError) return cause
  const { kind, retryAfterMs, message } = classifyError(error)
  return new AtprotoError(kind, `${doing}: ${message}`, { retryAfterMs, cause: error })
}

/** About a second for attempt 0, doubling up to five minutes, with jitter. */
export function backoffMs(attempt: number): number {
  const ceiling = Math.min(BACKOFF_MAX_MS, BACKOFF_START_MS * 2 ** Math.max(0, attempt))
  return Math.round(ceiling * (0.75 + Math.random() / 4))
}
