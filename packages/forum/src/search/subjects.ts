import { literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { WHOLE_FORUM } from '../posts/listings.ts'
import { inOrderOf } from '../posts/post-views.ts'
import { type PostInTopic, postsInTopics } from '../posts/posts-by-author.ts'
import { type TopicView, topicsById } from '../posts/topic-views.ts'
import { clustersOf, type PostCluster } from './semantic/clusterings.ts'

export interface ForumSubject {
  /** The most telling first. */
  words: string[]
  /** One for each topic, from 0 to 1. Topics that are alike lie close. */
  points: { x: number; y: number }[]
  /** Its most typical topics. */
  topics: TopicView[]
}

export interface MemberSubject {
  words: string[]
  posts: number
  typical: PostInTopic
}

/** The most recently active topics, and a member's newest posts, are the ones clustered. */
export const MAX_EXPLORED = 1200
const MAX_MEMBER_POSTS = 500
const TOPICS_PER_SUBJECT = 3
const SUBJECTS_PER_MEMBER = 3
/** Fewer posts or topics than this show no pattern. */
export const MIN_POSTS_FOR_SUBJECTS = 10

const selectActive = statement((q) =>
  q
    .selectFrom('listing')
    .select('topicId')
    .where('scope', '=', WHOLE_FORUM)
    .orderBy('activeAt', 'desc')
    .limit(literal(MAX_EXPLORED)),
)

const selectNewest = statement(
  (q, $: Params<{ authorId: number; topics: number; limit: number }>) =>
    q
      .selectFrom('post')
      .select(['id', 'sortAt'])
      .where('authorId', '=', $('authorId'))
      .where(sql`(parentId is null)`, '=', $('topics'))
      .where('state', '=', literal('visible'))
      .orderBy('sortAt', 'desc')
      .limit($('limit')),
)

/** Topics and replies together. */
export function newestPostsBy({ db }: Forum, authorId: number, limit: number): number[] {
  return [0, 1]
    .flatMap((topics) => db.all(selectNewest, { authorId, topics, limit }))
    .sort((a, b) => b.sortAt - a.sortAt)
    .slice(0, limit)
    .map(({ id }) => id)
}

export async function mainClustersOf(
  forum: Forum,
  authorId: number,
  minPosts = 0,
): Promise<PostCluster[]> {
  const ids = newestPostsBy(forum, authorId, MAX_MEMBER_POSTS)
  if (ids.length < minPosts) return []
  return (await clustersOf(forum, `author ${authorId}`, ids)).slice(0, SUBJECTS_PER_MEMBER)
}

/** What a member writes about most. Nothing, without the model or with few posts. */
export async function memberSubjects(forum: Forum, authorId: number): Promise<MemberSubject[]> {
  const clusters = forum.embeddings.model()
    ? await mainClustersOf(forum, authorId, MIN_POSTS_FOR_SUBJECTS)
    : []
  const medoids = postsInTopics(
    forum,
    clusters.flatMap(({ places }) => places[0]?.id ?? []),
  )
  return clusters.flatMap(({ topics, places }) => {
    const typical = medoids.find(({ post }) => post.id === places[0]?.id)
    return typical ? { words: topics, posts: places.length, typical } : []
  })
}

/** The forum's topics by subject, the largest first. Nothing, without the model or with few topics. */
export async function forumSubjects(forum: Forum): Promise<ForumSubject[]> {
  if (!forum.embeddings.model()) return []
  const ids = forum.db.all(selectActive).map(({ topicId }) => topicId)
  const clusters = await clustersOf(forum, 'forum', ids, { plot: true })
  if (clusters.flatMap(({ places }) => places).length < MIN_POSTS_FOR_SUBJECTS) return []
  const typical = clusters.map(({ places }) =>
    places.slice(0, TOPICS_PER_SUBJECT).map(({ id }) => id),
  )
  const views = topicsById(forum, typical.flat())
  return clusters.map(({ topics, places }, at) => ({
    words: topics,
    points: places,
    topics: inOrderOf(typical[at] ?? [], views),
  }))
}
