import { excerpt } from '@atbb/markup'
import { CursorFormat, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { POST_LIMITS } from '../posts/post-input.ts'
import { sourcesOf } from '../posts/post-views.ts'
import { type PostInTopic, postsInTopics } from '../posts/posts-by-author.ts'
import type { Reader } from '../visibility/reveal.ts'
import { type Highlighted, highlight, snippet } from './keyword/snippet.ts'
import type { Term } from './keyword/terms.ts'
import { type NamedFilters, parseQuery } from './query.ts'
import { rankPosts, type SearchMode } from './ranking.ts'

export interface SearchRequest extends NamedFilters, PageRequest {
  q: string
  /** `hybrid` by default. */
  mode?: SearchMode | undefined
  /** Searches within one topic. */
  topicId?: number | undefined
}

export interface SearchResults extends Page<PostInTopic> {
  /** `keyword`, whatever was asked for, while the model cannot answer. */
  mode: SearchMode
  /** What to highlight. */
  terms: Term[]
}

export interface HighlightedHit extends PostInTopic {
  title: Highlighted
  /** Leaves out spoilers, and is empty for a post behind a content warning. */
  snippet: Highlighted
}

const searchCursor = new CursorFormat('search', { offset: 'number' })

/** The best post of each matching topic, best first; within one topic, every matching post. */
export async function search(
  forum: Forum,
  request: SearchRequest,
  reader: Pick<Reader, 'viewer'> = {},
): Promise<SearchResults> {
  const limit = pageSize(request)
  const offset = Math.max(0, searchCursor.decode(request.cursor)?.offset ?? 0)
  const query = parseQuery(forum, request.q, request)
  if (!request.q.trim() && Object.keys(query.filters).length === 0) {
    throw new ForumError('invalid', 'Say what to search for.')
  }
  query.filters.topicId = request.topicId
  const { posts, mode } = await rankPosts(forum, query, request.mode ?? 'hybrid')
  const page = searchCursor.page(
    posts.slice(offset).map(({ id }) => id),
    limit,
    () => ({ offset: offset + limit }),
  )
  const items = postsInTopics(forum, page.items, { viewer: reader.viewer })
  return { ...page, items, mode, terms: [...query.phrases, ...query.words] }
}

export function highlightHits(forum: Forum, { items, terms }: SearchResults): HighlightedHit[] {
  const sources = sourcesOf(
    forum,
    items.map(({ post }) => post),
  )
  return items.map(({ post, topic }) => {
    const text = post.labels?.length ? '' : (sources.get(post.id)?.text ?? '')
    return {
      post,
      topic,
      title: highlight(topic.title, terms),
      snippet: snippet(excerpt(text, POST_LIMITS.text), terms),
    }
  })
}
