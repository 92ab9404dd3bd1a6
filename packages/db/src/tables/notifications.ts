export type NotificationKind =
  'reply' | 'mention' | 'watchedTopic' | 'watchedBoard' | 'answer' | 'moderation'

export type WatchLevel = 'watching' | 'muted'

/** Its key is what it is about, so that nothing is told twice. */
export interface NotificationTable {
  /** 0 for a ban. */
  postId: number
  recipientId: number
  /** 0 for the post itself, -1 for its acceptance as an answer, else a moderation action's id. */
  eventId: number
  kind: NotificationKind
  at: number
  /** 0 while its post does not show. */
  shown: number
  read: number
}

export interface NotificationTables {
  notification: NotificationTable
  /** The subject is a topic or a board. */
  watch: { subjectId: number; accountId: number; level: WatchLevel; since: number }
  /** A post, or a Bluesky post, that links to a topic. The key is a reply's until that reply arrives. */
  topicLink: { topicKey: number; recordId: number }
}
