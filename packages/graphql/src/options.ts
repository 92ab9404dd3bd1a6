import type { Indexer, RecordValue } from '@atbb/indexer'
import type { Limits } from './limits.ts'

export interface RecordAddress {
  collection: string
  rkey: string
}

export interface UploadedBlob {
  /** The blob's CID. */
  ref: string
  mimeType: string
  size: number
}

export interface Report {
  subjectUri: string
  reasonType: string
  reason?: string | undefined
}

/** Changes the viewer's repository. A record's write resolves once the index holds it. */
export interface Writer {
  put(write: RecordAddress & { action: 'create' | 'update'; record: RecordValue }): Promise<unknown>
  delete(address: RecordAddress): Promise<unknown>
  uploadBlob(bytes: Uint8Array, mimeType: string): Promise<UploadedBlob>
  report(report: Report): Promise<{ id: number; status: string; createdAt: string }>
}

/** Whoever is asking. Make one only from a verified credential. */
export interface Viewer {
  did: string
  /** Without one, they can only read. */
  writer?: Writer
  /** Asked before each message to or from their socket, which closes once the answer is no. */
  isCurrent?(): boolean
}

export const BLOB_PRESETS = ['avatar', 'banner', 'feed_thumbnail', 'feed_fullsize'] as const

export type BlobPreset = (typeof BLOB_PRESETS)[number]

export interface GraphqlOptions {
  indexer: Indexer
  /** Lexicon documents. Each record among them that the indexer stores gets a type. */
  lexicons: readonly unknown[]
  /** The collections that get mutations. None by default. */
  writable?: readonly string[]
  /** Bluesky's image CDN by default. */
  blobUrl?(preset: BlobPreset, did: string, cid: string): string
  limits?: Partial<Limits>
  /** Says what a client may be told of an error that a writer threw. By default, nothing. */
  explain?(error: unknown): { message: string; code: string } | undefined
  /** Hears of the errors that no client is told. */
  onError?(error: unknown): void
}
