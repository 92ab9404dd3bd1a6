import type { Forum } from '@atbb/forum'
import { type PostInTopic, sourcesOf } from '@atbb/forum/posts'
import { boardChip } from '../lists/chips.ts'
import { type Content, type Html, html, time } from '../ui/index.ts'
import { writerName, writerOf } from './byline.ts'
import { summaryOf } from './content.ts'

/** Posts away from their topics, each as its topic's title and a line of its text. */
export function excerptList(
  forum: Forum,
  items: readonly PostInTopic[],
  control?: (item: PostInTopic) => Content,
): Html {
  const sources = sourcesOf(
    forum,
    items.map(({ post }) => post),
  )
  const rows = items.map((item) => {
    const { post, topic } = item
    return html`<li class="excerpt"><div><a class="title" href="${post.href}" dir="auto">${topic.title}</a>
<p dir="auto">${summaryOf(post, sources.get(post.id)?.text, 240)}</p>
<p class="meta">${boardChip(topic.board)}<span><bdi>${writerName(writerOf(post))}</bdi> ${post.id === topic.id ? 'started it' : 'replied'} ${time(post.sortAt)}</span></p></div>${control?.(item)}</li>`
  })
  return html`<ul class="card rows">${rows}</ul>`
}
