export type { Highlighted } from './keyword/snippet.ts'
export { MAX_QUERY_LENGTH } from './query.ts'
export { SEARCH_MODES, type SearchMode } from './ranking.ts'
export {
  type HighlightedHit,
  highlightHits,
  type SearchRequest,
  type SearchResults,
  search,
} from './search.ts'
