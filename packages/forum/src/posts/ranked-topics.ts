import { type Database, itemsOf, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import { END } from '../core/cursor.ts'
import { compareRanks, type Moment, type Rank } from './ranked-order.ts'
import { talliesAt } from './score-history.ts'

// Hotness changes with the clock, so no index can hold it. But among topics of one score the newer
// is always the hotter, and a forum has few distinct scores. A page is therefore a merge of one
// short index run per score, whose cost does not grow with the number of topics.

export interface RankedQuery extends Moment {
  scope: number
  /** Must not fall as `sortAt` rises. */
  rank(score: number, sortAt: number): number
  since: number
  after: Rank | undefined
  count: number
}

interface Row {
  topicId: number
  score: number
  sortAt: number
  key: number
}

/** Where a score's run starts: just below this `sortAt` and `key`. */
type Run = [score: number, sortAt: number, key: number]

/** Earlier than any datetime. */
const DAWN = -1e14

const selectScores = statement(
  (_, $: Params<{ scope: number }>) => sql<{ score: number }>`
    with recursive scores (score) as (
      select max(score) from listing where scope = ${$('scope')}
      union all
      select (select max(score) from listing where scope = ${$('scope')} and score < scores.score)
      from scores where score is not null
    )
    select score from scores where score is not null`,
)

const selectRuns = statement(
  (
    _,
    $: Params<{ scope: number; runs: string; since: number; except: string; each: number }>,
  ) => sql<{ rows: string }>`
    select (
      select json_group_array(json_array(topicId, score, sortAt, key)) from (
        select topicId, score, sortAt, key from listing
        where scope = ${$('scope')} and score = run.value ->> 0
          and (sortAt, key) < (run.value ->> 1, run.value ->> 2) and sortAt >= ${$('since')}
          and topicId not in ${itemsOf($('except'))}
        order by sortAt desc, key desc limit ${$('each')}
      )
    ) as rows from json_each(${$('runs')}) as run`,
)

const selectVotedOn = statement((q, $: Params<{ scope: number; ids: string }>) =>
  q
    .selectFrom('post')
    .crossJoin('listing')
    .select(['listing.topicId', 'listing.sortAt', 'listing.key', 'post.originScore'])
    .where('post.id', 'in', itemsOf<number>($('ids')))
    .whereRef('listing.topicId', '=', 'post.id')
    .where('listing.scope', '=', $('scope')),
)

function runOf(query: RankedQuery, score: number): Run {
  const { after } = query
  if (!after) return [score, query.asOf, END]
  if (score === after.score) return [score, after.sortAt, after.key]
  // The latest time at which a topic of this score still ranks after the cursor.
  let low = DAWN
  let high = query.asOf + 1
  while (high - low > 1) {
    const sortAt = Math.floor((low + high) / 2)
    if (compareRanks(after, { rank: query.rank(score, sortAt), score, sortAt, key: 0 }) < 0)
      low = sortAt
    else high = sortAt
  }
  return [score, low, END]
}

/** Topics that have had votes since the first page, with the scores that they had then. */
function votedOnSince(db: Database, query: RankedQuery): Row[] {
  const tallies = talliesAt(db, query.scoreVersion)
  if (tallies.size === 0) return []
  return db
    .all(selectVotedOn, { scope: query.scope, ids: JSON.stringify([...tallies.keys()]) })
    .map((row) => {
      const { up = 0, down = 0 } = tallies.get(row.topicId) ?? {}
      return { ...row, score: up - down + row.originScore }
    })
}

export function rankedTopics(db: Database, query: RankedQuery): (Row & Rank)[] {
  const { scope, since, after, count } = query
  const votedOn = votedOnSince(db, query)
  const except = JSON.stringify(votedOn.map(({ topicId }) => topicId))

  function read(runs: Run[], each: number): Row[] {
    return db
      .all(selectRuns, { scope, runs: JSON.stringify(runs), since, except, each })
      .flatMap(({ rows }) => {
        const tuples: [number, number, number, number][] = JSON.parse(rows)
        return tuples.map(([topicId, score, sortAt, key]) => ({ topicId, score, sortAt, key }))
      })
  }

  function best(rows: Row[]): (Row & Rank)[] {
    return rows
      .map(({ topicId, score, sortAt, key }) => ({
        topicId,
        score,
        sortAt,
        key,
        rank: query.rank(score, sortAt),
      }))
      .filter(
        (row) =>
          row.sortAt >= since &&
          row.sortAt <= query.asOf &&
          (!after || compareRanks(after, row) < 0),
      )
      .sort(compareRanks)
      .slice(0, count)
  }

  // Only the runs with the best first rows can reach the page.
  const heads = best(
    read(
      db.all(selectScores, { scope }).map(({ score }) => runOf(query, score)),
      1,
    ),
  )
  const rest = read(
    heads.map(({ score, sortAt, key }) => [score, sortAt, key]),
    count - 1,
  )
  return best([...heads, ...rest, ...votedOn])
}
