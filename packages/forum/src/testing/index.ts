export { type LiveAccount, type LiveForum, startLiveForum } from './live-forum.ts'
export { blankForum, didOf, OfflineForum } from './offline-forum.ts'
export { outline, stateOf, titles } from './outline.ts'
export { Random } from './random.ts'
