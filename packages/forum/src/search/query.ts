import { END } from '../core/cursor.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanLine, oneLine } from '../core/input.ts'
import { didNamedBy } from '../members/accounts.ts'
import { scopeOfTag } from '../posts/listings.ts'
import { normalizeTag } from '../posts/names.ts'
import { boardNamed } from '../structure/lookup.ts'
import type { Filters } from './keyword/facets.ts'
import { tokensOf } from './keyword/folding.ts'
import { MAX_TERMS, type Term, termsOf } from './keyword/terms.ts'

export const MAX_QUERY_LENGTH = 1000

const FILTER_NAMES = ['board', 'tag', 'author', 'after', 'before'] as const
type FilterName = (typeof FILTER_NAMES)[number]

/** Each may also be written in the query, as `board:help`. */
export type NamedFilters = { [Name in FilterName]?: string | undefined }

export interface Query {
  /** What the query means: its words and phrases as typed, without filters and exclusions. */
  text: string
  words: Term[]
  phrases: Term[]
  excluded: Term[]
  filters: Filters
}

const PART = new RegExp(`(?:(-)|(${FILTER_NAMES.join('|')}):)?(?:"([^"]*)"|(\\S+))`, 'gi')

/** The start of a year, a month or a day, in UTC. */
function startOf(typed: string, name: string): number {
  const [, year, month = '1', day = '1'] =
    /^(\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?)?$/.exec(typed) ?? []
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)))
  if (date.getUTCMonth() === Number(month) - 1) return date.getTime()
  throw new ForumError('invalid', `"${name}" takes a date such as 2024-05-31, 2024-05 or 2024.`)
}

function addFilter(forum: Forum, filters: Filters, name: string, value: string): void {
  if (name === 'board') filters.boardId = boardNamed(forum, value).id
  else if (name === 'after') filters.since = startOf(value, name)
  else if (name === 'before') filters.until = startOf(value, name)
  else if (name === 'author') filters.authorId = forum.indexer.idOf(didNamedBy(forum, value)) ?? 0
  else {
    // No topic has the scope -END, so an unknown tag finds nothing.
    const scope = scopeOfTag(forum.db, normalizeTag(value)) ?? -END
    filters.tagScopes = [...new Set(filters.tagScopes).add(scope)]
  }
}

/** Reads words, `"phrases"`, `-exclusions` and `name:value` filters. Anything else is a word. */
export function parseQuery(forum: Forum, typed: string, named: NamedFilters = {}): Query {
  const line = cleanLine(typed, 'The search', MAX_QUERY_LENGTH).replace(/[“”„«»＂]/g, '"')
  const query: Query = { text: '', words: [], phrases: [], excluded: [], filters: {} }
  for (const name of FILTER_NAMES) {
    const value = oneLine(named[name] ?? '')
    if (value) addFilter(forum, query.filters, name, value)
  }
  let loose = ''
  for (const [part, minus, filter, phrase, word = ''] of line.matchAll(PART)) {
    const value = phrase ?? word
    if (filter) addFilter(forum, query.filters, filter.toLowerCase(), value)
    // `--force` and `-18` are things to look for.
    else if (minus && !/^[-\d]/.test(word)) query.excluded.push(tokensOf(value))
    else {
      query.text += ` ${phrase ?? part}`
      if (phrase === undefined) loose += ` ${part}`
      else query.phrases.push(tokensOf(phrase))
    }
  }
  const usable = (terms: Term[]): Term[] =>
    terms.filter((term) => term.length > 0).slice(0, MAX_TERMS)
  return {
    text: query.text.trim(),
    words: termsOf(loose),
    phrases: usable(query.phrases),
    excluded: usable(query.excluded),
    filters: query.filters,
  }
}

/** Text that is no query, such as a title: nothing in it is an operator. */
export function plainQuery(text: string, filters: Filters): Query {
  return { text, words: termsOf(text), phrases: [], excluded: [], filters }
}
