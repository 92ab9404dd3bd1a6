export {
  type BlueskyPost,
  type BlueskyThread,
  BlueskyThreads,
} from './bluesky-threads.ts'
export { type LinkedFrom, linkedFrom } from './linked-from.ts'
