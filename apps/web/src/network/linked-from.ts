import type { Forum } from '@atbb/forum'
import { linkedFrom } from '@atbb/forum/network'
import type { TopicView } from '@atbb/forum/posts'
import { badge, type Content, html } from '../ui/index.ts'

export function linkedFromList(forum: Forum, topic: TopicView): Content {
  const { topics, bluesky } = linkedFrom(forum, topic)
  if (topics.length + bluesky.length === 0) return undefined
  const fromTopics = topics.map(
    ({ topic: other, href }) => html`<li><a href="${href}" dir="auto">${other.title}</a></li>`,
  )
  const fromBluesky = bluesky.map(
    ({ url, handle, text }) =>
      html`<li>${badge('Bluesky')} <a href="${url}" rel="nofollow ugc noopener" dir="auto">${handle && `@${handle}: `}${text || 'A post'}</a></li>`,
  )
  return html`<section class="linked-from"><h2 class="eyebrow">Linked from</h2><ul>${fromTopics}${fromBluesky}</ul></section>`
}
