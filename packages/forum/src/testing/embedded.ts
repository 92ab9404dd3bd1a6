import { setTimeout as sleep } from 'node:timers/promises'
import { type Embedder, VectorIndex } from '@atbb/embeddings'
import type { Forum } from '../core/forum.ts'
import { storeBatch } from '../search/semantic/backlog.ts'
import { documentsOf } from '../search/semantic/documents.ts'
import { postVectors } from '../search/semantic/labels.ts'

/** Starts a forum's model, and waits until every post has its vector. */
export async function untilEmbedded(
  { embeddings }: Forum,
  onWait?: (pending: number) => void,
): Promise<void> {
  embeddings.start()
  for (;;) {
    const { state, pending, error } = embeddings.status()
    if (state === 'off' || error) throw new Error(error ?? 'This forum has no model')
    if (state === 'ready' && pending === 0) return
    onWait?.(pending)
    await sleep(50)
  }
}

/** Gives posts ready-made vectors, by their ids, as if the model had made them. */
export function storeVectors(
  forum: Forum,
  embedder: Embedder,
  byPost: Map<number, Float32Array>,
): void {
  const store = postVectors(forum.db)
  const model = { embedder, index: new VectorIndex(store, store.spaceOf(embedder)) }
  const vectors = new Map(Array.from(byPost, ([id, vector]) => [id, { chunks: [vector] }]))
  storeBatch(forum, model, { posts: documentsOf(forum.db, [...byPost.keys()]).reverse(), vectors })
}
