import { setTimeout as sleep } from 'node:timers/promises'
import { backoffMs, classifyError } from '../errors.ts'
import type { JsonObject } from '../json.ts'
import type { Network } from '../network/network.ts'
import { type Service, type XrpcCall, xrpcAt } from '../network/xrpc.ts'
import { atPds } from './public-reads.ts'
import { queryRecords, queryRev } from './queries.ts'

export interface RepositoryRecord {
  collection: string
  rkey: string
  cid: string
  value: JsonObject
}

export interface Repository {
  /** Read before any record, so that none of them can outrank a newer event. */
  rev: string
  /** Ends normally only when it has given every record. */
  records: AsyncIterable<RepositoryRecord>
}

/** One window of a hosted PDS's limit on requests. */
const MAX_RATE_LIMIT_WAIT_MS = 5 * 60_000 + 5000
const RATE_LIMIT_ATTEMPTS = 3

/** Reads the given collections of a repository; `com.example.*` names all under a prefix. */
export function readRepository(
  network: Network,
  did: string,
  { collections }: { collections: readonly string[] },
): Promise<Repository> {
  return atPds(network, did, async (service) => {
    const call = xrpcAt(service)
    const rev = await queryRev(call, did)
    const names = await expand(call, did, collections)
    return { rev, records: readCollections(service, did, names) }
  })
}

async function expand(call: XrpcCall, did: string, wanted: readonly string[]): Promise<string[]> {
  const prefixes = wanted.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1))
  const names = new Set(wanted.filter((name) => !name.endsWith('*')))
  if (prefixes.length === 0) return [...names]
  const reply = await call('com.atproto.repo.describeRepo', { params: { repo: did } })
  for (const name of reply.list('collections')) {
    if (typeof name === 'string' && prefixes.some((start) => name.startsWith(start)))
      names.add(name)
  }
  return [...names]
}

async function* readCollections(
  service: Service,
  did: string,
  collections: string[],
): AsyncGenerator<RepositoryRecord, void> {
  const call = waitingOutRateLimits(xrpcAt(service))
  for (const collection of collections) {
    for await (const { rkey, cid, value } of queryRecords(call, did, collection)) {
      yield { collection, rkey, cid, value }
    }
  }
}

/** Starting over after a rate limit would meet it again at the same place. */
function waitingOutRateLimits(call: XrpcCall): XrpcCall {
  return async (nsid, request) => {
    for (let attempt = 1; ; attempt++) {
      try {
        return await call(nsid, request)
      } catch (error) {
        const { kind, retryAfterMs = backoffMs(attempt) } = classifyError(error)
        const worthWaiting = kind === 'rateLimited' && retryAfterMs <= MAX_RATE_LIMIT_WAIT_MS
        if (!worthWaiting || attempt === RATE_LIMIT_ATTEMPTS) throw error
        await sleep(retryAfterMs)
      }
    }
  }
}
