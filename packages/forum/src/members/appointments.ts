import type { Forum } from '../core/forum.ts'
import { roleNamed } from '../structure/lookup.ts'
import { actAs, ensureMayGrant, ensureOutranks } from './authority.ts'
import { ensureNotLastOwner, memberNamedBy } from './departures.ts'
import { putMembership } from './roster.ts'
import type { Viewer } from './viewer.ts'

/** Gives a role to a member of lower rank, or steps down to a lower role oneself. */
export function setMemberRole(
  forum: Forum,
  viewer: Viewer,
  input: { member: string; role: string },
): void {
  actAs(forum, viewer, 'manageRoles', (actor) => {
    const member = memberNamedBy(forum, input.member)
    const role = roleNamed(forum, input.role)
    if (member.did !== actor.did) ensureOutranks(actor, member)
    ensureMayGrant(actor, role)
    if (member.role?.uri === role.uri) return
    ensureNotLastOwner(forum, member)
    putMembership(forum, { did: member.did, role })
  })
}
