import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { defaultRole } from '../structure/model.ts'
import { departureOf, forgetDeparture } from './departures.ts'
import { membershipOf, putMembership } from './roster.ts'

/**
 * Puts a newcomer on the roster. A former member gets their old place in the invite tree, and their
 * old role if it was below the usual one, so that leaving wipes no slate.
 */
export function admit(forum: Forum, did: string, invitedBy: string | undefined): void {
  const structure = forum.structure()
  const usual = defaultRole(structure)
  if (!usual) throw new ForumError('unavailable', 'This forum has no role for new members.')
  const former = departureOf(forum, did)
  if (!former) {
    // The tree relies on an inviter coming before whoever they invited.
    const inviterJoinedAt = membershipOf(forum, invitedBy ?? '')?.joinedAt ?? 0
    const joinedAt = Math.max(forum.now(), inviterJoinedAt + 1)
    putMembership(forum, { did, role: usual, invitedBy, joinedAt })
    return
  }
  const formerRole = structure.roles.find(({ uri }) => uri === former.roleUri)
  forgetDeparture(forum, did)
  putMembership(forum, {
    did,
    role: formerRole && formerRole.priority > usual.priority ? formerRole : usual,
    invitedBy: former.invitedBy ?? undefined,
    joinedAt: former.joinedAt,
    formerRoles: JSON.parse(former.timeline),
  })
}
