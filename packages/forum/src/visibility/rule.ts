import type { PostState } from '@atbb/db'
import { periodStart, valueAt } from '../core/timeline.ts'
import { EVERY_PERMISSION, grants } from '../members/permissions.ts'
import { type Board, boardAfterMerges, type Structure } from '../structure/model.ts'
import type { AuthorFacts, Facts, TopicFacts } from './facts.ts'
import { inForce, periodAt, type Standing } from './standing.ts'

// The one visibility rule. It depends on what the repositories hold and on when each record
// arrived, and never on the order in which the index learnt of it.

export interface Candidate {
  isTopic: boolean
  author: AuthorFacts
  judgedAt: number
  editedAt: number | null
  standing: Standing
  /** The topic that it is, or is in. */
  topic: TopicFacts | undefined
}

export interface Judgement {
  state: PostState
  /** It is let in only by something that its author may lose, and has no approval yet. */
  privileged?: boolean
}

/** The board that a topic stood in at a time, or stands in now. */
export function boardOf(
  structure: Structure,
  topic: TopicFacts,
  time = Number.POSITIVE_INFINITY,
): Board | undefined {
  const boardId = topic.standing.moves.findLast(({ at }) => at <= time)?.boardId ?? topic.ownBoardId
  return boardAfterMerges(structure, structure.boardById.get(boardId), time)
}

export function permissionsAt(structure: Structure, author: AuthorFacts, time: number): string[] {
  const role = author.membership && structure.roleByUri.get(valueAt(author.membership.role, time))
  return role ? valueAt(role.permissions, time) : []
}

/** Why nothing that the author wrote at these times may show, if so. Votes need no more than this. */
export function objectionToAuthor(
  facts: Facts,
  author: AuthorFacts,
  ...times: (number | null)[]
): PostState | undefined {
  if (!author.active) return 'inactive'
  if (author.isForum) return undefined
  if (!author.membership) return 'outsider'
  const banned =
    inForce(author.bans, facts.now)?.hidePosts || times.some((time) => periodAt(author.bans, time))
  return banned ? 'banned' : undefined
}

type Check = 'passes' | 'privileged' | 'forbidden' | 'locked' | 'held'

function checkAccess(facts: Facts, post: Candidate, topic: TopicFacts): Check {
  const { author, judgedAt, isTopic } = post
  const permissions = permissionsAt(facts.structure, author, judgedAt)
  if (!author.membership || !grants(permissions, isTopic ? 'createTopics' : 'createPosts'))
    return 'forbidden'
  const board = boardOf(facts.structure, topic, judgedAt)
  const roles = board && valueAt(board.access, judgedAt)[isTopic ? 'topicRoles' : 'replyRoles']
  if (!roles) return 'passes'
  const listed = roles.includes(valueAt(author.membership.role, judgedAt))
  if (!listed && !permissions.includes(EVERY_PERMISSION)) return 'forbidden'
  return grants(permissions, 'moderatePosts') ? 'privileged' : 'passes'
}

export function checkLock(
  facts: Facts,
  author: AuthorFacts,
  topic: TopicFacts,
  time: number,
): Check {
  if (!periodAt(topic.standing.locks, time)) return 'passes'
  return grants(permissionsAt(facts.structure, author, time), 'lockTopics')
    ? 'privileged'
    : 'locked'
}

function checkQueue(facts: Facts, { author, judgedAt }: Candidate): Check {
  const { holdFirstPosts } = facts.structure.settings
  const count = valueAt(holdFirstPosts, judgedAt)
  if (count === 0 || facts.hadApprovals(author.id, count, judgedAt)) return 'passes'
  const exempt =
    grants(permissionsAt(facts.structure, author, judgedAt), 'moderatePosts') ||
    facts.hadPosts(author.id, count, periodStart(holdFirstPosts, judgedAt))
  return exempt ? 'privileged' : 'held'
}

/** The checks that an approval answers. */
function checksOf(facts: Facts, post: Candidate, topic: TopicFacts): Check[] {
  const { author, judgedAt, editedAt } = post
  if (author.isForum) return []
  const { approvedAt = -1 } = post.standing
  const checks: Check[] = []
  if (approvedAt < judgedAt) {
    checks.push(checkAccess(facts, post, topic))
    if (!post.isTopic) checks.push(checkLock(facts, author, topic, judgedAt))
    checks.push(checkQueue(facts, post))
  }
  if (editedAt !== null && approvedAt < editedAt)
    checks.push(checkLock(facts, author, topic, editedAt))
  return checks
}

export function judge(facts: Facts, post: Candidate): Judgement {
  const { standing, topic } = post
  if (post.author.active && standing.withdrawn) return { state: 'withdrawn' }
  const objection = objectionToAuthor(facts, post.author, post.judgedAt, post.editedAt)
  if (objection) return { state: objection }
  if (standing.hidden) return { state: 'hidden' }
  if (!topic) return { state: 'orphan' }
  const checks = checksOf(facts, post, topic)
  const failed = checks.find((check) => check !== 'passes' && check !== 'privileged')
  if (failed) return { state: failed }
  const placed = post.isTopic ? boardOf(facts.structure, topic) !== undefined : topic.visible
  return placed
    ? { state: 'visible', privileged: checks.includes('privileged') }
    : { state: 'orphan' }
}
