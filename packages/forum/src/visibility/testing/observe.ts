import { statement } from '@atbb/db'
import type { Forum } from '../../core/forum.ts'
import { COLLECTIONS } from '../../core/records.ts'
import {
  getThread,
  listTags,
  listTopics,
  type PostView,
  postsById,
  type ReplyView,
  type TopicView,
} from '../../posts/index.ts'
import { boardIndex } from '../../structure/index.ts'
import { byUri, type Seen, type SeenReply, type SeenTopic } from './world.ts'

const postCounts = statement((q) =>
  q
    .selectFrom('postCount')
    .innerJoin('account', 'account.id', 'postCount.id')
    .select(['did', 'topics', 'replies']),
)

function contentOf(post: PostView | undefined): SeenReply['shows'] {
  return post
    ? {
        text: post.html.replace(/<[^>]*>/g, '').trim(),
        up: post.up,
        down: post.down,
        sortAt: post.sortAt,
      }
    : null
}

function seenReplies(replies: ReplyView[]): SeenReply[] {
  return replies
    .map(({ uri, post, replies }) => ({
      uri,
      shows: contentOf(post),
      replies: seenReplies(replies),
    }))
    .sort(byUri)
}

function seenTopic(forum: Forum, topic: TopicView): SeenTopic {
  const { id, uri, title, pinned, locked, replyCount, activeAt, answerId = 0 } = topic
  const posts = postsById(forum, [id, answerId])
  return {
    uri,
    title,
    shows: contentOf(posts.get(id)),
    board: topic.board.slug,
    pinned,
    locked,
    answer: answerId ? (posts.get(answerId)?.uri ?? 'one that does not show') : null,
    replyCount,
    activeAt,
    replies: seenReplies(getThread(forum, topic, { limit: 100, depth: 100 }).items),
  }
}

/** Reads a small forum through the views that pages and APIs use. */
export function observe(forum: Forum): Seen {
  const boards = boardIndex(forum).flatMap((group) => group.boards)
  const topics = boards.flatMap(
    ({ board }) => listTopics(forum, { sort: 'hot', board, limit: 100 }).items,
  )
  const counts = forum.db.all(postCounts).filter((row) => row.topics + row.replies !== 0)
  const records = [COLLECTIONS.post, COLLECTIONS.vote].flatMap(
    (collection) => forum.indexer.list(collection, { limit: 1000 }).records,
  )
  return {
    topics: topics.map((topic) => seenTopic(forum, topic)).sort(byUri),
    boards: Object.fromEntries(
      boards.map((it) => [it.board.slug, { topics: it.topicCount, replies: it.replyCount }]),
    ),
    tags: Object.fromEntries(listTags(forum).items.map(({ name, count }) => [name, count])),
    authors: Object.fromEntries(counts.map((row) => [row.did, row.topics + row.replies])),
    records: records.map(({ uri }) => uri).sort(),
  }
}
