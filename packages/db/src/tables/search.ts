import type { Generated } from 'kysely'

/** The vectors of one model. */
export interface VectorSpaceTable {
  id: Generated<number>
  model: string
  dimensions: number
  /** How many items were ever stored in it. */
  added: Generated<number>
  /** The mean vector that codes are measured from, taken when `added` was `centredAt`. */
  centre: Uint8Array | null
  centredAt: Generated<number>
  /** The axes that short vectors are taken along. Once set, it never changes. */
  projection: Uint8Array | null
}

export interface VectorTable {
  /** Rises with every write, so that other processes can follow. */
  seq: Generated<number>
  itemId: number
  spaceId: number
  /** Names the text that was embedded. */
  version: string
  /** Only its labels changed since it was first stored. */
  relabelled: number
  /** A signed byte for each dimension of each chunk. */
  chunks: Uint8Array
  /** Only for a model that embeds differently for clustering. */
  clustering: Uint8Array | null
}

export interface SearchTables {
  vectorSpace: VectorSpaceTable
  vector: VectorTable
  /** Each vector's labels and sign bits, laid out as the index holds them in memory. */
  vectorCode: { seq: number; spaceId: number; entries: Uint8Array }
  /** The words of every visible post, under the post's id. Its columns cannot be read back. */
  postSearch: { rowid: number; title: string; body: string; facets: string }
  embeddingQueue: { postId: number }
  /** The queue's length, and the space that it is filling. */
  embeddingState: { pending: number; spaceId: number | null }
  apiToken: { id: Generated<number>; name: string; tokenHash: string; createdAt: number }
}
