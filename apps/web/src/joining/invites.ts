import {
  can,
  createInvite,
  ensureMember,
  INVITE_LIMITS,
  type InviteView,
  invitesLeft,
  listInvites,
  revokeInvite,
} from '@atbb/forum/members'
import { Hono } from 'hono'
import { numberIn, type Refused, refusalNotice, submit, typed } from '../admin/submit.ts'
import {
  type Form,
  page,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import {
  badge,
  button,
  count,
  emptyState,
  type Html,
  heading,
  html,
  nextPage,
  personLink,
  postButton,
  selectField,
  textField,
  time,
  withQuery,
} from '../ui/index.ts'

const PAGE = '/invites'
const LIFETIMES = [1, 7, 30].map((days) => ({ value: String(days), label: count(days, 'day') }))

function inviteRow({ code, url, note, state, usedBy, expiresAt }: InviteView): Html {
  const label = html`<strong dir="auto">${note || 'Invitation'}</strong>`
  if (state === 'expired') return html`<li>${label} ${badge('Expired')}</li>`
  if (state === 'used')
    return html`<li>${label} ${badge('Used', 'success')} ${usedBy && html`<span class="hint">by ${personLink(usedBy)}</span>`}</li>`
  return html`<li class="invite"><p>${label} <span class="hint">until ${time(expiresAt)}</span></p>
<input readonly value="${url}" aria-label="Invitation link"><button class="button plain needs-script" data-copy-invite>Copy</button>${postButton(`${PAGE}/revoke`, 'Revoke', { kind: 'quiet', fields: { code } })}</li>`
}

function showInvites(c: WebContext, refused?: Refused): Response {
  const forum = c.get('forum')
  const viewer = signedIn(c)
  ensureMember(viewer)
  const left = invitesLeft(forum, viewer)
  const { items, cursor } = listInvites(forum, viewer, { cursor: c.req.query('cursor') })
  const isManager = can(viewer, 'manageMembers')
  const lead = [
    'Each link is for one person. The invite tree shows everyone whom you brought.',
    !isManager &&
      forum.structure().settings.joining === 'approval' &&
      ' An admin still approves them.',
    !isManager && ` You have ${count(left, 'invitation')} left for now.`,
  ]
  const form = html`<form class="filters" method="post" action="${PAGE}">
${textField({ ...typed(refused, 'note'), label: 'Private note', attributes: html`placeholder="Who it is for"` })}
${selectField({ ...typed(refused, 'days', String(INVITE_LIMITS.usualDays)), label: 'Lasts', choices: LIFETIMES })}
${button('Make a link')}</form>`
  const list =
    items.length > 0
      ? html`<ul class="rows">${items.map(inviteRow)}</ul>`
      : emptyState(
          'No invitations yet',
          'Make a link, and send it to someone who would like it here.',
        )
  const body = html`${heading('Invitations', { lead })}${refusalNotice(refused)}<div class="card panels">${(left > 0 || refused) && form}${list}</div>${nextPage(cursor && withQuery(PAGE, { cursor }))}`
  return page(c, {
    title: 'Invitations',
    body,
    width: 'medium',
    section: 'members',
    status: refused?.status,
  })
}

function create(c: WebContext, form: Form): Response {
  const days = form.has('days') ? numberIn(form, 'days') : undefined
  createInvite(c.get('forum'), signedIn(c), { days, note: form.text('note') })
  return seeOther(c, PAGE, 'Your link is ready.')
}

function revoke(c: WebContext, form: Form): Response {
  revokeInvite(c.get('forum'), signedIn(c), { code: form.text('code') })
  return seeOther(c, PAGE, 'The link no longer works.')
}

export const inviteRoutes = new Hono<WebEnv>()
  .get(PAGE, (c) => showInvites(c))
  .post(PAGE, submit(create, showInvites))
  .post(`${PAGE}/revoke`, submit(revoke, showInvites))
