import { AtprotoError } from '../errors.ts'
import { ifString } from '../json.ts'
import type { Network } from '../network/network.ts'
import { type Service, sendXrpc, xrpcAt } from '../network/xrpc.ts'
import { cidForBlob } from '../syntax/cid.ts'
import type { RecordPath } from '../syntax/identifiers.ts'
import { hasCode, queryRecord, queryRev, type StoredRecord } from './queries.ts'

export interface FetchedRecord extends StoredRecord {
  /** Never later than the value, so it cannot outrank an event that changed the record since. */
  rev: string
}

export interface RepoStatus {
  active: boolean
  /** Why it is not active: `deactivated`, `suspended`, `takendown`, `deleted` or another word. */
  status?: string
  rev?: string
}

const REV_ATTEMPTS = 3
const BLOB_TIMEOUT_MS = 30_000

/** Reads at an account's PDS. A failure may mean that it moved, so its document is read again. */
export async function atPds<T>(
  network: Network,
  did: string,
  read: (service: Service) => Promise<T>,
): Promise<T> {
  const url = await network.resolvePds(did)
  try {
    return await read({ url, fetch: network.fetch })
  } catch (error) {
    const current = await network.resolvePds(did, { fresh: true }).catch(() => url)
    if (current === url) throw error
    return read({ url: current, fetch: network.fetch })
  }
}

export function fetchLatestRev(network: Network, did: string): Promise<string> {
  return atPds(network, did, (service) => queryRev(xrpcAt(service), did))
}

/** Undefined only when the PDS says that there is no such record. */
export function fetchRecord(
  network: Network,
  path: RecordPath,
): Promise<FetchedRecord | undefined> {
  return atPds(network, path.did, async (service) => {
    const call = xrpcAt(service)
    let rev = await queryRev(call, path.did)
    for (let attempt = 1; ; attempt++) {
      const record = await queryRecord(call, path)
      if (!record) return undefined
      // A repository that never rests gets the rev from before the read, which is the safe side.
      const after = attempt < REV_ATTEMPTS ? await queryRev(call, path.did) : rev
      if (after === rev) return { ...record, rev }
      rev = after
    }
  })
}

/** Asks the PDS that the DID document names now, since an account's old PDS calls it inactive. */
export async function fetchRepoStatus(network: Network, did: string): Promise<RepoStatus> {
  const url = await network.resolvePds(did, { fresh: true })
  try {
    const call = xrpcAt({ url, fetch: network.fetch })
    const reply = await call('com.atproto.sync.getRepoStatus', { params: { did } })
    const { active, status, rev } = reply.json
    if (typeof active !== 'boolean') {
      throw new AtprotoError('server', `${url} did not say whether ${did} is active.`)
    }
    return { active, status: ifString(status), rev: rev === undefined ? rev : reply.rev() }
  } catch (error) {
    if (hasCode(error, 'RepoNotFound')) return { active: false, status: 'deleted' }
    throw error
  }
}

/** A blob's bytes, checked against its CID. */
export function fetchBlob(
  network: Network,
  did: string,
  cid: string,
  { maxBytes }: { maxBytes: number },
): Promise<Uint8Array> {
  return atPds(network, did, async (service) => {
    const request = { params: { did, cid }, maxBytes, timeoutMs: BLOB_TIMEOUT_MS }
    const response = await sendXrpc(service, 'com.atproto.sync.getBlob', request)
    const bytes = new Uint8Array(await response.arrayBuffer())
    if (cidForBlob(bytes) === cid) return bytes
    throw new AtprotoError('invalid', `${service.url} sent a file that does not match ${cid}.`)
  })
}
