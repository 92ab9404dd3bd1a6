import { can } from '@atbb/forum/members'
import { listTopics, type TopicView } from '@atbb/forum/posts'
import { type BoardSummary, boardIndex, type CategoryGroup } from '@atbb/forum/structure'
import { writerAvatar, writerName } from '../posts/byline.ts'
import { page, type WebContext } from '../shell/index.ts'
import {
  type Content,
  count,
  emptyState,
  type Html,
  html,
  hueOf,
  initialOf,
  time,
} from '../ui/index.ts'
import { popularTags } from './aside.ts'
import { newTopicButton } from './topic-list.ts'

const HOT_TOPICS = 5

function lastPost(topic: TopicView | undefined): Html {
  if (!topic) return html`<p class="last-post hint">No topics yet</p>`
  const last = topic.lastReply ?? topic
  return html`<a class="last-post" href="${last.href}">${writerAvatar(last)}<span><b dir="auto">${topic.title}</b><span><bdi>${writerName(last)}</bdi> · ${time(last.sortAt)}</span></span></a>`
}

function boardRow({ board, topicCount, replyCount, latest }: BoardSummary): Html {
  return html`<li class="board-row ${hueOf(board.slug)}"><span class="tile" data-initial="${initialOf(board.name)}" aria-hidden="true"></span>
<div><h3><a class="title" href="${board.href}" dir="auto">${board.name}</a></h3>${board.description && html`<p class="about" dir="auto">${board.description}</p>`}
<p class="hint">${count(topicCount, 'topic')} · ${count(replyCount, 'reply', 'replies')}</p></div>${lastPost(latest)}</li>`
}

function categoryFolder({ category, boards }: CategoryGroup): Content {
  if (boards.length === 0) return undefined
  return html`<section class="folder"><header><h2 dir="auto">${category?.name ?? 'Other boards'}</h2>${category?.description && html`<p class="hint" dir="auto">${category.description}</p>`}</header><ul class="card rows">${boards.map(boardRow)}</ul></section>`
}

function hotTopics(topics: TopicView[]): Content {
  if (topics.length === 0) return undefined
  const items = topics.map(
    (topic) =>
      html`<li><a class="title" href="${topic.href}" dir="auto">${topic.title}</a><span class="hint">${count(topic.replyCount, 'reply', 'replies')}</span></li>`,
  )
  return html`<section><h2 class="eyebrow">Hot right now</h2><ol class="ranked">${items}</ol></section>`
}

export function boardIndexPage(c: WebContext): Response {
  const forum = c.get('forum')
  const { settings, boards } = forum.structure()
  const banner = html`<div class="pegboard"><div class="wrap heading"><div><h1 dir="auto">${settings.name}</h1>${settings.description && html`<p class="lead" dir="auto">${settings.description}</p>`}</div>
<p class="actions"><a class="button plain" href="/latest">Latest topics</a>${newTopicButton(c)}</p></div></div>`
  const arrange =
    can(c.get('viewer'), 'manageCategories') &&
    html`<a class="button primary" href="/admin">Add a board</a>`
  const body =
    boards.length > 0
      ? boardIndex(forum).map(categoryFolder)
      : html`<div class="card">${emptyState('No boards yet', 'They appear here as soon as an admin adds them.', arrange)}</div>`
  const aside = [
    hotTopics(listTopics(forum, { sort: 'hot', limit: HOT_TOPICS }).items),
    popularTags(forum),
  ]
  return page(c, {
    banner,
    body,
    aside: aside.some(Boolean) && aside,
    section: 'boards',
    canonical: '/',
    feed: '/feed.atom',
  })
}
