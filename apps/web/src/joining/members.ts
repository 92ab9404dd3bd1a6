import { can, type InviteNode, inviteTree } from '@atbb/forum/members'
import { Hono } from 'hono'
import { page, type WebContext, type WebEnv } from '../shell/index.ts'
import {
  avatar,
  type Content,
  type Html,
  heading,
  html,
  nextPage,
  personLink,
  tabs,
  withQuery,
} from '../ui/index.ts'
import { memberLine, roleBadge, searchMembers } from './member-search.ts'

const VIEWS = [
  { href: '/members', label: 'Members' },
  { href: '/members/tree', label: 'Invite tree' },
]

function membersPage(c: WebContext, title: string, content: Content): Response {
  const viewer = c.get('viewer')
  const actions = viewer?.isMember
    ? can(viewer, 'createPosts') && html`<a class="button primary" href="/invites">Invite</a>`
    : !viewer && html`<a class="button plain" href="/join">Join</a>`
  const links = VIEWS.map((view) => ({ ...view, current: view.label === title }))
  const body = html`${heading('Members', { actions })}${tabs('Members', links)}<div class="card panels">${content}</div>`
  return page(c, { title, body, section: 'members' })
}

function branches(nodes: InviteNode[], atRoot: boolean): Html {
  const items = nodes.map((node) => {
    const { invitedBy, invited } = node
    const origin =
      atRoot && invitedBy && html` <span class="hint">invited by ${personLink(invitedBy)}</span>`
    return html`<li><p>${avatar(node, 'small')} ${personLink(node)} ${roleBadge(node)}${origin}</p>${invited.length > 0 && branches(invited, false)}</li>`
  })
  return html`<ul>${items}</ul>`
}

export const memberListRoutes = new Hono<WebEnv>()
  .get('/members', (c) => {
    const found = searchMembers(
      c,
      (members) =>
        html`<ul class="roster">${members.map((member) => html`<li>${memberLine(member)}</li>`)}</ul>`,
    )
    return membersPage(c, 'Members', found)
  })
  .get('/members/tree', (c) => {
    const { items, cursor } = inviteTree(c.get('forum'), { cursor: c.req.query('cursor') })
    const next = nextPage(cursor && withQuery('/members/tree', { cursor }), 'Later members')
    const tree = html`<div class="padded stack"><p class="hint">Who brought whom, in the order that they joined.</p><div class="invite-tree">${branches(items, true)}</div>${next}</div>`
    return membersPage(c, 'Invite tree', tree)
  })
