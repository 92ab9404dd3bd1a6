import { itemsOf, type Params, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import { type PostView, postsById } from '../posts/post-views.ts'
import { type TopicView, topicsById } from '../posts/topic-views.ts'
import type { Reader } from '../visibility/reveal.ts'

export interface PostUnderReview {
  post: PostView
  /** Undefined when the topic is gone. */
  topic: TopicView | undefined
}

const selectIds = statement((q, $: Params<{ uris: string }>) =>
  q
    .selectFrom('uri')
    .select('id')
    .where('value', 'in', itemsOf<string>($('uris'))),
)

/** Those of the posts that the reader may read, by URI, each with its topic. */
export function postsUnderReview(
  forum: Forum,
  uris: readonly string[],
  reader: Reader,
): Map<string, PostUnderReview> {
  const ids = forum.db.all(selectIds, { uris: JSON.stringify(uris) }).map(({ id }) => id)
  const posts = [...postsById(forum, ids, reader).values()]
  const topics = topicsById(
    forum,
    posts.map(({ topicId }) => topicId),
    reader,
  )
  return new Map(posts.map((post) => [post.uri, { post, topic: topics.get(post.topicId) }]))
}
