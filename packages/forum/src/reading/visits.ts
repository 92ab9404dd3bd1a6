import type { Forum } from '../core/forum.ts'
import type { Viewer } from '../members/viewer.ts'
import { hasUnreadAbout, markPostsSeen } from '../notifications/inbox.ts'
import type { PostView } from '../posts/post-views.ts'
import type { TopicView } from '../posts/topic-views.ts'
import { markRead, readUpTo } from './read-markers.ts'

const WAIT_FOR_LOCK_MS = 10

/** A page is worth more than its note: it neither waits for a locked file, nor fails on a full one. */
function ifConvenient(forum: Forum, write: () => void): void {
  const { sqlite } = forum.db
  const usual = Number(sqlite.pragma('busy_timeout', { simple: true }))
  sqlite.exec(`pragma busy_timeout = ${WAIT_FOR_LOCK_MS}`)
  try {
    write()
  } catch (err) {
    forum.log.warn({ err }, 'Could not note what a member has read')
  } finally {
    sqlite.exec(`pragma busy_timeout = ${usual}`)
  }
}

export interface Visit {
  topic: TopicView
  /** Those that the page holds. */
  posts: readonly PostView[]
  /** It shows one corner of the topic, so what came before does not count as read. */
  isGlimpse?: boolean
}

/** Notes that the viewer was shown these posts, and returns how far they had read before. */
export function noteVisit(forum: Forum, viewer: Viewer, visit: Visit): number | undefined {
  const { topic, posts, isGlimpse } = visit
  const readAt = readUpTo(forum, viewer, topic)
  const newest = Math.max(...posts.map(({ sortAt }) => sortAt))
  const movesOn = !isGlimpse && (readAt === undefined || newest > readAt)
  const postIds = posts.map(({ id }) => id)
  const wasNotified = hasUnreadAbout(forum, viewer, postIds)
  if (!movesOn && !wasNotified) return readAt
  ifConvenient(forum, () =>
    forum.db.transaction(() => {
      if (movesOn) markRead(forum, viewer, topic, newest)
      if (wasNotified) markPostsSeen(forum, viewer, postIds)
    }),
  )
  return readAt
}
