import { datetimeOf, type Forum, type Reader } from '@atbb/forum'
import {
  type PostInTopic,
  type PostSource,
  type PostView,
  parentRefOf,
  postsById,
  type ReplyView,
  replyCounts,
  sourcesOf,
  type TopicView,
} from '@atbb/forum/posts'
import type { space } from '@atbb/lexicon/xrpc'
import { viewerState } from '../rest/present.ts'
import type { Json } from './method.ts'
import { author, datetimeIf, imageUrl } from './present-forum.ts'

type TopicJson = Json<space.atbb.feed.defs.PostView>
type CommentJson = Json<space.atbb.feed.defs.CommentView>
type Thread = NonNullable<Json<space.atbb.feed.defs.ThreadComment>['replies']>[number]
type Body = Omit<CommentJson, 'post' | 'parent'>

/** A request's `Call` is one. */
export type Audience = Reader & { forum: Forum }

export function embed(forum: Forum, post: PostView): Body['embed'] {
  if (!post.images?.length) return undefined
  const images = post.images.map(({ cid, alt, width, height }) => ({
    thumb: imageUrl(forum, 'feed_thumbnail', post.author.did, cid),
    fullsize: imageUrl(forum, 'feed_fullsize', post.author.did, cid),
    alt,
    aspectRatio: width && height ? { width, height } : undefined,
  }))
  return { images }
}

function body(to: Audience, post: PostView, source: PostSource | undefined, replyCount = 0): Body {
  const { record = {}, text = '', indexedAt = post.sortAt } = source ?? {}
  return {
    uri: post.uri,
    cid: post.cid,
    author: author(to.forum, post.author),
    record,
    content: text,
    contentFacets: Array.isArray(record.facets) ? record.facets : undefined,
    embed: embed(to.forum, post),
    labels: post.labels,
    origin: post.origin,
    createdAt: datetimeOf(post.sortAt),
    indexedAt: datetimeOf(indexedAt),
    editedAt: datetimeIf(post.editedAt),
    href: post.href,
    state: post.state === 'visible' ? undefined : post.state,
    hiddenReason: post.hiddenReason,
    stats: { upvotes: post.up, downvotes: post.down, score: post.score, replyCount },
    viewer: viewerState(to, post),
  }
}

/** By the topic's id, in two statements however many there are. */
export function topicViews(to: Audience, topics: TopicView[]): Map<number, TopicJson> {
  const ids = topics.flatMap(({ id, answerId }) => (answerId ? [id, answerId] : id))
  const posts = postsById(to.forum, ids, to)
  const sources = sourcesOf(to.forum, topics)
  const views = new Map<number, TopicJson>()
  for (const { id, title, url, tags, board, pinned, locked, href, ...topic } of topics) {
    const post = posts.get(id)
    if (!post) continue
    const { uri, cid, name, slug } = board
    const heading = { title, url, tags, board: { uri, cid, name, slug }, pinned, locked, href }
    const answer = posts.get(topic.answerId ?? 0)?.uri
    const opening = body(to, post, sources.get(id), topic.replyCount)
    views.set(id, Object.assign(opening, heading, { answer, activeAt: datetimeOf(topic.activeAt) }))
  }
  return views
}

export function topicList(to: Audience, topics: TopicView[]): TopicJson[] {
  return [...topicViews(to, topics).values()]
}

function comment(
  to: Audience,
  { post, topic }: PostInTopic,
  source: PostSource | undefined,
  replyCount: number | undefined,
): CommentJson {
  return Object.assign(body(to, post, source, replyCount), {
    post: { uri: topic.uri, cid: topic.cid },
    parent: post.parentId === topic.id ? undefined : parentRefOf(source),
  })
}

/** Posts of either kind, each with its topic, in a fixed number of statements. */
export function feedItems(
  to: Audience,
  items: PostInTopic[],
): Json<space.atbb.feed.defs.FeedItem>[] {
  const topics = topicViews(to, [...new Set(items.map(({ topic }) => topic))])
  const ids = items.flatMap(({ post, topic }) => (post.id === topic.id ? [] : post.id))
  const replies = postsById(to.forum, ids, to)
  const sources = sourcesOf(to.forum, [...replies.values()])
  const counts = replyCounts(to.forum, [...replies.values()])
  return items.flatMap(({ post: { id }, topic }) => {
    const view = topics.get(topic.id)
    const post = replies.get(id)
    if (!view) return []
    return {
      post: view,
      comment: post && comment(to, { post, topic }, sources.get(id), counts.get(id)),
    }
  })
}

function postsIn(replies: ReplyView[]): PostView[] {
  return replies.flatMap(({ post, replies }) => [...(post ? [post] : []), ...postsIn(replies)])
}

export function threads(to: Audience, topic: TopicView, tops: ReplyView[]): Thread[] {
  const sources = sourcesOf(to.forum, postsIn(tops))

  function thread({ id, uri, post, absence, replyCount, ...reply }: ReplyView): Thread {
    const replies = reply.replies.length > 0 ? reply.replies.map(thread) : undefined
    const below = { replies, hasMore: reply.hasMore || undefined }
    if (post) {
      const view = comment(to, { post, topic }, sources.get(id), replyCount)
      return { $type: 'space.atbb.feed.defs#threadComment', comment: view, ...below }
    }
    if (absence === 'deleted')
      return { $type: 'space.atbb.feed.defs#notFoundComment', uri, notFound: true, ...below }
    const $type = 'space.atbb.feed.defs#blockedComment'
    return { $type, uri, blocked: true, blockedBy: 'moderator', ...below }
  }

  return tops.map(thread)
}
