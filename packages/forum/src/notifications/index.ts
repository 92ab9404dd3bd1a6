export type { NotificationKind } from '@atbb/db'
export {
  listNotifications,
  MAX_UNREAD_COUNT,
  markNotificationsRead,
  markPostsSeen,
  type NotificationView,
  unreadCount,
} from './inbox.ts'
export { type LiveListener, LiveUpdates } from './live.ts'
export {
  listWatches,
  setWatch,
  WATCH_SETTINGS,
  type Watch,
  type WatchSetting,
  watchSetting,
} from './watches.ts'
