import { isDid, parseIdentifier } from '@atbb/atproto'
import { type Params, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import { loadViewer, type Viewer } from './viewer.ts'

export interface Profile extends Omit<Viewer, 'permissions' | 'priority'> {
  /** The forum's own account, which holds imported posts. */
  isForum: boolean
  /** Those that show. */
  topicCount: number
  replyCount: number
}

const selectAccount = statement((q, $: Params<{ did: string; handle: string }>) =>
  q
    .selectFrom('account')
    .leftJoin('postCount', 'postCount.id', 'account.id')
    .select(['did', 'topics', 'replies'])
    .where((where) => where.or([where('did', '=', $('did')), where('handle', '=', $('handle'))]))
    .where('active', '=', 1),
)

/** A member by handle or DID, however it was pasted. Undefined for outsiders and inactive accounts. */
export function findProfile(forum: Forum, pasted: string): Profile | undefined {
  const identifier = parseIdentifier(pasted) ?? ''
  const row = forum.db.get(
    selectAccount,
    isDid(identifier) ? { did: identifier, handle: '' } : { did: '', handle: identifier },
  )
  if (!row) return undefined
  const { permissions: _, priority: __, ...member } = loadViewer(forum, row.did)
  const isForum = row.did === forum.did
  if (!member.isMember && !isForum) return undefined
  return { ...member, isForum, topicCount: row.topics ?? 0, replyCount: row.replies ?? 0 }
}
