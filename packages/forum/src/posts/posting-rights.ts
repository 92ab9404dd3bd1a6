import type { PostState } from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { areStaffPermissions } from '../members/permissions.ts'
import { ensureMember, type Viewer } from '../members/viewer.ts'
import {
  POSTING_WINDOW_MINUTES,
  POSTING_WINDOW_MS,
  postingLimit,
  recentPostTimes,
} from '../moderation/posting-limits.ts'
import type { Board } from '../structure/model.ts'
import { Facts } from '../visibility/facts.ts'
import { boardOf, type Candidate, checkLock, judge } from '../visibility/rule.ts'
import { blankStanding } from '../visibility/standing.ts'

// Forms ask the visibility rule beforehand, so that a member hears why before anything is written.

export type Destination = { board: Board } | { topicId: number }

export interface PostingRight {
  allowed: boolean
  /** Why not, or that the post will wait for a moderator. */
  notice: string | undefined
}

const NOTICES: Partial<Record<PostState, string>> = {
  inactive: 'Your account is not active.',
  outsider: 'Join the forum first.',
  banned: 'You are banned from this forum.',
  forbidden: 'Your role may not post here.',
  locked: 'This topic is locked.',
  held: "A moderator reads new members' first posts before they show.",
  orphan: 'This topic is no longer on the forum.',
}

/** Whether the topic is locked, or the board lets none but staff write this. */
function isForStaff(facts: Facts, { isTopic, author, topic }: Candidate): boolean {
  if (!topic) return false
  if (!isTopic && checkLock(facts, author, topic, facts.now) !== 'passes') return true
  const { structure } = facts
  const roles = boardOf(structure, topic)?.access.present[isTopic ? 'topicRoles' : 'replyRoles']
  const permissionsOf = (uri: string): string[] =>
    structure.roleByUri.get(uri)?.permissions.present ?? []
  return roles?.every((uri) => areStaffPermissions(permissionsOf(uri))) ?? false
}

function rightBy(facts: Facts, viewer: Viewer, to: Destination): PostingRight {
  if (!viewer.isMember) return { allowed: false, notice: NOTICES.outsider }
  const standing = blankStanding()
  const post = {
    isTopic: 'board' in to,
    author: facts.author(viewer.id),
    judgedAt: facts.now,
    editedAt: null,
    standing,
    topic:
      'board' in to
        ? { ownBoardId: to.board.id, standing, visible: true }
        : facts.topic(to.topicId),
  }
  const { state } = judge(facts, post)
  if (state === 'visible' && viewer.viaApp && isForStaff(facts, post))
    return { allowed: false, notice: 'Only staff may post here, and never through an app.' }
  return { allowed: state === 'visible' || state === 'held', notice: NOTICES[state] }
}

/** Whether a post that the viewer wrote now would be let in. */
export function postingRight(forum: Forum, viewer: Viewer, to: Destination): PostingRight {
  return rightBy(new Facts(forum), viewer, to)
}

/** The same, for a new topic in each board. */
export function boardRights(forum: Forum, viewer: Viewer): Map<Board, PostingRight> {
  const facts = new Facts(forum)
  return new Map(facts.structure.boards.map((board) => [board, rightBy(facts, viewer, { board })]))
}

function ensureWithinLimit(forum: Forum, viewer: Viewer): void {
  const facts = new Facts(forum)
  const limit = postingLimit(forum, facts, facts.author(viewer.id), facts.now)
  if (limit === undefined) return
  const oldest = recentPostTimes(forum, viewer.id, facts.now, limit)[limit - 1]
  if (oldest === undefined) return
  const retryAfterMs = oldest + POSTING_WINDOW_MS - facts.now
  const message = `You can write ${limit} posts in ${POSTING_WINDOW_MINUTES} minutes. Try again in ${Math.ceil(retryAfterMs / 60_000)} min.`
  throw new ForumError('rateLimited', message, { retryAfterMs })
}

export function ensureMayPost(forum: Forum, viewer: Viewer, to: Destination): void {
  ensureMember(viewer)
  const { allowed, notice = 'You may not post here.' } = postingRight(forum, viewer, to)
  if (!allowed) throw new ForumError('forbidden', notice)
  ensureWithinLimit(forum, viewer)
}

export function ensureMayEdit(forum: Forum, viewer: Viewer, topicId: number): void {
  ensureMember(viewer)
  const facts = new Facts(forum)
  const topic = facts.topic(topicId)
  const lock = topic && checkLock(facts, facts.author(viewer.id), topic, facts.now)
  if (lock === 'locked' || (lock === 'privileged' && viewer.viaApp)) {
    throw new ForumError('forbidden', 'This topic is locked, so its posts cannot be edited.')
  }
}
