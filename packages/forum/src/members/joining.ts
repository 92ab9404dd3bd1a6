import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanText } from '../core/input.ts'
import { admit } from './admission.ts'
import { type Allowance, DAY_MS, HOUR_MS, spend } from './allowance.ts'
import { applicationStatus, apply, forgetApplication, wasRemoved } from './applications.ts'
import { departureOf } from './departures.ts'
import { redeemInvite } from './invites.ts'
import { can, ensureMember, loadViewer } from './viewer.ts'

export const MAX_APPLICATION_NOTE = 1000

// Each admission is a write by the forum's account, whose PDS allows about 1,600 an hour.
const ARRIVALS: Allowance = {
  name: 'arrivals',
  most: 1000,
  windowMs: HOUR_MS,
  refusal: 'A great many people are joining just now.',
}
const RETURNS: Allowance = {
  name: 'returns',
  most: 3,
  windowMs: DAY_MS,
  refusal: 'You have left and joined again several times today.',
}

export interface JoinInput {
  /** An invitation's code, or its link. */
  code?: string | undefined
  /** For whoever reads the application, if it comes to one. */
  note?: string | undefined
}

export interface JoinResult {
  status: 'member' | 'pending'
}

/** Admits the account as the forum's policy allows. Joining twice changes nothing. */
export function join(forum: Forum, did: string, input: JoinInput = {}): JoinResult {
  return forum.db.transaction(() => {
    const viewer = loadViewer(forum, did)
    if (viewer.ban) ensureMember(viewer)
    if (viewer.isMember) return { status: 'member' }
    const note = cleanText(input.note ?? '', 'Your note', MAX_APPLICATION_NOTE)
    const { joining } = forum.structure().settings
    const isWaiting = applicationStatus(forum, did) === 'pending'
    const inviter = input.code?.trim() ? redeemInvite(forum, input.code, did) : undefined
    if (joining === 'invite' && !inviter && !isWaiting)
      throw new ForumError('forbidden', 'You need an invitation to join this forum.')
    if (!isWaiting) spend(forum, ARRIVALS, forum.did)
    const invitedBy = inviter?.did === forum.did ? undefined : inviter?.did
    const doorIsOpen = joining === 'open' || (joining === 'invite' && inviter !== undefined)
    // An invitation from someone who could approve the application is that approval.
    if (!can(inviter, 'manageMembers') && (!doorIsOpen || wasRemoved(forum, did))) {
      apply(forum, did, note, invitedBy)
      return { status: 'pending' }
    }
    if (departureOf(forum, did)) spend(forum, RETURNS, did)
    forgetApplication(forum, did)
    admit(forum, did, invitedBy)
    return { status: 'member' }
  })
}
