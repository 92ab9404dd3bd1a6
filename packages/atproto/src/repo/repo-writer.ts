import type { JsonObject } from '../json.ts'
import type { ListedRecord, StoredRecord } from './queries.ts'

export interface RepoWrite {
  action: 'create' | 'update' | 'delete'
  collection: string
  rkey: string
  record?: JsonObject
}

export interface WriteResult {
  uri: string
  cid: string
  rev: string
}

export interface BatchResult {
  rev: string
  results: { uri: string; cid?: string }[]
}

/** One account's repository, whichever way the account signed in. */
export interface RepoWriter {
  readonly did: string
  getRecord(collection: string, rkey: string): Promise<StoredRecord | undefined>
  listRecords(collection: string): AsyncIterable<ListedRecord>
  /** Fails with the kind `conflict` if the key is taken. */
  createRecord(collection: string, rkey: string, record: JsonObject): Promise<WriteResult>
  /** With `swapCid`, fails with `conflict` unless that is the present version (null: none). */
  putRecord(
    collection: string,
    rkey: string,
    record: JsonObject,
    options?: { swapCid?: string | null },
  ): Promise<WriteResult>
  deleteRecord(collection: string, rkey: string): Promise<{ rev: string }>
  /** All of the writes in one commit, or none. A PDS takes 200 writes and 1 MB. */
  applyWrites(writes: readonly RepoWrite[]): Promise<BatchResult>
  /** Gives the blob as it goes into a record. */
  uploadBlob(bytes: Uint8Array, mimeType: string): Promise<JsonObject>
}
