import type { PostView, TopicView } from '@atbb/forum/posts'
import { writerName, writerOf } from '../posts/byline.ts'
import { type Html, html, raw } from '../ui/index.ts'

function counter(action: string, userInteractionCount: number): object {
  return {
    '@type': 'InteractionCounter',
    interactionType: `https://schema.org/${action}`,
    userInteractionCount,
  }
}

/** The topic as schema.org describes a discussion. */
export function structuredData(
  origin: string,
  topic: TopicView,
  opening: PostView,
  text: string,
): Html {
  const data = {
    '@context': 'https://schema.org',
    '@type': 'DiscussionForumPosting',
    url: origin + topic.href,
    headline: topic.title,
    text: text || topic.title,
    datePublished: new Date(topic.sortAt).toISOString(),
    dateModified: opening.editedAt ? new Date(opening.editedAt).toISOString() : undefined,
    author: {
      '@type': 'Person',
      name: writerName(writerOf(opening)),
      url: opening.origin ? opening.origin.authorUrl : origin + opening.author.href,
    },
    keywords: topic.tags,
    commentCount: topic.replyCount,
    interactionStatistic: [
      counter('LikeAction', opening.up),
      counter('CommentAction', topic.replyCount),
    ],
  }
  // Nothing is unescaped inside a script element, so no `<` may be left in it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c')
  return html`<script type="application/ld+json">${raw(json)}</script>`
}
