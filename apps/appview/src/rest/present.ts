import { parseRecordUri } from '@atbb/atproto'
import { datetimeOf, type Reader } from '@atbb/forum'
import { INVALID_HANDLE } from '@atbb/forum/members'
import {
  type PostInTopic,
  type PostView,
  parentRefOf,
  postHref,
  postsById,
  type ReplyView,
  sourcesOf,
  type TopicView,
} from '@atbb/forum/posts'
import type * as v from 'valibot'
import type { Call } from '../http/endpoint.ts'
import type { Comment, Post } from './schemas.ts'

type PostJson = v.InferOutput<typeof Post>
type CommentJson = v.InferOutput<typeof Comment>
type Shared = Omit<CommentJson, 'post' | 'parent' | 'deleted'>

export function viewerState({ viewer }: Reader, { viewerVote }: PostView): Shared['viewer'] {
  if (!viewerVote) return viewer && {}
  return { vote: viewerVote.direction > 0 ? 'up' : 'down', voteUri: viewerVote.uri }
}

function shared(call: Call, post: PostView, body = ''): Shared {
  const { uri, cid, author, score, href, origin } = post
  const createdAt = datetimeOf(post.sortAt)
  const viewer = viewerState(call, post)
  const { did, handle } = author
  return { uri, cid, did, handle, body, score, createdAt, href, origin, viewer }
}

export function presentPosts(call: Call, topics: TopicView[]): PostJson[] {
  const ids = topics.map(({ id }) => id)
  const posts = postsById(call.forum, ids, { viewer: call.viewer })
  const sources = sourcesOf(call.forum, topics)
  return topics.flatMap(({ id, title, url, tags, replyCount, href }) => {
    const post = posts.get(id)
    if (!post) return []
    const heading = { title, url, topics: tags, commentCount: replyCount, href }
    return Object.assign(shared(call, post, sources.get(id)?.text), heading)
  })
}

function placeholder({ uri, sortAt }: ReplyView): Shared & { deleted: true } {
  return {
    uri,
    cid: '',
    did: parseRecordUri(uri)?.did ?? '',
    handle: INVALID_HANDLE,
    body: '',
    score: 0,
    createdAt: datetimeOf(sortAt),
    href: postHref(uri),
    deleted: true,
  }
}

export function presentComments(call: Call, topic: TopicView, replies: ReplyView[]): CommentJson[] {
  const posts = replies.flatMap(({ post }) => post ?? [])
  const sources = sourcesOf(call.forum, posts)
  return replies.map((reply) => ({
    ...(reply.post ? shared(call, reply.post, sources.get(reply.id)?.text) : placeholder(reply)),
    post: topic.uri,
    parent: reply.parentUri ?? null,
  }))
}

/** Replies from many topics, which come without their threads. */
export function presentLooseComments(call: Call, replies: PostInTopic[]): CommentJson[] {
  const ids = replies.map(({ post }) => post.id)
  const posts = postsById(call.forum, ids, { viewer: call.viewer })
  const sources = sourcesOf(call.forum, [...posts.values()])
  return replies.map(({ post, topic }) => {
    const source = sources.get(post.id)
    return {
      ...shared(call, posts.get(post.id) ?? post, source?.text),
      post: topic.uri,
      parent: (post.parentId !== topic.id && parentRefOf(source)?.uri) || null,
    }
  })
}
