import type { Forum } from '@atbb/forum'
import type { Viewer } from '@atbb/forum/members'
import {
  MAX_UNREAD_COUNT,
  unreadCount,
  WATCH_SETTINGS,
  type WatchSetting,
  watchSetting,
} from '@atbb/forum/notifications'
import type { TopicView } from '@atbb/forum/posts'
import type { Board } from '@atbb/forum/structure'
import { attribute, type Content, type Html, hiddenFields, html, icon, menu } from '../ui/index.ts'

const SETTINGS: Record<
  WatchSetting,
  { state: string; label: string; topic: string; board: string }
> = {
  watching: { state: 'Watching', label: 'Watch', topic: 'Every reply', board: 'Every new topic' },
  normal: {
    state: 'Watch',
    label: 'Normal',
    topic: 'Replies to you, and mentions',
    board: 'Mentions',
  },
  muted: {
    state: 'Muted',
    label: 'Mute',
    topic: 'Nothing from this topic',
    board: 'Nothing about new topics',
  },
}

export function unreadLabel(count: number): string {
  return count === 0 ? '' : count >= MAX_UNREAD_COUNT ? `${MAX_UNREAD_COUNT - 1}+` : String(count)
}

export function bell(forum: Forum, viewer: Viewer): Html {
  return html`<a class="bell" href="/notifications">${icon('bell')}<span class="visually-hidden">Notifications</span><span id="unread">${unreadLabel(unreadCount(forum, viewer))}</span></a>`
}

export function watchMenu(
  forum: Forum,
  viewer: Viewer | undefined,
  subject: TopicView | Board,
): Content {
  if (!viewer?.isMember || viewer.ban) return undefined
  const current = watchSetting(forum, viewer, subject)
  const kind = 'title' in subject ? 'topic' : 'board'
  const choices = WATCH_SETTINGS.map(
    (setting) =>
      html`<button name="setting" value="${setting}"${attribute('aria-current', setting === current && 'true')}>${SETTINGS[setting].label} <span class="hint">${SETTINGS[setting][kind]}</span></button>`,
  )
  const form = html`<form class="watch-choices" method="post" action="/watch">${hiddenFields({ subject: subject.uri })}${choices}</form>`
  return menu(
    html`<span class="button plain">${icon('bell')}${SETTINGS[current].state}</span>`,
    form,
  )
}
