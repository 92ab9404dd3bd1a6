export { Analyser, type Cluster, MAX_CLUSTERED } from './clusters/analyser.ts'
export type { Layout, Placement } from './clusters/layout.ts'
export { RefusedTextError } from './models/backend.ts'
export {
  defaultCacheDir,
  type Embedder,
  type EmbedderOptions,
  openEmbedder,
} from './models/embedder.ts'
export { DEFAULT_MODEL, type ModelProfile, type Task } from './models/profiles.ts'
export { chunkText, embedInChunks } from './text/chunks.ts'
export { isFunctionWord } from './text/function-words.ts'
export { dot, meanOf, normalized } from './vectors/arithmetic.ts'
export { CROPPER, SHORT_DIMENSIONS, type Shortener, shortenerFor } from './vectors/shortener.ts'
export { type Labels, type Space, type VectorItem, VectorStore } from './vectors/store.ts'
export {
  type ItemVectors,
  type LabelTest,
  type Neighbour,
  VectorIndex,
  type Where,
} from './vectors/vector-index.ts'
