import type { TopicView } from '@atbb/forum/posts'
import { type Unread, unreadAmong } from '@atbb/forum/reading'
import { bulkBar, selectBox } from '../moderation/controls.ts'
import { writerAvatar, writerName } from '../posts/byline.ts'
import type { WebContext } from '../shell/index.ts'
import { type Content, type Html, html, icon, number, time } from '../ui/index.ts'
import { boardChip, tagChip, topicMarks } from './chips.ts'

const TAGS_IN_A_ROW = 3
const UP = icon('up')
const REPLIES = icon('replies')

function unreadMark(topic: TopicView, unread: Unread | undefined): Content {
  if (unread === 'topic') return html`<span class="badge info">New</span>`
  return unread && html`<a class="badge info" href="${topic.href}/unread">New replies</a>`
}

function row(
  topic: TopicView,
  unread: Unread | undefined,
  showsBoard: boolean,
  pick: Content,
): Html {
  const { lastReply, url, replyCount } = topic
  const last = lastReply ?? topic
  const site =
    url &&
    html`<a class="site" href="${url}" rel="nofollow ugc noopener">${new URL(url).hostname.replace(/^www\./, '')}${icon('external')}</a>`
  return html`<li class="topic-row">${writerAvatar(topic)}<div class="subject"><a class="title" href="${topic.href}" dir="auto">${topic.title}</a>
<p class="meta">${unreadMark(topic, unread)}${topicMarks(topic)}${showsBoard && boardChip(topic.board)}<bdi>${writerName(topic)}</bdi>${site}${topic.tags.slice(0, TAGS_IN_A_ROW).map(tagChip)}</p></div>
<p class="tallies"><span>${UP}<span class="visually-hidden">Score </span>${number(topic.score)}</span><span class="${replyCount > 0 && 'busy'}">${REPLIES}<span class="visually-hidden">Replies </span>${number(replyCount)}</span>
<a class="last" href="${last.href}">${time(last.sortAt)}<bdi>${writerName(last)}</bdi></a></p>${pick}</li>`
}

export function topicRows(c: WebContext, topics: readonly TopicView[], showsBoard = true): Html {
  const viewer = c.get('viewer')
  const unread = unreadAmong(
    c.get('forum'),
    viewer,
    topics.map(({ id }) => id),
  )
  return html`<ul class="card rows">${topics.map((topic) => row(topic, unread.get(topic.id), showsBoard, selectBox(viewer, topic)))}</ul>${bulkBar(viewer)}`
}
