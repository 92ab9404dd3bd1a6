import type { Generated } from 'kysely'

// What is private names accounts by DID and posts by URI or key, never by id, so it outlives a rebuild.

export interface UploadTable {
  did: string
  /** The hash of its bytes. */
  id: string
  expiresAt: number
  size: number
  mimeType: string
  width: number
  height: number
  bytes: Uint8Array<ArrayBuffer>
}

export interface ReadingTables {
  preference: { did: string; view: string; sort: string; theme: string; caughtUpAt: number }
  /** `readAt` is the `sortAt` of the newest post that they have been shown. */
  readMarker: { did: string; topicKey: number; readAt: number }
  bookmark: { id: Generated<number>; did: string; uri: string }
  draft: { owner: string; place: string; savedAt: number; json: string }
  /** An image that waits for its post to be sent. */
  upload: UploadTable
  /** Where an imported post stood on its first forum. */
  oldPath: { path: string; uri: string }
  /** The blobs of every stored record. Triggers keep it. */
  blobUse: { cid: string; recordId: number }
}
