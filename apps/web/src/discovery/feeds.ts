import { ForumError } from '@atbb/forum'
import {
  getNumberedPage,
  listTopics,
  type PostInTopic,
  postsById,
  type TopicListRequest,
  topicById,
  topicIdOfKey,
} from '@atbb/forum/posts'
import { writerName, writerOf } from '../posts/byline.ts'
import { provenance, summaryOf, textAndImages, warningOf } from '../posts/content.ts'
import type { WebContext } from '../shell/index.ts'
import { type Html, html } from '../ui/index.ts'
import { instant, sendXml } from './xml.ts'

const FEED_LENGTH = 20

function entry(origin: string, { post, topic }: PostInTopic): Html {
  const isTopic = post.id === topic.id
  const href = origin + (isTopic ? topic.href : post.href)
  // A feed reader would show the content without its warning.
  const content = html`${warningOf(post) ? summaryOf(post) : textAndImages(post)}${provenance(post)}`
  return html`<entry><id>${origin + post.href}</id><title>${isTopic ? '' : 'Re: '}${topic.title}</title><link href="${href}"/>
<published>${instant(post.sortAt)}</published><updated>${instant(post.editedAt ?? post.sortAt)}</updated>
<author><name>${writerName(writerOf(post))}</name></author>${isTopic && topic.tags.map((tag) => html`<category term="${tag}"/>`)}
<content type="html">${String(content)}</content></entry>`
}

/** `path` is the page that the feed follows. */
function sendFeed(
  c: WebContext,
  title: string | undefined,
  path: string,
  items: PostInTopic[],
): Response {
  const forum = c.get('forum')
  const origin = forum.publicUrl
  const { name } = forum.structure().settings
  const updated = Math.max(0, ...items.map(({ post }) => post.editedAt ?? post.sortAt))
  const self = `${origin}${path}/feed.atom`
  const feed = html`<feed xmlns="http://www.w3.org/2005/Atom" xml:base="${origin}/"><id>${self}</id>
<title>${title && `${title} · `}${name}</title><link href="${origin + path}"/><link rel="self" href="${self}"/><updated>${instant(updated)}</updated>
${items.map((item) => entry(origin, item))}</feed>`
  return sendXml(c, 'application/atom+xml', feed)
}

export function newTopicsFeed(
  c: WebContext,
  title: string | undefined,
  path: string,
  scope: Pick<TopicListRequest, 'board' | 'tag'> = {},
): Response {
  const forum = c.get('forum')
  const topics = listTopics(forum, { ...scope, sort: 'new', limit: FEED_LENGTH }).items
  const posts = postsById(
    forum,
    topics.map(({ id }) => id),
  )
  const items = topics.flatMap((topic) => {
    const post = posts.get(topic.id)
    return post ? { post, topic } : []
  })
  return sendFeed(c, title, path, items)
}

export function repliesFeed(c: WebContext): Response {
  const forum = c.get('forum')
  const topic = topicById(forum, topicIdOfKey(forum, c.req.param('key') ?? ''))
  if (!topic) throw new ForumError('notFound', 'That topic is not on the forum.')
  const last = getNumberedPage(forum, topic, { page: Number.MAX_SAFE_INTEGER })
  const earlier =
    last.page > 1
      ? getNumberedPage(forum, topic, { page: last.page - 1 }).replies.map(({ post }) => post)
      : [postsById(forum, [topic.id]).get(topic.id)]
  const posts = [...earlier, ...last.replies.map(({ post }) => post)].slice(-FEED_LENGTH).reverse()
  return sendFeed(
    c,
    topic.title,
    topic.href,
    posts.flatMap((post) => (post ? { post, topic } : [])),
  )
}
