export {
  type BlueskyPost,
  type BlueskyThread,
  BlueskyThreads,
  DEFAULT_BLUESKY_URL,
} from './bluesky-threads.ts'
export { type LinkedFrom, linkedFrom } from './linked-from.ts'
