// Filters are tokens of the full-text index, so that they narrow a search before it is ranked.

/** A private-use character. Folding removes it from text, so no post or query can forge a facet. */
const MARK = '\ue000'

/** About 99 days. The index narrows a range of dates to periods, and the post's row to the instant. */
const PERIOD_MS = 2 ** 33
/** All before the year 2000 is one period. */
const FIRST_PERIOD = 110

export interface Filters {
  /** The `listing.scope` of a board, and of tags. */
  boardId?: number | undefined
  tagScopes?: number[] | undefined
  authorId?: number | undefined
  topicId?: number | undefined
  /** Leaves replies out. */
  topicsOnly?: boolean | undefined
  /** From this instant, and before that one. */
  since?: number | undefined
  until?: number | undefined
}

export interface PostFacts {
  id: number
  topicId: number
  authorId: number
  sortAt: number
}

function periodOf(time: number): number {
  return Math.max(FIRST_PERIOD, Math.floor(time / PERIOD_MS))
}

function facet(kind: string, id: number): string {
  return `${MARK}${kind}${id}`
}

function scopeFacet(scope: number): string {
  return scope < 0 ? facet('g', -scope) : facet('b', scope)
}

const OPENS_TOPIC = facet('o', 1)

export function facetsOf(post: PostFacts, scopes: readonly number[]): string {
  const own = `${facet('a', post.authorId)} ${facet('t', post.topicId)} ${facet('p', periodOf(post.sortAt))}`
  return `${own} ${scopes.map(scopeFacet).join(' ')} ${post.id === post.topicId ? OPENS_TOPIC : ''}`
}

function periodsBetween(since: number, until: number): string {
  const first = periodOf(since)
  const length = Math.max(1, periodOf(until) - first + 1)
  return `(${Array.from({ length }, (_, index) => facet('p', first + index)).join(' OR ')})`
}

/** Full-text expressions that a post must all match to pass the filters. */
export function facetExpressions(filters: Filters, now: number): string[] {
  const { boardId, tagScopes = [], authorId, topicId, since, until } = filters
  const expressions = tagScopes.map(scopeFacet)
  if (boardId !== undefined) expressions.push(scopeFacet(boardId))
  if (authorId !== undefined) expressions.push(facet('a', authorId))
  if (topicId !== undefined) expressions.push(facet('t', topicId))
  if (filters.topicsOnly) expressions.push(OPENS_TOPIC)
  if (since !== undefined || until !== undefined) {
    expressions.push(periodsBetween(since ?? 0, Math.min(until ?? now, now)))
  }
  return expressions
}
