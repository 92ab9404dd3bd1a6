import { ForumError } from '@atbb/forum'
import { findProfile, INVALID_HANDLE, type Profile } from '@atbb/forum/members'
import { repliesByAuthor, topicsByAuthor } from '@atbb/forum/posts'
import { topicRows } from '../lists/topic-rows.ts'
import { profileControls } from '../moderation/controls.ts'
import { excerptList } from '../posts/excerpts.ts'
import { subjectsSlot } from '../search/slots.ts'
import { page, type WebContext } from '../shell/index.ts'
import {
  avatar,
  badge,
  type Content,
  emptyState,
  type Html,
  html,
  nameOf,
  nextPage,
  number,
  tabs,
  time,
  withQuery,
} from '../ui/index.ts'

function introduction(profile: Profile, controls: Content): Html {
  const { displayName, handle, role, joinedAt, ban, isForum } = profile
  return html`<header class="profile">${avatar(profile, 'large')}<div><h1 dir="auto">${nameOf(profile)}</h1>
<p class="meta">${displayName && handle !== INVALID_HANDLE && html`<span>@${handle}</span>`}${isForum ? badge("The forum's own account") : role && badge(role.name, 'info')}${ban && badge('Banned', 'error')}${joinedAt && html`<span>Joined ${time(joinedAt)}</span>`}</p></div><div class="actions">${controls}</div></header>`
}

function activity(
  c: WebContext,
  profile: Profile,
  showsReplies: boolean,
): { list: Content; cursor?: string } {
  const forum = c.get('forum')
  const request = { cursor: c.req.query('cursor') }
  if (showsReplies) {
    const { items, cursor } = repliesByAuthor(forum, profile.id, request)
    return { list: items.length > 0 && excerptList(forum, items), cursor }
  }
  const { items, cursor } = topicsByAuthor(forum, profile.id, request)
  return { list: items.length > 0 && topicRows(c, items), cursor }
}

export function profilePage(c: WebContext): Response {
  const profile = findProfile(c.get('forum'), c.req.param('who') ?? '')
  if (!profile) throw new ForumError('notFound', 'No member of this forum goes by that name.')
  const { href, topicCount, replyCount } = profile
  const show = c.req.query('show') ?? (topicCount === 0 && replyCount > 0 ? 'replies' : 'topics')
  const showsReplies = show === 'replies'
  const { list, cursor } = activity(c, profile, showsReplies)
  const body = [
    introduction(profile, profileControls(c.get('viewer'), profile)),
    subjectsSlot(c.get('forum'), profile),
    tabs('Posts', [
      {
        href: `${href}?show=topics`,
        label: html`Topics <span class="hint">${number(topicCount)}</span>`,
        current: !showsReplies,
      },
      {
        href: `${href}?show=replies`,
        label: html`Replies <span class="hint">${number(replyCount)}</span>`,
        current: showsReplies,
      },
    ]),
    list ||
      html`<div class="card">${emptyState(showsReplies ? 'No replies yet' : 'No topics yet')}</div>`,
    nextPage(cursor && withQuery(href, { show, cursor })),
  ]
  return page(c, {
    title: nameOf(profile),
    body,
    width: 'medium',
    section: 'members',
    canonical: href,
  })
}
