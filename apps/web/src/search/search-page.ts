import { type Forum, ForumError } from '@atbb/forum'
import type { TopicView } from '@atbb/forum/posts'
import {
  type Highlighted,
  type HighlightedHit,
  highlightHits,
  MAX_QUERY_LENGTH,
  SEARCH_MODES,
  type SearchMode,
  search,
} from '@atbb/forum/search'
import { boardChip, topicMarks } from '../lists/chips.ts'
import { writerName, writerOf } from '../posts/byline.ts'
import { type PageOptions, page, type WebContext } from '../shell/index.ts'
import {
  attribute,
  button,
  type Content,
  count,
  emptyState,
  type Html,
  heading,
  hiddenFields,
  html,
  nextPage,
  notice,
  selectField,
  switcher,
  textField,
  time,
  withQuery,
} from '../ui/index.ts'
import { topicOfKey } from './suggestions.ts'

const FILTERS = ['board', 'tag', 'author', 'after', 'before'] as const
const MODE_LABELS: Record<SearchMode, string> = {
  hybrid: 'Best match',
  keyword: 'Words',
  semantic: 'Meaning',
}
const RESULTS_PER_PAGE = 20

type Asked = Partial<Record<'q' | 'topic' | (typeof FILTERS)[number], string>> & {
  mode?: SearchMode | undefined
}

const TIPS = html`<dl class="card padded search-tips"><dt><code>"cold crash"</code></dt><dd>These words, in this order</dd><dt><code>-lager</code></dt><dd>Without this word</dd><dt><code>board:help</code> <code>tag:hops</code></dt><dd>In a board, or with a tag</dd><dt><code>author:alice.example</code></dt><dd>By one member</dd><dt><code>after:2024</code> <code>before:2025-06</code></dt><dd>Between dates</dd></dl>`

function askedOf(c: WebContext): Asked {
  const query = c.req.query()
  const names = ['q', 'topic', ...FILTERS]
  const texts = Object.fromEntries(names.map((name) => [name, query[name]?.trim() || undefined]))
  return { ...texts, mode: SEARCH_MODES.find((mode) => mode === query.mode) }
}

function isFiltered(asked: Asked): boolean {
  return FILTERS.some((name) => asked[name])
}

function form(forum: Forum, asked: Asked): Html {
  const boards = forum.structure().boards.map(({ slug, name }) => ({ value: slug, label: name }))
  const filters = [
    selectField({
      name: 'board',
      label: 'Board',
      value: asked.board,
      choices: [{ value: '', label: 'Any' }, ...boards],
    }),
    textField({ name: 'tag', label: 'Tag', value: asked.tag }),
    textField({
      name: 'author',
      label: 'Author',
      value: asked.author,
      attributes: html`placeholder="Their handle" autocapitalize="none"`,
    }),
    textField({ name: 'after', label: 'From', value: asked.after, type: 'date' }),
    textField({ name: 'before', label: 'Before', value: asked.before, type: 'date' }),
  ]
  return html`<form class="search-form" role="search" aria-label="Posts" action="/search">${hiddenFields({ mode: asked.mode, topic: asked.topic })}
<div class="search-line"><input type="search" name="q" dir="auto" maxlength="${MAX_QUERY_LENGTH}" aria-label="What to search for" placeholder="Words, or a question"${attribute('value', asked.q)}${attribute('autofocus', !asked.q)}>${button('Search')}</div>
<details${attribute('open', isFiltered(asked))}><summary>Filters</summary><div class="search-filters">${filters}</div></details></form>`
}

function marked(pieces: Highlighted): Content {
  return pieces.map(({ text, match }) => (match ? html`<mark>${text}</mark>` : text))
}

function row({ post, topic, title, snippet }: HighlightedHit): Html {
  const opens = post.id === topic.id
  return html`<li class="excerpt hit"><div><a class="title" href="${opens ? topic.href : post.href}" dir="auto">${marked(title)}</a>
${snippet.length > 0 && html`<p dir="auto">${marked(snippet)}</p>`}
<p class="meta">${topicMarks(topic)}${boardChip(topic.board)}<span><bdi>${writerName(writerOf(post))}</bdi> ${opens ? 'started it' : 'replied'} ${time(post.sortAt)}</span><span>${count(topic.replyCount, 'reply', 'replies')}</span></p></div></li>`
}

function modes(asked: Asked, used: SearchMode): Content {
  const { mode: wanted = 'hybrid' } = asked
  const links = SEARCH_MODES.map((mode) => ({
    href: withQuery('/search', { ...asked, mode }),
    label: MODE_LABELS[mode],
    current: mode === wanted,
  }))
  return [
    html`<div>${switcher('Rank by', links)}</div>`,
    used !== wanted &&
      notice('Search by meaning is not available just now, so these results go by words alone.'),
  ]
}

async function results(
  c: WebContext,
  asked: Asked,
  topic: TopicView | undefined,
): Promise<Pick<PageOptions, 'body' | 'status'>> {
  const forum = c.get('forum')
  const { q = '' } = asked
  if (!q && !isFiltered(asked)) return { body: TIPS }
  try {
    const paging = { limit: RESULTS_PER_PAGE, cursor: c.req.query('cursor') }
    const found = await search(forum, { ...asked, ...paging, q, topicId: topic?.id })
    const hits = highlightHits(forum, found)
    const list =
      hits.length > 0
        ? html`<ol class="card rows">${hits.map(row)}</ol>`
        : html`<div class="card">${emptyState('Nothing found', 'Try other words, or fewer filters.')}</div>`
    const more = found.cursor && withQuery('/search', { ...asked, cursor: found.cursor })
    return {
      body: [
        forum.embeddings.enabled && modes(asked, found.mode),
        list,
        nextPage(more, 'More results'),
      ],
    }
  } catch (error) {
    if (!(error instanceof ForumError)) throw error
    return { body: [notice(error.message, 'error'), TIPS], status: 400 }
  }
}

export async function searchPage(c: WebContext): Promise<Response> {
  const asked = askedOf(c)
  const topic = asked.topic ? topicOfKey(c, asked.topic) : undefined
  const everywhere = withQuery('/search', { ...asked, topic: undefined })
  const lead =
    topic &&
    html`In <a href="${topic.href}">${topic.title}</a> · <a href="${everywhere}">Search everywhere</a>`
  const { body, status } = await results(c, asked, topic)
  return page(c, {
    title: asked.q ? `${asked.q.slice(0, 100)} · Search` : 'Search',
    body: [heading('Search', { lead }), form(c.get('forum'), asked), body],
    width: 'medium',
    status,
  })
}
