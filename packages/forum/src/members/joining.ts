import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { defaultRole } from '../structure/model.ts'
import { putMembership } from './roster.ts'
import { ensureMember, loadViewer } from './viewer.ts'

export interface JoinResult {
  status: 'member'
}

/** Admits the account as the forum's policy allows. Joining twice changes nothing. */
export function join(forum: Forum, did: string): JoinResult {
  return forum.db.transaction(() => {
    const viewer = loadViewer(forum, did)
    if (viewer.ban) ensureMember(viewer)
    if (viewer.isMember) return { status: 'member' }
    const structure = forum.structure()
    if (structure.settings.joining !== 'open')
      throw new ForumError('forbidden', 'This forum is not open to everyone.')
    const role = defaultRole(structure)
    if (!role) throw new ForumError('unavailable', 'This forum has no role for new members.')
    putMembership(forum, { did, role })
    return { status: 'member' }
  })
}
