export type { ModerationAction } from './grounds.ts'
export { type LogEntry, type LogRequest, listModActions } from './mod-log.ts'
export {
  availableActions,
  isModerator,
  MODERATION_LIMITS,
  type ModerationInput,
  type ModerationResult,
  moderate,
} from './moderate.ts'
export {
  listHeldPosts,
  listReports,
  MAX_QUEUE_COUNT,
  type QueueCounts,
  queueCounts,
  REPORT_STATUSES,
  type ReportView,
} from './queues.ts'
export { MOD_ACTIONS } from './record-action.ts'
export {
  closeReport,
  createReport,
  REPORT_REASONS,
  type ReportInput,
  type ReportReceipt,
} from './reports.ts'
export { type PostUnderReview, postsUnderReview } from './subjects.ts'
