import { randomInt } from 'node:crypto'
import { bound, type InviteTable, literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import { CursorFormat, END, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import { DAY_MS } from '../core/durations.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanLine, wholeNumber } from '../core/input.ts'
import { activeAccounts } from './accounts.ts'
import type { AuthorView } from './author.ts'
import { actAs, isOperator } from './authority.ts'
import { can, forumAsViewer, loadViewer, type Viewer } from './viewer.ts'

export const INVITE_LIMITS = {
  /** Within `quotaDays`. A link that expires unused, or is revoked, is given back. */
  perMember: 5,
  perManager: 1000,
  quotaDays: 30,
  usualDays: 7,
  mostDays: 90,
  note: 100,
} as const

/** No look-alikes, and one letter case: 20 of these are 99 bits. */
const CODE_LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789'
const CODE_LENGTH = 20
const MAX_PASTED_LENGTH = 2000

export interface InviteView {
  code: string
  url: string
  note: string
  createdAt: number
  expiresAt: number
  state: 'open' | 'used' | 'expired'
  usedBy: AuthorView | undefined
}

const cursors = new CursorFormat('invites', { createdAt: 'number', code: 'string' })

const insertInvite = statement((q, $: Params<InviteTable>) =>
  q.insertInto('invite').values(bound($, ['code', 'createdBy', 'note', 'createdAt', 'expiresAt'])),
)

const selectInvite = statement((q, $: Params<{ code: string }>) =>
  q.selectFrom('invite').selectAll().where('code', '=', $('code')),
)

const selectOwn = statement(
  (q, $: Params<{ did: string; createdAt: number; code: string; most: number }>) =>
    q
      .selectFrom('invite')
      .selectAll()
      .where('createdBy', '=', $('did'))
      .where(sql<boolean>`(createdAt, code) < (${$('createdAt')}, ${$('code')})`)
      .orderBy('createdAt', 'desc')
      .orderBy('code', 'desc')
      .limit($('most')),
)

const countSpent = statement((q, $: Params<{ did: string; now: number }>) =>
  q
    .selectFrom('invite')
    .select(sql<number>`count(*)`.as('count'))
    .where('createdBy', '=', $('did'))
    .where(
      'createdAt',
      '>',
      sql<number>`${$('now')} - ${literal(INVITE_LIMITS.quotaDays * DAY_MS)}`,
    )
    .where(sql<boolean>`(usedBy is not null or expiresAt > ${$('now')})`),
)

const markUsed = statement((q, $: Params<{ code: string; usedBy: string }>) =>
  q
    .updateTable('invite')
    .set({ usedBy: $('usedBy') })
    .where('code', '=', $('code')),
)

const deleteInvite = statement((q, $: Params<{ code: string }>) =>
  q.deleteFrom('invite').where('code', '=', $('code')),
)

function viewOf(forum: Forum, row: InviteTable, usedBy?: AuthorView): InviteView {
  const { code, note, createdAt, expiresAt } = row
  const state = row.usedBy ? 'used' : expiresAt > forum.now() ? 'open' : 'expired'
  return {
    code,
    url: `${forum.publicUrl}/join?code=${code}`,
    note,
    createdAt,
    expiresAt,
    state,
    usedBy,
  }
}

/** Takes the code or its whole link, however it was copied. */
function findInvite(forum: Forum, pasted: string): InviteTable {
  const text = pasted.slice(0, MAX_PASTED_LENGTH).toLowerCase()
  const code = (/code=([^&#]*)/.exec(text)?.[1] ?? text).replace(/[^a-z0-9]/g, '')
  const invite = forum.db.get(selectInvite, { code })
  if (!invite) throw new ForumError('forbidden', 'This invitation is not valid.')
  return invite
}

export function invitesLeft(forum: Forum, viewer: Viewer): number {
  if (!can(viewer, 'createPosts')) return 0
  const quota = can(viewer, 'manageMembers') ? INVITE_LIMITS.perManager : INVITE_LIMITS.perMember
  const spent = forum.db.get(countSpent, { did: viewer.did, now: forum.now() })?.count ?? 0
  return Math.max(0, quota - spent)
}

export function createInvite(
  forum: Forum,
  viewer: Viewer,
  input: { days?: number | undefined; note?: string | undefined } = {},
): InviteView {
  return actAs(forum, viewer, 'createPosts', (actor) => {
    const { usualDays, mostDays, quotaDays } = INVITE_LIMITS
    const days = wholeNumber(input.days ?? usualDays, 'The number of days', 1, mostDays)
    const note = cleanLine(input.note ?? '', 'The note', INVITE_LIMITS.note)
    if (!isOperator(forum, actor) && invitesLeft(forum, actor) === 0)
      throw new ForumError('forbidden', `You have used your invitations for ${quotaDays} days.`)
    const letters = Array.from(
      { length: CODE_LENGTH },
      () => CODE_LETTERS[randomInt(CODE_LETTERS.length)],
    )
    const createdAt = forum.now()
    const invite = {
      code: letters.join(''),
      createdBy: actor.did,
      note,
      createdAt,
      expiresAt: createdAt + days * DAY_MS,
      usedBy: null,
    }
    forum.db.run(insertInvite, invite)
    return viewOf(forum, invite)
  })
}

/** The viewer's own, newest first. */
export function listInvites(
  forum: Forum,
  viewer: Viewer,
  request: PageRequest = {},
): Page<InviteView> {
  const limit = pageSize(request)
  const before = cursors.decode(request.cursor) ?? { createdAt: END, code: '' }
  const rows = forum.db.all(selectOwn, { did: viewer.did, ...before, most: limit + 1 })
  const account = activeAccounts(
    forum,
    rows.map(({ usedBy }) => usedBy),
  )
  const views = rows.map((row) => viewOf(forum, row, account(row.usedBy)))
  return cursors.page(views, limit, (last) => last)
}

export function revokeInvite(forum: Forum, viewer: Viewer, { code }: { code: string }): void {
  actAs(forum, viewer, 'membership', (actor) => {
    const invite = findInvite(forum, code)
    if (invite.createdBy !== actor.did && !isOperator(forum, actor))
      throw new ForumError('forbidden', 'Only its maker can revoke an invitation.')
    if (invite.usedBy) throw new ForumError('invalid', 'This invitation has been used.')
    forum.db.run(deleteInvite, { code: invite.code })
  })
}

/** Throws unless the invitation can be used now. It lapses with its maker's right to invite. */
export function checkInvite(forum: Forum, pasted: string): { code: string; inviter: Viewer } {
  const { code, createdBy, usedBy, expiresAt } = findInvite(forum, pasted)
  if (usedBy) throw new ForumError('forbidden', 'This invitation has been used.')
  if (expiresAt <= forum.now()) throw new ForumError('forbidden', 'This invitation has expired.')
  const inviter = createdBy === forum.did ? forumAsViewer(forum) : loadViewer(forum, createdBy)
  if (!can(inviter, 'createPosts'))
    throw new ForumError('forbidden', 'Whoever made this invitation can no longer invite.')
  return { code, inviter }
}

/** Uses an invitation up, inside the caller's transaction, and returns who made it. */
export function redeemInvite(forum: Forum, pasted: string, usedBy: string): Viewer {
  const { code, inviter } = checkInvite(forum, pasted)
  forum.db.run(markUsed, { code, usedBy })
  return inviter
}
