import { type MembershipTable, type Params, statement } from '@atbb/db'
import type { RecordValue } from '@atbb/indexer'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf, type StrongRef } from '../core/records.ts'
import { changed, earlierField, type Timeline } from '../core/timeline.ts'
import { membershipKey } from './membership-key.ts'

// Writes to the roster. The callers have checked that they may be made.

const selectMemberships = statement((q, $: Params<{ did: string }>) =>
  q
    .selectFrom('account')
    .innerJoin('membership', 'membership.accountId', 'account.id')
    .selectAll('membership')
    .where('did', '=', $('did')),
)

export function membershipOf(forum: Forum, did: string): MembershipTable | undefined {
  return forum.db.all(selectMemberships, { did }).find(({ current }) => current)
}

/** The forum's record, which every post, vote and membership names. */
export function forumRef(forum: Forum): StrongRef {
  const { ref } = forum.structure().settings
  if (!ref)
    throw new ForumError(
      'unavailable',
      'This forum has not been set up yet. Its admin must run "atbb init".',
    )
  return ref
}

export interface Admission {
  did: string
  role: StrongRef
  invitedBy?: string | undefined
  /** Now, for a new member. */
  joinedAt?: number | undefined
  /** For a member who comes back, so that their old posts are judged as they were. */
  formerRoles?: Timeline<string> | undefined
}

/** A member's record with this role, and all that it said before. */
export function membershipFields(forum: Forum, admission: Admission): RecordValue {
  const { did, role } = admission
  const before = membershipOf(forum, did)
  const known: Timeline<string> = before
    ? JSON.parse(before.timeline)
    : (admission.formerRoles ?? { earlier: [], present: role.uri })
  const joinedAt = datetimeOf(admission.joinedAt ?? before?.joinedAt ?? forum.now())
  return {
    ...(before && forum.indexer.record(before.id)?.value),
    did,
    forum: forumRef(forum),
    role: { uri: role.uri, cid: role.cid },
    invitedBy: before?.invitedBy ?? admission.invitedBy,
    joinedAt,
    createdAt: joinedAt,
    ...earlierField(changed(known, role.uri, forum.now()), (uri) => ({ role: uri })),
  }
}

/** Admits an account with a role, or changes a member's role. */
export function putMembership(forum: Forum, admission: Admission): void {
  const rkey = membershipOf(forum, admission.did)?.rkey ?? membershipKey(admission.did)
  forum.outbox.put(COLLECTIONS.membership, rkey, membershipFields(forum, admission))
}

/** Takes an account off the roster, and with it its posts and votes, until it joins again. */
export function deleteMembership(forum: Forum, did: string): void {
  forum.db.transaction(() => {
    for (const { rkey } of forum.db.all(selectMemberships, { did }))
      forum.outbox.delete(COLLECTIONS.membership, rkey)
  })
}
