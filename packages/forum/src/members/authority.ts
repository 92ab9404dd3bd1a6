import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { Role } from '../structure/model.ts'
import { EVERY_PERMISSION, type Permission } from './permissions.ts'
import { ensureCan, ensureMember, reloadViewer, type Viewer } from './viewer.ts'

/** The rank of Owners. No other role may have it. */
export const OWNER_PRIORITY = 0

/** Whether this is `forumAsViewer`: whoever runs a command. */
export function isOperator(forum: Forum, viewer: Viewer): boolean {
  return viewer.did === forum.did && viewer.priority < OWNER_PRIORITY
}

/**
 * Checks and writes under one lock. The viewer is read again, since they may have been banned or
 * demoted while their request was on its way.
 */
export function actAs<Result>(
  forum: Forum,
  viewer: Viewer,
  needs: Permission | 'membership',
  work: (actor: Viewer) => Result,
): Result {
  return forum.db.transaction(() => {
    const actor = isOperator(forum, viewer) ? viewer : reloadViewer(forum, viewer)
    if (needs === 'membership') ensureMember(actor)
    else ensureCan(actor, needs)
    return work(actor)
  })
}

export function outranks(viewer: Viewer, other: { priority: number }): boolean {
  return viewer.priority < other.priority
}

export function ensureOutranks(viewer: Viewer, other: Viewer): void {
  if (other.did === viewer.did) throw new ForumError('forbidden', 'You cannot do that to yourself.')
  if (outranks(viewer, other)) return
  const role = other.role?.name ?? 'none'
  throw new ForumError('forbidden', `Their role (${role}) is not below yours.`)
}

/** Takes a permission as a role's record spells it. */
export function holds(viewer: Viewer, permissionId: string): boolean {
  return viewer.permissions.includes(EVERY_PERMISSION) || viewer.permissions.includes(permissionId)
}

/** Only roles below one's own, with no permission that one lacks. An Owner may appoint another. */
export function mayGrant(viewer: Viewer, role: Role): boolean {
  const inRank = outranks(viewer, role) || viewer.priority === OWNER_PRIORITY
  return inRank && role.permissions.present.every((id) => holds(viewer, id))
}

export function ensureMayGrant(viewer: Viewer, role: Role): void {
  if (mayGrant(viewer, role)) return
  const why = outranks(viewer, role) ? 'has a permission that you lack' : 'is not below yours'
  throw new ForumError('forbidden', `You cannot grant the role ${role.name}: it ${why}.`)
}
