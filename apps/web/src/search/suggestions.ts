import { ForumError } from '@atbb/forum'
import { findProfile } from '@atbb/forum/members'
import { type TopicView, topicById, topicIdOfKey } from '@atbb/forum/posts'
import { memberSubjects, relatedTopics, similarTopics } from '@atbb/forum/search'
import { boardChip } from '../lists/chips.ts'
import { fragment, isHtmx, page, type WebContext } from '../shell/index.ts'
import {
  type Content,
  count,
  emptyState,
  type Html,
  heading,
  html,
  nameOf,
  withQuery,
} from '../ui/index.ts'

export function topicOfKey(c: WebContext, key: string): TopicView {
  const forum = c.get('forum')
  const topic = topicById(forum, topicIdOfKey(forum, key))
  if (!topic) throw new ForumError('notFound', 'There is no such topic.')
  return topic
}

function topicLinks(topics: TopicView[], attributes?: Content): Html {
  const rows = topics.map(
    (topic) =>
      html`<li><a href="${topic.href}" dir="auto"${attributes}>${topic.title}</a><span class="meta">${boardChip(topic.board)}${count(topic.replyCount, 'reply', 'replies')}</span></li>`,
  )
  return html`<ul class="card rows suggested">${rows}</ul>`
}

/** Goes into the page that asked; without script, it is a page of its own. */
function part(
  c: WebContext,
  title: string,
  of: { href: string; name: string },
  list: Content,
): Response {
  if (isHtmx(c)) return fragment(c, list && html`<h2 class="eyebrow">${title}</h2>${list}`)
  const lead = html`<a href="${of.href}">${of.name}</a>`
  const body = [heading(title, { lead }), list || emptyState('None so far')]
  return page(c, { title, body, width: 'medium' })
}

export async function showRelated(c: WebContext): Promise<Response> {
  const topic = topicOfKey(c, c.req.param('key') ?? '')
  const topics = await relatedTopics(c.get('forum'), topic)
  const of = { href: topic.href, name: topic.title }
  return part(c, 'Related topics', of, topics.length > 0 && topicLinks(topics))
}

export async function showSimilar(c: WebContext): Promise<Response> {
  const topics = await similarTopics(c.get('forum'), c.req.query('title') ?? '')
  // In another tab, so that the draft stays.
  const list = topicLinks(topics, html` target="_blank"`)
  return fragment(c, topics.length > 0 && html`<p class="eyebrow">Similar topics</p>${list}`)
}

export async function showSubjects(c: WebContext): Promise<Response> {
  const profile = findProfile(c.get('forum'), c.req.param('who') ?? '')
  if (!profile) throw new ForumError('notFound', 'No member of this forum goes by that name.')
  const subjects = (await memberSubjects(c.get('forum'), profile.id)).map(
    ({ words, posts, typical }) => {
      const label = words.slice(0, 3)
      const href = withQuery('/search', { q: label.join(' '), author: profile.did })
      return html`<li class="card padded"><a class="subject-words" href="${href}" dir="auto">${label.join(', ')}</a><span class="hint">${count(posts, 'post')}, as in <a href="${typical.post.href}" dir="auto">${typical.topic.title}</a></span></li>`
    },
  )
  const list = subjects.length > 0 && html`<ul class="member-subjects">${subjects}</ul>`
  return part(c, 'Main subjects', { href: profile.href, name: nameOf(profile) }, list)
}
