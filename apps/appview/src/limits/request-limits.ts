import { type Forum, ForumError } from '@atbb/forum'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cookieViewer } from '../http/credentials.ts'
import {
  BodyTooLarge,
  type Refusal,
  refusalOf,
  refusalResponse,
  retryHeader,
} from '../http/errors.ts'
import { MAX_JSON_BYTES } from '../http/input.ts'
import { clientAddress } from './client-address.ts'
import { type Allowance, Counters, RATES, type Rate, setRateHeaders } from './counters.ts'

export interface RequestLimitOptions {
  /** Believes `X-Forwarded-For`: true behind one proxy, or the number of proxies. */
  trustProxy?: boolean | number | undefined
}

/** One image in base64. */
const MAX_GRAPHQL_BYTES = 8 * 1024 * 1024

const API_PATH = /^\/(api|xrpc|links|graphql)(\/|$)/
const LINKS_PATH = /^\/(links(\/|$)|xrpc\/blue\.microcosm\.)/
/** Endpoints say for themselves that they are costly. These paths are served by others. */
const COSTLY_PATH = /^\/(search|graphql|api\/v1)(\/|$)/
const SIGN_IN_PATH = /^\/(login|oauth)(\/|$)/

/** What one request has been counted against so far. */
interface Meter {
  counters: Counters
  address: string
  spent: Allowance[]
}

const meters = new WeakMap<Context, Meter>()

/** The address that a request is counted against, while rates are limited. */
export function addressOf(c: Context): string {
  return meters.get(c)?.address ?? 'unknown'
}

/** Each rate counts a request once, whoever asks for it. */
function spend(forum: Forum, c: Context, rate: Rate, did?: string): void {
  const meter = meters.get(c)
  if (!meter || meter.spent.some((allowance) => allowance.rate === rate)) return
  const now = forum.now()
  const allowance = meter.counters.spend(rate, did ?? meter.address, now)
  meter.spent.push(allowance)
  if (allowance.remaining >= 0) return
  const retryAfterMs = allowance.resetsAt - now
  const limit = `the limit for this ${did ? 'account' : 'address'} is ${RATES[rate]} a minute`
  const message = `Too many requests: ${limit}. Try again in ${Math.ceil(retryAfterMs / 1000)} s.`
  throw new ForumError('rateLimited', message, { retryAfterMs })
}

/** Counts a request against a verified account. Past the limit it throws a `ForumError`. */
export function spendAsAccount(forum: Forum, c: Context, did: string, writes: boolean): void {
  spend(forum, c, 'account', did)
  if (writes) spend(forum, c, 'account-writes', did)
}

export function spendOnCostly(forum: Forum, c: Context, did: string | undefined): void {
  spend(forum, c, 'address-costly')
  if (did) spend(forum, c, 'account-costly', did)
}

function spendOnArrival(forum: Forum, c: Context, writes: boolean): void {
  const { path } = c.req
  spend(forum, c, 'address')
  if (writes) spend(forum, c, 'address-writes')
  if (writes && SIGN_IN_PATH.test(path)) spend(forum, c, 'address-sign-in')
  const costly = COSTLY_PATH.test(path)
  // An API counts the account itself, once it has checked the credential.
  const did = (writes || costly) && !API_PATH.test(path) ? cookieViewer(forum, c)?.did : undefined
  if (did) spendAsAccount(forum, c, did, writes)
  if (costly) spendOnCostly(forum, c, did)
}

function turnAway(c: Context, refusal: Refusal): Response {
  const { path } = c.req
  if (API_PATH.test(path) || !c.req.header('accept')?.includes('text/html'))
    return refusalResponse(refusal, LINKS_PATH.test(path) ? 'plain' : 'named')
  const headers = { ...retryHeader(refusal), 'content-type': 'text/plain; charset=utf-8' }
  return new Response(refusal.message, { status: refusal.status, headers })
}

function limitBody(c: Context, next: Next): ReturnType<MiddlewareHandler> {
  const { path } = c.req
  // The site knows who may upload images, and the semantic API has sizes of its own.
  const isOurs = API_PATH.test(path) ? !path.startsWith('/api/v1/') : SIGN_IN_PATH.test(path)
  if (!isOurs) return next()
  const maxSize = path === '/graphql' ? MAX_GRAPHQL_BYTES : MAX_JSON_BYTES
  const onError = (): Response => turnAway(c, new BodyTooLarge(maxSize))
  // A body that is left unopened gets drained, so the connection can carry the next request.
  if (Number(c.req.header('content-length')) > maxSize) return Promise.resolve(onError())
  return bodyLimit({ maxSize, onError })(c, next)
}

/** Rates and body sizes for a whole server. Mount it before everything else. */
export function requestLimits(forum: Forum, options: RequestLimitOptions = {}): MiddlewareHandler {
  const counters = forum.rateLimits ? new Counters() : undefined
  const proxies = Number(options.trustProxy ?? 0)

  function admit(c: Context, spent: Allowance[], writes: boolean): Response | undefined {
    if (!counters) return undefined
    meters.set(c, { counters, address: clientAddress(c, proxies), spent })
    try {
      spendOnArrival(forum, c, writes)
      return undefined
    } catch (error) {
      return turnAway(c, refusalOf(forum, error))
    }
  }

  return async (c, next) => {
    const writes = !/^(GET|HEAD|OPTIONS)$/.test(c.req.method)
    const spent: Allowance[] = []
    const refusal = admit(c, spent, writes) ?? (await (writes ? limitBody(c, next) : next()))
    if (refusal instanceof Response) c.res = refusal
    const [tightest] = spent.sort((a, b) => a.remaining - b.remaining)
    if (tightest) setRateHeaders(c.res.headers, tightest, forum.now())
  }
}
