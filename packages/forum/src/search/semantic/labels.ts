import { type Database, literal, type Params, statement } from '@atbb/db'
import { type Labels, VectorStore, type Where } from '@atbb/embeddings'
import type { Filters, PostFacts } from '../keyword/facets.ts'

const LABELS = ['topic', 'author', 'board', 'minute', 'opensTopic'] as const
export type PostLabel = (typeof LABELS)[number]

/** Search by meaning within a tag covers this many of its topics: the most recently active. */
const MAX_TAGGED = 20_000

const selectTagged = statement((q, $: Params<{ scope: number }>) =>
  q
    .selectFrom('listing')
    .select('topicId')
    .where('scope', '=', $('scope'))
    .orderBy('activeAt', 'desc')
    .limit(literal(MAX_TAGGED)),
)

/** It holds the vectors of visible posts alone, under the posts' ids. */
export function postVectors(db: Database): VectorStore<PostLabel> {
  return new VectorStore(db, LABELS)
}

function minuteOf(time: number): number {
  return Math.floor(time / 60_000)
}

export function labelsOf(post: PostFacts, boardId: number): Labels<PostLabel> {
  return {
    topic: post.topicId,
    author: post.authorId,
    board: boardId,
    minute: minuteOf(post.sortAt),
    opensTopic: Number(post.id === post.topicId),
  }
}

export function whereOf(db: Database, filters: Filters): Where<PostLabel> {
  const { tagScopes = [], topicId, since, until } = filters
  const topics = tagScopes.map(
    (scope) => new Set(db.all(selectTagged, { scope }).map((row) => row.topicId)),
  )
  if (topicId !== undefined) topics.push(new Set([topicId]))
  const dated = since !== undefined || until !== undefined
  return {
    topic: topics.length > 0 ? { in: topics.reduce((a, b) => a.intersection(b)) } : undefined,
    author: filters.authorId,
    board: filters.boardId,
    minute: dated
      ? { min: since && minuteOf(since), max: until && minuteOf(until - 1) }
      : undefined,
    opensTopic: filters.topicsOnly ? 1 : undefined,
  }
}
