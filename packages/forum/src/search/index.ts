export { SHORT_DIMENSIONS } from '@atbb/embeddings'
export type { Highlighted } from './keyword/snippet.ts'
export { MAX_QUERY_LENGTH } from './query.ts'
export { SEARCH_MODES, type SearchMode } from './ranking.ts'
export { relatedTopics, similarTopics } from './related.ts'
export {
  type HighlightedHit,
  highlightHits,
  type SearchRequest,
  type SearchResults,
  search,
} from './search.ts'
export type { EmbeddingOptions, EmbeddingStatus } from './semantic/embeddings.ts'
export {
  authorIdOf,
  clusterPosts,
  currentShortener,
  type DocumentTask,
  type EmbeddedPost,
  embeddedAfter,
  embeddedPosts,
  embedTexts,
  medoidsOf,
  nearestPosts,
  newestEmbedded,
  type ScoredPost,
} from './semantic/vector-views.ts'
export {
  type ForumSubject,
  forumSubjects,
  MAX_EXPLORED,
  type MemberSubject,
  MIN_POSTS_FOR_SUBJECTS,
  memberSubjects,
} from './subjects.ts'
export {
  type ApiToken,
  createApiToken,
  findApiToken,
  listApiTokens,
  revokeApiToken,
} from './tokens.ts'
