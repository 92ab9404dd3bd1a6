import { ForumError } from '@atbb/forum'
import { listTags, normalizeTag, TOPIC_SORTS, type TopicSort } from '@atbb/forum/posts'
import { listBookmarks, listUnread, markAllRead } from '@atbb/forum/reading'
import { type Board, findBoard } from '@atbb/forum/structure'
import { Hono } from 'hono'
import { bookmarkButton } from '../posts/controls.ts'
import { excerptList } from '../posts/excerpts.ts'
import { oneOf, page, seeOther, signedIn, type WebContext, type WebEnv } from '../shell/index.ts'
import {
  count,
  emptyState,
  heading,
  html,
  hueOf,
  initialOf,
  nextPage,
  postButton,
  withQuery,
} from '../ui/index.ts'
import { listAside } from './aside.ts'
import { boardIndexPage } from './board-index.ts'
import { tagHref } from './chips.ts'
import { LIST_NAMES, listTabs, topicListPage } from './topic-list.ts'
import { topicRows } from './topic-rows.ts'

const TAGS_PER_PAGE = 96

function sortOf(c: WebContext): TopicSort {
  return oneOf(TOPIC_SORTS, c.req.query('sort')) ?? 'latest'
}

export function namedBoard(c: WebContext): Board {
  const board = findBoard(c.get('forum').structure(), c.req.param('slug') ?? '')
  if (!board) throw new ForumError('notFound', 'There is no such board. It may have been renamed.')
  return board
}

function showBoard(c: WebContext): Response {
  const board = namedBoard(c)
  const { name, slug, description, href } = board
  if (slug !== c.req.param('slug')) return c.redirect(href + new URL(c.req.url).search)
  const heading = html`<span class="tile ${hueOf(slug)}" data-initial="${initialOf(name)}" aria-hidden="true"></span>${name}`
  return topicListPage(c, { title: name, heading, description, path: href, board }, sortOf(c))
}

function showTag(c: WebContext): Response {
  const tag = normalizeTag(c.req.param('tag') ?? '')
  return topicListPage(c, { title: `#${tag}`, path: tagHref(tag), tag }, sortOf(c))
}

function showTags(c: WebContext): Response {
  const { items, cursor } = listTags(c.get('forum'), {
    limit: TAGS_PER_PAGE,
    cursor: c.req.query('cursor'),
  })
  const cards = items.map(
    (tag) =>
      html`<li><a href="${tagHref(tag.name)}"><b><bdi>${tag.name}</bdi></b><span class="hint">${count(tag.count, 'topic')}</span></a></li>`,
  )
  const body = [
    heading('Tags', { lead: 'What topics are about, across every board.' }),
    items.length > 0
      ? html`<ul class="tag-grid">${cards}</ul>`
      : html`<div class="card">${emptyState('No tags yet', 'Add some when you start a topic, and they will gather here.')}</div>`,
    nextPage(cursor && withQuery('/tags', { cursor })),
  ]
  return page(c, { title: 'Tags', body, section: 'tags', canonical: '/tags' })
}

function showUnread(c: WebContext): Response {
  const forum = c.get('forum')
  const { items, cursor } = listUnread(forum, signedIn(c), { cursor: c.req.query('cursor') })
  const body = [
    heading('Unread topics', {
      actions: items.length > 0 && postButton('/unread', 'Mark all as read'),
    }),
    listTabs(c, 'unread'),
    items.length > 0
      ? topicRows(c, items)
      : html`<div class="card">${emptyState('You are all caught up', 'New topics and new replies will wait for you here.')}</div>`,
    nextPage(cursor && withQuery('/unread', { cursor })),
  ]
  return page(c, { title: 'Unread topics', body, aside: listAside(forum), section: 'topics' })
}

function showBookmarks(c: WebContext): Response {
  const forum = c.get('forum')
  const { items, cursor } = listBookmarks(forum, signedIn(c), { cursor: c.req.query('cursor') })
  const body = [
    heading('Bookmarks', { lead: 'Only you can see these.' }),
    items.length > 0
      ? excerptList(forum, items, ({ post }) => bookmarkButton(post, true))
      : html`<div class="card">${emptyState('Nothing saved yet', 'Press the bookmark under any post to find it here later.')}</div>`,
    nextPage(cursor && withQuery('/bookmarks', { cursor })),
  ]
  return page(c, { title: 'Bookmarks', body, width: 'medium' })
}

export const listRoutes = new Hono<WebEnv>()
  .get('/', boardIndexPage)
  .get('/b/:slug', showBoard)
  .get('/tags', showTags)
  .get('/tags/:tag', showTag)
  .get('/unread', showUnread)
  .post('/unread', (c) => {
    markAllRead(c.get('forum'), signedIn(c))
    return seeOther(c, '/unread')
  })
  .get('/bookmarks', showBookmarks)

for (const sort of TOPIC_SORTS) {
  listRoutes.get(`/${sort}`, (c) => topicListPage(c, { title: `${LIST_NAMES[sort]} topics` }, sort))
}
