import { AtprotoError, classifyError } from '../errors.ts'
import { ifString, isObject, type JsonObject } from '../json.ts'
import type { Network } from '../network/network.ts'
import { type Reply, type XrpcCall, xrpcAt } from '../network/xrpc.ts'
import { cidForRecord } from '../syntax/cid.ts'
import { recordUri } from '../syntax/identifiers.ts'
import {
  type ListedRecord,
  queryRecord,
  queryRecords,
  queryRev,
  type StoredRecord,
} from './queries.ts'
import type { BatchResult, RepoWrite, RepoWriter, WriteResult } from './repo-writer.ts'

export interface Connection {
  did: string
  call: XrpcCall
}

type RecordKey = Pick<RepoWrite, 'collection' | 'rkey'>

const WRITE_TIMEOUT_MS = 20_000
export const BULK_TIMEOUT_MS = 60_000

/** The repository methods, over whatever authenticated connection a subclass provides. */
export abstract class XrpcWriter implements RepoWriter {
  abstract readonly did: string
  protected abstract connect(): Promise<Connection>

  async getRecord(collection: string, rkey: string): Promise<StoredRecord | undefined> {
    const { did, call } = await this.connect()
    return queryRecord(call, { did, collection, rkey })
  }

  async *listRecords(collection: string): AsyncGenerator<ListedRecord, void> {
    const { did, call } = await this.connect()
    yield* queryRecords(call, did, collection)
  }

  async createRecord(collection: string, rkey: string, record: JsonObject): Promise<WriteResult> {
    const reply = await this.#write('createRecord', { collection, rkey, record }).catch((error) =>
      this.#explain(error, [{ collection, rkey }]),
    )
    return this.#result(reply, { collection, rkey })
  }

  async putRecord(
    collection: string,
    rkey: string,
    record: JsonObject,
    { swapCid }: { swapCid?: string | null } = {},
  ): Promise<WriteResult> {
    const reply = await this.#write('putRecord', { collection, rkey, record, swapRecord: swapCid })
    return this.#result(reply, { collection, rkey })
  }

  async deleteRecord(collection: string, rkey: string): Promise<{ rev: string }> {
    const reply = await this.#write('deleteRecord', { collection, rkey })
    return { rev: await this.#revOf(reply, { collection, rkey }, undefined) }
  }

  async applyWrites(writes: readonly RepoWrite[]): Promise<BatchResult> {
    const { did, call } = await this.connect()
    if (writes.length === 0) return { rev: await queryRev(call, did), results: [] }
    const operations = writes.map(({ action, collection, rkey, record }) => {
      return { $type: `com.atproto.repo.applyWrites#${action}`, collection, rkey, value: record }
    })
    const creates = writes.filter(({ action }) => action === 'create')
    const reply = await this.#write('applyWrites', { writes: operations }, BULK_TIMEOUT_MS).catch(
      (error) => this.#explain(error, creates),
    )
    const answers = Array.isArray(reply.json.results) ? reply.list('results') : []
    const results = writes.map(({ action, collection, rkey, record }, index) => {
      const uri = recordUri(did, collection, rkey)
      if (action === 'delete') return { uri }
      const answer = answers[index]
      const cid = isObject(answer) ? ifString(answer.cid) : undefined
      return { uri, cid: cid ?? cidForRecord({ $type: collection, ...record }) }
    })
    return { rev: reply.object('commit').rev(), results }
  }

  async uploadBlob(bytes: Uint8Array, mimeType: string): Promise<JsonObject> {
    const { call } = await this.connect()
    const request = { upload: { bytes, mimeType }, timeoutMs: BULK_TIMEOUT_MS }
    return (await call('com.atproto.repo.uploadBlob', request)).object('blob').json
  }

  async #write(method: string, input: JsonObject, timeoutMs = WRITE_TIMEOUT_MS): Promise<Reply> {
    const { did, call } = await this.connect()
    return call(`com.atproto.repo.${method}`, { input: { repo: did, ...input }, timeoutMs })
  }

  async #result(reply: Reply, key: RecordKey): Promise<WriteResult> {
    const cid = reply.text('cid')
    const uri = recordUri(this.did, key.collection, key.rkey)
    return { uri, cid, rev: await this.#revOf(reply, key, cid) }
  }

  /** A write that changes nothing makes no commit. The latest rev serves if the record still holds. */
  async #revOf(reply: Reply, key: RecordKey, cid: string | undefined): Promise<string> {
    if (reply.json.commit) return reply.object('commit').rev()
    const { did, call } = await this.connect()
    const rev = await queryRev(call, did)
    if ((await queryRecord(call, { did, ...key }))?.cid === cid) return rev
    const uri = recordUri(did, key.collection, key.rkey)
    throw new AtprotoError('conflict', `Another app changed ${uri} at the same moment.`)
  }

  /** The reference PDS answers a taken key with a bare 500, so only looking can tell. */
  async #explain(error: unknown, creates: readonly RecordKey[]): Promise<never> {
    const { kind } = classifyError(error)
    if (kind !== 'server' && !(kind === 'invalid' && creates.length === 1)) throw error
    for (const { collection, rkey } of creates) {
      const existing = await this.getRecord(collection, rkey).catch(() => Promise.reject(error))
      if (!existing) continue
      throw new AtprotoError('conflict', `${existing.uri} exists already.`, { cause: error })
    }
    throw error
  }
}

export class ConnectedWriter extends XrpcWriter {
  readonly did: string
  readonly #call: XrpcCall

  constructor({ did, call }: Connection) {
    super()
    this.did = did
    this.#call = call
  }

  protected async connect(): Promise<Connection> {
    return { did: this.did, call: this.#call }
  }
}

/** Writes with an access token, which goes only to the PDS that the DID document names. */
export function bearerWriter(network: Network, did: string, accessToken: string): RepoWriter {
  const call: XrpcCall = async (nsid, request) => {
    const url = await network.resolvePds(did)
    return xrpcAt({ url, fetch: network.fetch, token: accessToken })(nsid, request)
  }
  return new ConnectedWriter({ did, call })
}
