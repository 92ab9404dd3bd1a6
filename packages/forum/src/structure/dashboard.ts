import type { AgentStatus } from '@atbb/atproto'
import { type Params, statement } from '@atbb/db'
import { type IndexStatus, type Refusal, readStatus } from '@atbb/indexer'
import { DAY_MS } from '../core/durations.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { actAs } from '../members/authority.ts'
import { can, ensureMember, type Viewer } from '../members/viewer.ts'
import type { WaitingWrite } from '../outbox/outbox.ts'

const ACTIVITY_DAYS = 30
const LISTED = 20

export interface DayOfActivity {
  /** Midnight, UTC. */
  start: number
  topics: number
  replies: number
}

export interface Dashboard {
  stream: IndexStatus
  account: AgentStatus
  /** The newest first. */
  refusals: Refusal[]
  /** The oldest writes, with those that the PDS refused; `count` leaves those out. */
  outbox: { count: number; writes: WaitingWrite[] }
  /** Visible posts on each day up to today. */
  activity: DayOfActivity[]
}

const selectActivity = statement((q, $: Params<{ first: number }>) =>
  q.selectFrom('activity').selectAll().where('day', '>=', $('first')),
)

const deleteAbandoned = statement((q) => q.deleteFrom('outbox').where('abandoned', '=', 1))

function isAdmin(viewer: Viewer | undefined): boolean {
  return (
    can(viewer, 'manageCategories') || can(viewer, 'manageRoles') || can(viewer, 'manageMembers')
  )
}

function ensureAdmin(viewer: Viewer): void {
  ensureMember(viewer)
  if (!isAdmin(viewer)) throw new ForumError('forbidden', 'Only admins can do that.')
}

function recentActivity(forum: Forum): DayOfActivity[] {
  const first = Math.floor(forum.now() / DAY_MS) - ACTIVITY_DAYS + 1
  const rows = forum.db.all(selectActivity, { first })
  return Array.from({ length: ACTIVITY_DAYS }, (_, offset) => {
    const row = rows.find(({ day }) => day === first + offset)
    return {
      start: (first + offset) * DAY_MS,
      topics: row?.topics ?? 0,
      replies: row?.replies ?? 0,
    }
  })
}

export function getDashboard(forum: Forum, viewer: Viewer): Dashboard {
  ensureAdmin(viewer)
  return {
    stream: readStatus(forum.db),
    account: forum.agent.status,
    refusals: forum.indexer.refusals({ limit: LISTED }).refusals,
    outbox: { count: forum.outbox.waitingCount(), writes: forum.outbox.waiting(LISTED) },
    activity: recentActivity(forum),
  }
}

/** Forgets the writes that the PDS refused for good. Those that still wait are never dropped. */
export function dismissAbandonedWrites(forum: Forum, viewer: Viewer): number {
  return actAs(forum, viewer, 'membership', (actor) => {
    ensureAdmin(actor)
    return forum.db.run(deleteAbandoned).changes
  })
}
