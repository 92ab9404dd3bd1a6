import { type Database, itemsOf, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import { END } from '../../core/cursor.ts'
import type { Forum } from '../../core/forum.ts'
import type { Query } from '../query.ts'
import { facetExpressions } from './facets.ts'
import { termsHeld } from './snippet.ts'
import { anyOf, quoted, type Term } from './terms.ts'
import { rarestWithin, type WeighedTerm, weighTerms } from './weights.ts'

export interface KeywordMatch {
  /** Its BM25 score as a share of the most that the query's terms could score: 0 to 1. */
  share: number
  hasEveryWord: boolean
  /** It is one of the few posts that hold every word, or a code that the query names. */
  exact: boolean
}

// These bound a search's work, whatever the forum's size and however common the words.
/** Posts with every word that are ranked: the newest. */
const MAX_COMPLETE = 1000
/** Posts with some of the words that are ranked: those with the rarest. */
const MAX_PARTIAL = 1500
/** BM25 reads every post of a term to weigh it. Terms past this many posts match but add no score. */
const MAX_POSTINGS = 40_000

const FEW_POSTS = 5
const TITLE_WEIGHT = 3
/** FTS5's k1 + 1: what a term scores at most, in units of its weight. */
const SATURATION = 2.2

type Search = { match: string; since: number; until: number; limit: number }

const selectNewest = statement((q, $: Params<Search>) =>
  q
    .selectFrom('postSearch')
    .select('rowid as id')
    .where(sql<boolean>`postSearch match ${$('match')}`)
    .where(
      sql<boolean>`(${$('since')} = ${-END} and ${$('until')} = ${END} or exists (select 1 from post
        where id = postSearch.rowid and sortAt >= ${$('since')} and sortAt < ${$('until')}))`,
    )
    .orderBy('rowid', 'desc')
    .limit($('limit')),
)

// The plus keeps the list from FTS5, which would run the query, and weigh its terms, once per id.
const selectScores = statement((q, $: Params<{ match: string; oldest: number; ids: string }>) =>
  q
    .selectFrom('postSearch')
    .select(['rowid as id', sql<number>`-bm25(postSearch, ${TITLE_WEIGHT}, 1, 0)`.as('score')])
    .where(sql<boolean>`postSearch match ${$('match')}`)
    .where('rowid', '>=', $('oldest'))
    .where(sql`+rowid`, 'in', itemsOf<number>($('ids'))),
)

const selectTitles = statement((q, $: Params<{ ids: string }>) =>
  q
    .selectFrom('topic')
    .select(['id', 'title'])
    .where('id', 'in', itemsOf<number>($('ids'))),
)

function idsOf(rows: { id: number }[]): number[] {
  return rows.map(({ id }) => id)
}

/** The newest posts that match these expressions, and the query's phrases, exclusions and filters. */
function newest(forum: Forum, query: Query, expressions: string[], limit: number): number[] {
  const { phrases, excluded, filters } = query
  const all = [...expressions, ...phrases.map(quoted), ...facetExpressions(filters, forum.now())]
  if (all.length === 0) return []
  const match = `(${all.join(' AND ')})${excluded.length > 0 ? ` NOT ${anyOf(excluded)}` : ''}`
  const { since = -END, until = END } = filters
  return idsOf(forum.db.all(selectNewest, { match, since, until, limit }))
}

function isCode({ term, posts }: WeighedTerm): boolean {
  const text = term.join('')
  return (
    posts > 0 && posts <= FEW_POSTS && /\d{3}/.test(text) && /^(?=.*[a-z]).{4}|\d{5}/.test(text)
  )
}

function sharesOf(db: Database, terms: WeighedTerm[], ids: number[]): Map<number, number> {
  const oldest = Math.min(...ids)
  const scored = rarestWithin(terms, MAX_POSTINGS)
  if (scored.length === 0) {
    // Every term is too common to weigh. A post scores as one of average length would.
    const wanted = terms.map(({ term }) => term)
    const titles = db.all(selectTitles, { ids: JSON.stringify(ids) })
    const titled = new Set(
      idsOf(titles.filter(({ title }) => termsHeld(title, wanted) === wanted.length)),
    )
    const shareAt = (count: number): number => count / (count + SATURATION - 1)
    return new Map(ids.map((id) => [id, shareAt(titled.has(id) ? TITLE_WEIGHT : 1)]))
  }
  const rows = db.all(selectScores, { match: anyOf(scored), oldest, ids: JSON.stringify(ids) })
  const ceiling = Math.max(
    SATURATION * terms.reduce((sum, { weight }) => sum + weight, 0),
    ...rows.map(({ score }) => score),
  )
  return new Map(rows.map(({ id, score }) => [id, score / ceiling]))
}

/** The posts that match, by id; newest first among those with every word, then among the rest. */
export function matchKeywords(forum: Forum, query: Query): Map<number, KeywordMatch> {
  const { words, phrases } = query
  const weighed = weighTerms(forum, [...words, ...phrases])
  const present = weighed.filter(({ term, posts }) => posts > 0 && words.includes(term))
  const complete = new Set(
    present.length === words.length ? newest(forum, query, words.map(quoted), MAX_COMPLETE) : [],
  )
  const having = (terms: Term[], limit: number): number[] =>
    terms.length > 0 ? newest(forum, query, [anyOf(terms)], limit) : []

  const coded = new Set(
    having(
      present.filter(isCode).map(({ term }) => term),
      FEW_POSTS,
    ),
  )
  const ids = new Set([...complete, ...coded])
  const add = (found: number[]): void => {
    for (const id of found) ids.add(id)
  }
  if (complete.size < MAX_COMPLETE) {
    const rare = rarestWithin(present, MAX_PARTIAL)
    const common = present.slice(rare.length).map(({ term }) => term)
    if (words.length > 1) add(having(rare, MAX_PARTIAL))
    // Of the commoner words, a post that has two is a better guess than a newer one that has one.
    const [next, ...others] = common
    const room = (): number => Math.max(0, MAX_PARTIAL - ids.size)
    if (next && others.length > 0) add(newest(forum, query, [quoted(next), anyOf(others)], room()))
    if (words.length > 1) add(having(common, room()))
    if (phrases.length > 0 && words.length > 0) add(newest(forum, query, [], room()))
  }

  const rankable = ids.size > 0 && weighed.length > 0
  const shares = rankable ? sharesOf(forum.db, weighed, [...ids]) : undefined
  const matches = new Map<number, KeywordMatch>()
  for (const id of ids) {
    const hasEveryWord = complete.has(id)
    const exact = coded.has(id) || (hasEveryWord && complete.size <= FEW_POSTS)
    matches.set(id, { share: shares?.get(id) ?? 0, hasEveryWord, exact })
  }
  return matches
}
