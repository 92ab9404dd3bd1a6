import { recordUri } from '@atbb/atproto'
import { COLLECTIONS, datetimeOf, type Forum } from '@atbb/forum'
import {
  authorIdOf,
  clusterPosts,
  embeddedPosts,
  nearestPosts,
  newestEmbedded,
  type ScoredPost,
} from '@atbb/forum/search'
import * as v from 'valibot'
import { bodyOf, type Call, numbersOf, sizingOf } from './call.ts'
import { jsonReply, refuse } from './replies.ts'

const MAX_RESULTS = { global: 400, scoped: 1200 }
const MIN_CLUSTERED = 10
const MAX_CONCURRENT = 4
/** A model reads no further. */
const MAX_QUERY_LENGTH = 8192

const text = v.pipe(v.nullish(v.string(), ''), v.trim())
const SearchRequest = v.object({
  query: text,
  did: text,
  rkey: text,
  limit: v.nullish(v.pipe(v.number(), v.integer()), 0),
  distinct: v.nullish(v.boolean(), true),
  cluster: v.nullish(v.boolean(), false),
  include_embeddings: v.nullish(v.boolean(), false),
})
type Request = v.InferOutput<typeof SearchRequest>

function ensureCoherent({ query, did, rkey }: Request): void {
  if (!query && !did && !rkey) refuse(400, 'need at least one of: query, did, rkey')
  if (query && rkey) refuse(400, 'query and rkey are mutually exclusive')
  if (rkey && !did) refuse(400, 'rkey requires did')
}

function exampleVector(forum: Forum, { did, rkey }: Request): Float32Array {
  const id = forum.indexer.idOf(recordUri(did, COLLECTIONS.post, rkey))
  const [post] = embeddedPosts(forum, id === undefined ? [] : [id])
  return post?.document ?? refuse(400, 'post not found or has no embedding')
}

async function find(forum: Forum, request: Request): Promise<ScoredPost[]> {
  const { query, did, rkey, distinct } = request
  const most = did ? MAX_RESULTS.scoped : MAX_RESULTS.global
  const limit = request.limit > 0 ? Math.min(request.limit, most) : most
  const asked = query.slice(0, MAX_QUERY_LENGTH)
  if (!did) return nearestPosts(forum, { to: asked, limit, distinct })
  const authorId = authorIdOf(forum, did) ?? refuse(400, 'unknown did')
  if (!query && !rkey) return newestEmbedded(forum, authorId, limit)
  return nearestPosts(forum, { to: asked || exampleVector(forum, request), limit, authorId })
}

async function answer({ forum, token }: Call, request: Request): Promise<Response> {
  const posts = await find(forum, request)
  const clustered =
    (request.cluster || (!request.query && !request.rkey)) && posts.length >= MIN_CLUSTERED
  const [sizing, languages, clusters] = await Promise.all([
    sizingOf(forum, token !== undefined),
    forum.embeddings.analyser.detectLanguages(posts.map((post) => post.text)),
    clustered ? clusterPosts(forum, posts) : undefined,
  ])
  const membership = new Map(
    clusters?.flatMap(({ members, topics }, id) =>
      members.map((at) => [at, { cluster_id: id, topics }]),
    ),
  )
  const body = {
    results: posts.map((post, at) => ({
      did: post.did,
      handle: post.handle ?? undefined,
      collection: COLLECTIONS.post,
      rkey: post.rkey,
      text: post.text,
      score: -post.similarity,
      created_at: datetimeOf(post.sortAt),
      detected_lang: languages[at] || undefined,
      ...membership.get(at),
      embedding: request.include_embeddings ? numbersOf(post.document, sizing) : undefined,
    })),
    clusters: clusters?.map(({ members, topics }, id) => {
      const [medoidIndex = 0] = members
      const medoid = posts[medoidIndex]
      return {
        id,
        size: members.length,
        topics,
        result_indices: members.toSorted((a, b) => a - b),
        medoid_index: medoidIndex,
        medoid_embedding: medoid && numbersOf(medoid.clustering, sizing),
      }
    }),
  }
  return jsonReply(body, { ...sizing.headers, 'cache-control': 'private, max-age=30' })
}

export function searchHandler(): (call: Call) => Promise<Response> {
  let running = 0
  return async (call) => {
    const request = await bodyOf(call.c, SearchRequest)
    ensureCoherent(request)
    if (running >= MAX_CONCURRENT) refuse(503, 'too many concurrent searches', 1)
    running++
    try {
      return await answer(call, request)
    } finally {
      running--
    }
  }
}
