import { type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'
import { listReplies } from './flat-replies.ts'
import { type PostView, postsById, sourcesOf } from './post-views.ts'
import type { TopicView } from './topic-views.ts'

export interface Transcript {
  text: string
  /** Absent when the text reaches the topic's end. */
  cursor: string | undefined
}

export const MAX_TRANSCRIPT_REPLIES = 2000
/** No further batch is read once the text is this long. */
const ENOUGH_CHARACTERS = 1_000_000
const REPLIES_PER_BATCH = 100

const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/
/** Controls move a terminal's cursor, and direction marks reorder a line. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu
const LIKE_A_SPEAKER = /^([\s\p{Cf}]*)(?=[@＠]\S+\s*[:：])/u

/** Only a speaker starts at the margin, and a line that looks like one is escaped as in Markdown. */
function entry(post: PostView, parts: (string | undefined)[]): string {
  const { origin, images = [] } = post
  const notes = images.map(({ alt }) => (alt ? `[image: ${alt}]` : '[image]'))
  if (origin?.author) notes.push(`[imported; written by ${origin.author}]`)
  const lines = [...parts, ...notes]
    .flatMap((part) => (part ? part.trimEnd().split(LINE_BREAK) : []))
    .map((line) => line.replace(UNPRINTABLE, ''))
    .map((line, index) => (index === 0 ? line : `  ${line.replace(LIKE_A_SPEAKER, '$1\\')}`))
  return `@${post.author.handle}: ${lines.join('\n')}\n`
}

function entries(forum: Forum, topic: TopicView, posts: PostView[]): string {
  const sources = sourcesOf(forum, posts)
  return posts
    .map((post) => {
      const heading = post.id === topic.id ? [topic.title, topic.url] : []
      return entry(post, [...heading, sources.get(post.id)?.text])
    })
    .join('')
}

/** What shows of a topic, oldest first, each post as `@handle: text`. */
export function getTranscript(
  forum: Forum,
  topic: TopicView,
  request: PageRequest = {},
): Transcript {
  let room = pageSize(request, MAX_TRANSCRIPT_REPLIES, MAX_TRANSCRIPT_REPLIES)
  let { cursor } = request
  let text = cursor ? '' : entries(forum, topic, [...postsById(forum, [topic.id]).values()])
  do {
    const page = listReplies(forum, topic, { cursor, limit: Math.min(room, REPLIES_PER_BATCH) })
    const posts = page.items.flatMap(({ post }) => post ?? [])
    text += entries(forum, topic, posts)
    room -= page.items.length
    cursor = page.cursor
  } while (cursor && room > 0 && text.length < ENOUGH_CHARACTERS)
  return { text, cursor }
}
