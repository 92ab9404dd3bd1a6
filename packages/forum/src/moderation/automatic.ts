import type { Forum } from '../core/forum.ts'
import type { Facts } from '../visibility/facts.ts'
import type { JudgedPost, PostFollower } from '../visibility/follower.ts'
import { POSTING_WINDOW_MINUTES, postingLimit, recentPostTimes } from './posting-limits.ts'
import { type Decision, recordAction } from './record-action.ts'

/** Each hidden post costs the forum's account a write, so a flood is stopped by one short ban. */
const FLOOD_MARGIN = 15
const FLOOD_BAN_MS = 3_600_000

/** The decisions that the forum makes by itself. They are recorded, so that a rebuild agrees. */
export function automaticModeration(forum: Forum): PostFollower {
  const decisions = new Map<string, Omit<Decision, 'createdBy'>>()

  function enforcePostingLimit({ post, record }: JudgedPost, facts: Facts): void {
    const author = facts.author(post.authorId)
    const limit = postingLimit(forum, facts, author, post.judgedAt)
    if (limit === undefined || decisions.has(author.did)) return
    const written = recentPostTimes(forum, author.id, post.judgedAt, limit + FLOOD_MARGIN).length
    if (written <= limit) return
    const reason = `Over the limit of ${limit} posts in ${POSTING_WINDOW_MINUTES} minutes.`
    const { uri } = record()
    decisions.set(uri, { action: 'hide', subject: uri, reason })
    // A new ban would cut short one that a moderator has made since.
    if (written < limit + FLOOD_MARGIN || author.bans.some(({ until }) => until > post.judgedAt))
      return
    const expiresAt = post.judgedAt + FLOOD_BAN_MS
    decisions.set(author.did, {
      action: 'ban',
      subject: author.did,
      reason,
      createdAt: post.judgedAt,
      expiresAt,
    })
  }

  function consider(judged: JudgedPost, facts: Facts): void {
    const { post, standing } = judged
    // What a backfill or an import finds was not written just now.
    if (!post.live) return
    if (judged.privileged) {
      const { uri } = judged.record()
      const createdAt = Math.max(forum.now(), post.judgedAt, post.editedAt ?? 0)
      decisions.set(uri, {
        action: 'approve',
        subject: uri,
        createdAt,
        reason: "Let in by its author's standing.",
      })
    }
    // Once a moderator has looked at a post, their word stands.
    if (standing.lastActionKey === undefined) enforcePostingLimit(judged, facts)
  }

  return {
    shown: consider,
    revised: consider,
    rolledBack: () => decisions.clear(),
    settled() {
      const made = [...decisions.values()]
      decisions.clear()
      for (const decision of made) recordAction(forum, { ...decision, createdBy: forum.did })
    },
  }
}
