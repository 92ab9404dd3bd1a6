import { type Params, statement } from '@atbb/db'
import { DAY_MS } from '../core/durations.ts'
import type { Forum } from '../core/forum.ts'
import { grants } from '../members/permissions.ts'
import type { AuthorFacts, Facts } from '../visibility/facts.ts'
import { permissionsAt } from '../visibility/rule.ts'

export const POSTING_WINDOW_MINUTES = 10
export const POSTING_WINDOW_MS = POSTING_WINDOW_MINUTES * 60_000
const NEW_MEMBER_DAYS = 3
export const NEW_MEMBER_POSTS_PER_WINDOW = 15
const POSTS_PER_WINDOW = 100

const selectRecent = statement(
  (q, $: Params<{ authorId: number; from: number; to: number; most: number }>) =>
    q
      .selectFrom('post')
      .select('judgedAt')
      .where('authorId', '=', $('authorId'))
      .where('judgedAt', '>', $('from'))
      .where('judgedAt', '<=', $('to'))
      .orderBy('judgedAt', 'desc')
      .limit($('most')),
)

/** How many posts the author may write in one window. Undefined when there is no limit. */
export function postingLimit(
  forum: Forum,
  facts: Facts,
  author: AuthorFacts,
  time: number,
): number | undefined {
  if (!forum.rateLimits || !author.membership || author.isForum) return undefined
  if (grants(permissionsAt(facts.structure, author, time), 'moderatePosts')) return undefined
  const isNew = time - author.membership.joinedAt < NEW_MEMBER_DAYS * DAY_MS
  return isNew ? NEW_MEMBER_POSTS_PER_WINDOW : POSTS_PER_WINDOW
}

/**
 * When the author's posts in the window up to `time` reached the network, newest first. Deleted
 * posts count. So does a backlog, at the pace it was written rather than the pace it was read.
 */
export function recentPostTimes(
  forum: Forum,
  authorId: number,
  time: number,
  most: number,
): number[] {
  const window = { authorId, from: time - POSTING_WINDOW_MS, to: time, most }
  return forum.db.all(selectRecent, window).map(({ judgedAt }) => judgedAt)
}
