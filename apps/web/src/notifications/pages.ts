import type { Page } from '@atbb/forum'
import type { NotificationKind, NotificationView, Watch } from '@atbb/forum/notifications'
import { sourcesOf } from '@atbb/forum/posts'
import { excerpt } from '@atbb/markup'
import { page, type WebContext } from '../shell/index.ts'
import {
  avatar,
  badge,
  type Content,
  emptyState,
  type Html,
  heading,
  html,
  icon,
  nameOf,
  nextPage,
  postButton,
  tabs,
  time,
  withQuery,
} from '../ui/index.ts'

const EXCERPT_LENGTH = 160

const DEEDS: Partial<Record<NotificationKind, string>> = {
  reply: 'replied to you in',
  mention: 'mentioned you in',
  watchedTopic: 'replied in',
  watchedBoard: 'started',
}

const DECISIONS: Record<string, string> = {
  solve: 'Your reply was accepted as the answer to',
  hide: 'Your post was hidden in',
  unhide: 'Your post was restored in',
  approve: 'Your post was approved in',
  lock: 'A moderator locked your topic',
  unlock: 'A moderator unlocked your topic',
  pin: 'A moderator pinned your topic',
  move: 'A moderator moved your topic',
  ban: 'You were banned',
  unban: 'Your ban was lifted',
}

function sentence({ kind, about, decision }: NotificationView): Html {
  const deed = DEEDS[kind]
  const title = about && html`<strong><bdi>${about.topic.title}</bdi></strong>`
  if (deed && about)
    return html`<strong><bdi>${nameOf(about.post.author)}</bdi></strong> ${deed} ${title}`
  const action = decision?.action ?? 'solve'
  if (action.endsWith('ban'))
    return html`${DECISIONS[action]}${decision?.expiresAt && html` until ${time(decision.expiresAt)}`}`
  return html`${DECISIONS[action]} ${title ?? '(a topic that is gone)'}`
}

function row(item: NotificationView, text: string | undefined): Html {
  const { kind, about, decision, read, at } = item
  const picture =
    about && DEEDS[kind]
      ? avatar(about.post.author)
      : html`<span class="avatar ${kind === 'answer' ? 'hue-4' : 'hue-2'}">${icon(kind === 'answer' ? 'check' : 'shield')}</span>`
  const detail = decision?.reason
    ? `Reason: ${decision.reason}`
    : text && excerpt(text, EXCERPT_LENGTH)
  return html`<li class="notification${read ? '' : ' unread'}">${picture}<div><a href="${about?.post.href ?? '/modlog'}">${sentence(item)}</a> ${!read && badge('New', 'info')}${detail && html`<p class="hint" dir="auto">${detail}</p>`}</div>${time(at)}</li>`
}

function inboxPage(c: WebContext, title: string, content: Content): Response {
  const links = [
    { href: '/notifications', label: 'Notifications' },
    { href: '/watching', label: 'Watched and muted' },
  ].map((link) => ({ ...link, current: link.href === c.req.path }))
  return page(c, {
    title,
    width: 'medium',
    body: html`${heading(title)}${tabs('Inbox', links)}${content}`,
  })
}

export function notificationsPage(
  c: WebContext,
  { items, cursor }: Page<NotificationView>,
): Response {
  const sources = sourcesOf(
    c.get('forum'),
    items.flatMap(({ about }) => (about && !about.post.labels?.length ? about.post : [])),
  )
  const list =
    items.length > 0
      ? html`<ol class="card rows">${items.map((item) => row(item, sources.get(item.about?.post.id ?? 0)?.text))}</ol>`
      : html`<div class="card">${emptyState('Nothing yet', 'Replies to you, mentions, and news from what you watch arrive here.')}</div>`
  return inboxPage(
    c,
    'Notifications',
    html`${list}${nextPage(cursor && withQuery('/notifications', { cursor }), 'Older')}`,
  )
}

function watchRow(watch: Watch): Html {
  const { uri, href } = 'topic' in watch ? watch.topic : watch.board
  const name = 'topic' in watch ? watch.topic.title : watch.board.name
  const stop = postButton('/watch', watch.level === 'muted' ? 'Unmute' : 'Stop watching', {
    fields: { subject: uri, setting: 'normal' },
  })
  return html`<li class="watch"><div><a href="${href}"><bdi>${name}</bdi></a> ${'board' in watch && badge('Board')} ${watch.level === 'muted' && badge('Muted', 'warning')}</div>${stop}</li>`
}

export function watchesPage(c: WebContext, watches: Watch[]): Response {
  const list =
    watches.length > 0
      ? html`<ul class="card rows">${watches.map(watchRow)}</ul>`
      : html`<div class="card">${emptyState('You watch nothing', 'Choose Watch on a topic or a board to hear of everything new in it.')}</div>`
  return inboxPage(c, 'Watched and muted', list)
}
