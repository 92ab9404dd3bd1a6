import { listMembers, type MemberView } from '@atbb/forum/members'
import type { WebContext } from '../shell/index.ts'
import {
  avatar,
  badge,
  button,
  type Content,
  emptyState,
  type Html,
  handleOf,
  html,
  nextPage,
  personLink,
  selectField,
  textField,
  time,
  withQuery,
} from '../ui/index.ts'

const MEMBERS_PER_PAGE = 60

export function roleBadge({ role }: MemberView): Content {
  return role && role.rkey !== 'member' && badge(role.name, 'info')
}

export function memberLine(member: MemberView): Html {
  const { invitedBy } = member
  return html`<div class="member">${avatar(member)}<div><p>${personLink(member)} ${handleOf(member)} ${roleBadge(member)}</p><p class="hint">Joined ${time(member.joinedAt)}${invitedBy && html`, invited by ${personLink(invitedBy)}`}</p></div></div>`
}

/** The search form, the members that it finds, and the way to more of them. */
export function searchMembers(c: WebContext, list: (members: MemberView[]) => Html): Content {
  const forum = c.get('forum')
  const { q, role, cursor } = c.req.query()
  const found = listMembers(forum, { search: q, role, cursor, limit: MEMBERS_PER_PAGE })
  const roles = forum.structure().roles.map(({ rkey, name }) => ({ value: rkey, label: name }))
  const form = html`<form class="filters" role="search" aria-label="Members">
${textField({ name: 'q', type: 'search', label: 'Name or handle', value: q })}
${selectField({ name: 'role', label: 'Role', value: role, choices: [{ value: '', label: 'Any role' }, ...roles] })}
${button('Search', 'plain')}</form>`
  const next = found.cursor && withQuery(c.req.path, { q, role, cursor: found.cursor })
  return [
    form,
    found.items.length > 0
      ? list(found.items)
      : emptyState('Nobody found', 'Try the first letters of a name or a handle.'),
    next && html`<div class="padded">${nextPage(next)}</div>`,
  ]
}
