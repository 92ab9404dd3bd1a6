import { AtprotoError } from '../errors.ts'
import { ifString, isObject, type JsonObject } from '../json.ts'
import type { Reply, XrpcCall } from '../network/xrpc.ts'
import { parseRecordUri, type RecordPath, recordUri } from '../syntax/identifiers.ts'

export interface StoredRecord {
  uri: string
  cid: string
  value: JsonObject
}

export interface ListedRecord extends StoredRecord {
  rkey: string
}

const PAGE_SIZE = 100
const MAX_PAGE_BYTES = 16 * 2 ** 20
const PAGE_TIMEOUT_MS = 60_000
/** Ten million records: a listing that goes on longer is one that never ends. */
const MAX_PAGES = 100_000

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof AtprotoError && error.code === code
}

export async function queryRev(call: XrpcCall, did: string): Promise<string> {
  return (await call('com.atproto.sync.getLatestCommit', { params: { did } })).rev()
}

export async function queryRecord(
  call: XrpcCall,
  { did, collection, rkey }: RecordPath,
): Promise<StoredRecord | undefined> {
  try {
    const params = { repo: did, collection, rkey }
    const reply = await call('com.atproto.repo.getRecord', { params })
    const value = reply.object('value').json
    return { uri: recordUri(did, collection, rkey), cid: reply.text('cid'), value }
  } catch (error) {
    if (hasCode(error, 'RecordNotFound')) return undefined
    throw error
  }
}

/** A collection's records, oldest key first, holding one page at a time. */
export async function* queryRecords(
  call: XrpcCall,
  did: string,
  collection: string,
): AsyncGenerator<ListedRecord, void> {
  let cursor: string | undefined
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await queryPage(call, { repo: did, collection, cursor }, PAGE_SIZE)
    const records = page.list('records')
    const next = ifString(page.json.cursor)
    if (records.length > 0 && next && next === cursor) break
    for (const { uri, cid, value } of records.filter(isObject)) {
      if (typeof uri !== 'string' || typeof cid !== 'string' || !isObject(value)) continue
      // A PDS speaks only for the repository that was asked about.
      const path = parseRecordUri(uri)
      if (path?.did !== did || path.collection !== collection) continue
      yield { uri, cid, rkey: path.rkey, value }
    }
    if (!next || records.length === 0) return
    cursor = next
  }
  throw new AtprotoError('server', `The PDS of ${did} lists ${collection} without end.`)
}

/** Asks for fewer records when a page of very large ones passes the size limit. */
async function queryPage(
  call: XrpcCall,
  params: Record<string, string | undefined>,
  limit: number,
): Promise<Reply> {
  try {
    return await call('com.atproto.repo.listRecords', {
      params: { ...params, limit: String(limit), reverse: 'true' },
      maxBytes: MAX_PAGE_BYTES,
      timeoutMs: PAGE_TIMEOUT_MS,
    })
  } catch (error) {
    if (limit === 1 || !hasCode(error, 'ResponseTooLarge')) throw error
    return queryPage(call, params, Math.ceil(limit / 10))
  }
}
