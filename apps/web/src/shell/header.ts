import type { Forum } from '@atbb/forum'
import { imageHref } from '@atbb/forum/images'
import { can, type Viewer } from '@atbb/forum/members'
import { isModerator, queueCounts } from '@atbb/forum/moderation'
import type { ForumSettings } from '@atbb/forum/structure'
import { bell } from '../notifications/controls.ts'
import { SEARCH_BOX } from '../search/slots.ts'
import { avatar, type Html, html, icon, link, menu, nameOf, postButton } from '../ui/index.ts'
import type { WebContext } from './context.ts'
import { ownPath } from './request.ts'
import { loginHref } from './respond.ts'

export type Section = 'boards' | 'topics' | 'tags' | 'explore' | 'members' | 'about'

const SECTIONS: { section: Section; href: string; label: string }[] = [
  { section: 'boards', href: '/', label: 'Boards' },
  { section: 'topics', href: '/latest', label: 'Topics' },
  { section: 'tags', href: '/tags', label: 'Tags' },
  { section: 'explore', href: '/explore', label: 'Explore' },
  { section: 'members', href: '/members', label: 'Members' },
  { section: 'about', href: '/about', label: 'About' },
]

function brand(forum: Forum, { name, logoCid }: ForumSettings): Html {
  const logo = logoCid
    ? html`<img src="${imageHref('feed_thumbnail', forum.did, logoCid)}" alt="" height="32">`
    : html`<span class="mark" aria-hidden="true"></span>`
  return html`<a class="brand" href="/">${logo}<bdi>${name}</bdi></a>`
}

function queueLink(forum: Forum, viewer: Viewer): Html | undefined {
  const { reports, held, applications } = queueCounts(forum, viewer)
  const waiting = reports + held + applications
  if (waiting === 0) return undefined
  return html`<a class="bell" href="/moderation" title="Moderation">${icon('shield')}<span class="counter">${waiting}</span><span class="visually-hidden"> waiting for a moderator</span></a>`
}

function accountMenu(viewer: Viewer): Html {
  const moderates = isModerator(viewer) || can(viewer, 'manageMembers')
  const administers =
    can(viewer, 'manageCategories') || can(viewer, 'manageRoles') || can(viewer, 'manageMembers')
  const items = html`<p class="menu-title"><bdi>${nameOf(viewer)}</bdi></p>
${viewer.isMember && html`<a href="${viewer.href}">Profile</a>`}<a href="/unread">Unread</a><a href="/bookmarks">Bookmarks</a><a href="/watching">Watching</a>
${viewer.isMember && html`<a href="/invites">Invitations</a>`}<a href="/settings">Settings</a><a href="/settings/apps">Connected apps</a>
${(moderates || administers) && html`<hr>`}${moderates && html`<a href="/moderation">Moderation</a>`}${administers && html`<a href="/admin">Administration</a>`}
<hr>${postButton('/logout', 'Sign out')}`
  return menu(avatar(viewer), items, 'Your account')
}

function account(c: WebContext): Html | undefined {
  const viewer = c.get('viewer')
  if (viewer) {
    const mayJoin = !viewer.isMember && !viewer.ban && c.req.path !== '/join'
    return html`${mayJoin && html`<a class="button primary" href="/join">Join</a>`}${queueLink(c.get('forum'), viewer)}${bell(c.get('forum'), viewer)}${accountMenu(viewer)}`
  }
  if (c.req.path === '/login' || c.req.path.startsWith('/oauth/')) return undefined
  const next = c.req.method === 'POST' ? '/' : ownPath(c)
  return html`<a class="button primary" rel="nofollow" href="${loginHref(next)}">Sign in</a>`
}

export function header(c: WebContext, settings: ForumSettings, current: Section | undefined): Html {
  const forum = c.get('forum')
  const offered = SECTIONS.filter(
    ({ section }) => section !== 'explore' || forum.embeddings.enabled,
  )
  const links = offered.map((each) => link({ ...each, current: each.section === current }))
  return html`<header class="masthead"><div class="wrap">${brand(forum, settings)}
<nav class="sections" aria-label="Site">${links}</nav>
<div class="account">${SEARCH_BOX}${account(c)}</div></div></header>`
}
