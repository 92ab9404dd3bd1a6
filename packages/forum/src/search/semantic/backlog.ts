import { embedInChunks, RefusedTextError, type VectorItem } from '@atbb/embeddings'
import { plainText } from '@atbb/markup'
import type { Forum } from '../../core/forum.ts'
import { clustersApart, documentsOf, embedWhole, type PostDocument } from './documents.ts'
import type { Model } from './embeddings.ts'
import { labelsOf, postVectors } from './labels.ts'
import { dequeue, nextInQueue } from './queue.ts'

const POSTS_PER_BATCH = 16
const BACKGROUND = { background: true }

type Vectors = Pick<VectorItem<never>, 'chunks' | 'clustering'>

/** The posts that were read, and the vectors of those that could be embedded. */
export interface EmbeddedBatch {
  posts: PostDocument[]
  vectors: Map<number, Vectors>
}

async function embedPosts(
  forum: Forum,
  model: Model,
  posts: PostDocument[],
): Promise<[number, Vectors][]> {
  const { embedder } = model
  const worded = posts
    .map(({ id, text }) => ({ id, text: plainText(text) }))
    .filter(({ text }) => text)
  const texts = worded.map(({ text }) => text)
  try {
    const chunks = await embedInChunks(embedder, texts, 'document', BACKGROUND)
    const apart = clustersApart(embedder)
      ? await embedWhole(embedder, texts, 'clustering', BACKGROUND)
      : []
    return worded.map(({ id }, at) => [id, { chunks: chunks[at] ?? [], clustering: apart[at] }])
  } catch (error) {
    if (!(error instanceof RefusedTextError)) throw error
    // One post must not hold up the queue for ever, but an endpoint that refuses all is at fault.
    await embedder.embed(['ready'], 'query')
    if (posts.length > 1) {
      const singly: [number, Vectors][] = []
      for (const post of posts) singly.push(...(await embedPosts(forum, model, [post])))
      return singly
    }
    forum.log.warn(
      { did: posts[0]?.did, rkey: posts[0]?.rkey },
      'The model refused a post; only keywords will find it',
    )
    return []
  }
}

export function nextBatch(forum: Forum): PostDocument[] {
  return forum.db.snapshot(() => documentsOf(forum.db, nextInQueue(forum.db, POSTS_PER_BATCH)))
}

export async function embedBatch(
  forum: Forum,
  model: Model,
  posts: PostDocument[],
): Promise<EmbeddedBatch> {
  return { posts, vectors: new Map(await embedPosts(forum, model, posts)) }
}

/** A post that was hidden meanwhile gets no vector, and one that was edited stays in the queue. */
export function storeBatch({ db }: Forum, model: Model, { posts, vectors }: EmbeddedBatch): void {
  const cids = new Map(posts.map(({ id, cid }) => [id, cid]))
  db.transaction(() => {
    const same = documentsOf(db, [...cids.keys()]).filter(({ id, cid }) => cids.get(id) === cid)
    const items = same.toReversed().flatMap((post) => {
      const embedded = vectors.get(post.id)
      const labels = labelsOf(post, post.boardId)
      return embedded ? { id: post.id, version: post.cid, labels, ...embedded } : []
    })
    postVectors(db).put(model.index.space, items)
    dequeue(
      db,
      same.map(({ id }) => id),
    )
  })
}
