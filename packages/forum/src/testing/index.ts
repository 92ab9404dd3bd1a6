export { type LiveAccount, type LiveForum, startLiveForum } from './live-forum.ts'
export { blankForum, didOf, OfflineForum } from './offline-forum.ts'
