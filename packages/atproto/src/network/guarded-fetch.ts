import type * as Undici from 'undici'
import { AtprotoError, causesOf } from '../errors.ts'
import { ifString } from '../json.ts'
import {
  isLoopbackUrl,
  isPublicAddress,
  literalAddress,
  publicLookup,
  refusal,
} from './addresses.ts'

export interface RequestLimits {
  /** For the whole exchange, the body included. */
  timeoutMs?: number
  /** For the body, after decompression. */
  maxBytes?: number
}

export type GuardedFetch = (
  input: string | URL | Request,
  init?: RequestInit & RequestLimits,
) => Promise<Response>

export interface Guard {
  /** Reach loopback and nothing else. */
  local: boolean
  /** Origins that may be private, or plain http. */
  trusted: ReadonlySet<string>
}

const DEFAULT_TIMEOUT_MS = 15_000
const DEFAULT_MAX_BYTES = 4 * 2 ** 20
const MAX_SILENCE_MS = 60_000
const MAX_REDIRECTS = 5
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const CREDENTIAL_HEADERS = ['authorization', 'cookie', 'dpop']

interface Transport {
  fetch: typeof Undici.fetch
  anywhere: Undici.Agent
  publicOnly: Undici.Agent
}

let transport: Promise<Transport> | undefined

async function loadTransport(): Promise<Transport> {
  const { Agent, fetch } = await import('undici')
  const patience = { headersTimeout: MAX_SILENCE_MS, bodyTimeout: MAX_SILENCE_MS }
  const publicOnly = new Agent({ ...patience, connect: { lookup: publicLookup } })
  return { fetch, anywhere: new Agent(patience), publicOnly }
}

/** Throws unless the guard allows this URL; otherwise says where the connection may lead. */
export function reachOf(url: URL, { local, trusted }: Guard): 'anywhere' | 'publicOnly' {
  if (url.protocol !== 'https:' && url.protocol !== 'http:') {
    throw refusal(`a ${url.protocol} URL`, 'it is not a web address')
  }
  if (local) {
    if (isLoopbackUrl(url)) return 'anywhere'
    throw refusal(url.origin, 'a local network reaches only this machine')
  }
  if (trusted.has(url.origin)) return 'anywhere'
  if (url.protocol !== 'https:') throw refusal(url.origin, 'it does not use https')
  const address = literalAddress(url)
  if (address && !isPublicAddress(address)) throw refusal(url.origin, 'its address is private')
  return 'publicOnly'
}

export function createGuardedFetch(guard: Guard): GuardedFetch {
  return async (input, init = {}) => {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, maxBytes = DEFAULT_MAX_BYTES } = init
    const request = toRequest(input, init)
    const { origin } = new URL(request.url)
    transport ??= loadTransport()
    const loaded = await transport
    const deadline = new AbortController()
    const timer = setTimeout(() => {
      const message = `${origin} did not answer within ${timeoutMs / 1000} s.`
      deadline.abort(new AtprotoError('network', message))
    }, timeoutMs).unref()
    const signal = AbortSignal.any([deadline.signal, init.signal ?? request.signal])
    try {
      const reply = await follow(request, signal, guard, loaded)
      const done = (): void => clearTimeout(timer)
      if (!reply.body) done()
      const body = reply.body && limited(reply.body.getReader(), origin, maxBytes, done)
      const response = new Response(body, { status: reply.status, headers: [...reply.headers] })
      return Object.defineProperty(response, 'url', { value: reply.url })
    } catch (error) {
      clearTimeout(timer)
      throw unreachable(origin, error)
    }
  }
}

function toRequest(input: string | URL | Request, init: RequestInit): Request {
  try {
    return new Request(input, init)
  } catch {
    // The cause is left out, since it may quote a header that holds a token.
    throw new AtprotoError('invalid', 'A request has a malformed URL or header.')
  }
}

/** Follows redirects by hand, so that every hop passes the guard. */
async function follow(
  request: Request,
  signal: AbortSignal,
  guard: Guard,
  via: Transport,
): Promise<Undici.Response> {
  const { method, redirect } = request
  const body = request.body ? await request.arrayBuffer() : undefined
  const headers = new Headers(request.headers)
  let url = new URL(request.url)
  for (let hop = 0; ; hop++) {
    const dispatcher = via[reachOf(url, guard)]
    const init = { method, body, signal, dispatcher, headers: [...headers] }
    const reply = await via.fetch(url, { ...init, redirect: 'manual' })
    const location = REDIRECTS.has(reply.status) && reply.headers.get('location')
    if (!location || redirect === 'manual') return reply
    await reply.body?.cancel()
    const next = URL.parse(location, url.href)
    if (
      !next ||
      redirect === 'error' ||
      !['GET', 'HEAD'].includes(method) ||
      hop >= MAX_REDIRECTS
    ) {
      throw new AtprotoError('invalid', `${url.origin} sent a redirect that cannot be followed.`)
    }
    if (next.origin !== url.origin) for (const name of CREDENTIAL_HEADERS) headers.delete(name)
    url = next
  }
}

function limited(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  origin: string,
  maxBytes: number,
  done: () => void,
): ReadableStream<Uint8Array> {
  let received = 0
  const cancel = async (): Promise<void> => {
    done()
    await reader.cancel().catch(() => undefined)
  }
  return new ReadableStream({
    cancel,
    async pull(controller) {
      try {
        const { value } = await reader.read()
        if (!value) {
          done()
          return controller.close()
        }
        received += value.byteLength
        if (received > maxBytes) {
          const message = `${origin} sent more than the limit of ${maxBytes} bytes.`
          throw new AtprotoError('invalid', message, { code: 'ResponseTooLarge' })
        }
        controller.enqueue(value)
      } catch (error) {
        await cancel()
        throw unreachable(origin, error)
      }
    },
  })
}

function unreachable(origin: string, error: unknown): AtprotoError {
  const causes = causesOf(error)
  for (const cause of causes) if (cause instanceof AtprotoError) return cause
  const code = causes.map((cause) => ifString(cause.code)).findLast(Boolean)
  const message = `Could not reach ${origin}${code ? ` (${code})` : ''}.`
  return new AtprotoError('network', message, { code, cause: error })
}
