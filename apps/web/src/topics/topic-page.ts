import { imageHref } from '@atbb/forum/images'
import {
  type PostView,
  postingRight,
  postsById,
  type ReplyView,
  sourcesOf,
  type TopicView,
} from '@atbb/forum/posts'
import { bookmarkedAmong, noteVisit } from '@atbb/forum/reading'
import { structuredData } from '../discovery/structured-data.ts'
import { bulkBar, topicControls } from '../moderation/controls.ts'
import { linkedFromList } from '../network/linked-from.ts'
import { arrivals } from '../notifications/arrivals.ts'
import { watchMenu } from '../notifications/controls.ts'
import { summaryOf, warningOf } from '../posts/content.ts'
import type { Scene } from '../posts/post.ts'
import { relatedSlot, searchInTopic } from '../search/slots.ts'
import { notFound } from '../shell/errors.ts'
import { loginHref, type PageOptions, page, type WebContext } from '../shell/index.ts'
import { type Content, count, html, icon, notice, withQuery } from '../ui/index.ts'
import { replyBox } from '../writing/reply-box.ts'
import { everyReply } from './replies.ts'
import { openingPost, topicFacts, topicHeading } from './topic-parts.ts'

/** Which of a topic's replies a page holds, and how it lays them out. */
export interface Reading {
  replies: readonly ReplyView[]
  render(scene: Scene): Content
  controls?: Content
  paging?: Content
  canonical?: string
  /** The reply that the page is about, if it holds only a corner of the topic. */
  focusId?: number
}

function invitation(c: WebContext, topic: TopicView, refusal: string | undefined): Content {
  const viewer = c.get('viewer')
  if (topic.locked)
    return notice(html`${icon('lock')} This topic is locked, and takes no new replies.`, 'warning')
  if (viewer?.isMember || viewer?.ban) return notice(refusal, 'warning')
  const [href, label] = viewer
    ? [withQuery('/join', { next: topic.href }), 'Join to reply']
    : [loginHref(topic.href), 'Sign in to reply']
  return html`<div class="invitation"><div><h2>${topic.replyCount > 0 ? 'Have something to add?' : 'Be the first to reply'}</h2><p class="hint">Any Bluesky or AT Protocol account will do.</p></div><a class="button primary" rel="nofollow" href="${href}">${label}</a></div>`
}

/** What crawlers and link previews read. None of them signs in, so a member's page goes without. */
function forCrawlers(c: WebContext, topic: TopicView, opening: PostView): Partial<PageOptions> {
  if (c.get('viewer')) return {}
  const forum = c.get('forum')
  const description = summaryOf(opening, sourcesOf(forum, [opening]).get(opening.id)?.text)
  const picture = warningOf(opening) ? undefined : opening.images?.[0]
  return {
    description,
    image: picture && imageHref('feed_thumbnail', opening.author.did, picture.cid),
    head: structuredData(forum.publicUrl, topic, opening, description),
  }
}

export function topicPage(c: WebContext, topic: TopicView, reading: Reading): Response {
  const forum = c.get('forum')
  const viewer = c.get('viewer')
  const { answerId = topic.id } = topic
  const chief = postsById(forum, [topic.id, answerId], { viewer, reveal: true })
  const opening = chief.get(topic.id)
  if (!opening) return notFound(c)
  const posts = [opening, ...everyReply(reading.replies).flatMap(({ post }) => post ?? [])]
  const right = viewer && postingRight(forum, viewer, { topicId: topic.id })
  const isGlimpse = reading.focusId !== undefined
  const readAt = viewer && noteVisit(forum, viewer, { topic, posts, isGlimpse })
  const scene: Scene = {
    structure: forum.structure(),
    viewer,
    topic,
    mayReply: right?.allowed ?? !topic.locked,
    bookmarked: bookmarkedAmong(
      forum,
      viewer,
      posts.map(({ uri }) => uri),
    ),
    readAt,
    focusId: reading.focusId,
  }
  const replies =
    reading.replies.length > 0 &&
    html`<section class="replies" id="replies"><header><h2>${count(topic.replyCount, 'reply', 'replies')}</h2>${reading.controls}</header><div class="card thread">${reading.render(scene)}</div>${reading.paging}</section>`
  const ending =
    viewer && right?.allowed
      ? replyBox(forum, viewer, opening, right.notice)
      : invitation(c, topic, right?.notice)
  return page(c, {
    title: topic.title,
    body: [
      topicHeading(topic, [topicControls(viewer, topic), watchMenu(forum, viewer, topic)]),
      openingPost(opening, scene, topic.answerId ? chief.get(answerId) : undefined),
      replies,
      arrivals(topic),
      ending,
      relatedSlot(topic),
      bulkBar(viewer),
    ],
    aside: [topicFacts(topic, posts), linkedFromList(forum, topic), searchInTopic(topic)],
    canonical: reading.canonical ?? topic.href,
    feed: `${topic.href}/feed.atom`,
    article: true,
    ...forCrawlers(c, topic, opening),
  })
}
