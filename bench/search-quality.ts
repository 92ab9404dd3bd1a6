import { openDatabase } from '@atbb/db'
import type { Forum } from '@atbb/forum'
import { forumSubjects, SEARCH_MODES, search } from '@atbb/forum/search'
import { type Cell, printTable, progress } from './measure/report.ts'
import { beerForum, type Travel, travelForum } from './search-corpora.ts'

const TOP = 10
const RARE_WORDS = 300

type Finder = (title: string) => Promise<(string | undefined)[]>

/** The share of questions whose title finds a duplicate among the first ten other questions. */
async function hitRate({ titles, duplicates }: Travel, find: Finder): Promise<number> {
  let hits = 0
  for (const [question, originals] of duplicates) {
    const others = (await find(titles.get(question) ?? '')).filter((found) => found !== question)
    if (others.slice(0, TOP).some((found) => found && originals.includes(found))) hits++
  }
  return hits / duplicates.size
}

/** FTS5 as it comes: Porter's stems, any word, BM25. */
function plainBm25({ titles }: Travel): Finder {
  const { sqlite } = openDatabase(':memory:', { migrations: [] })
  sqlite.exec("create virtual table plain using fts5 (title, tokenize = 'porter unicode61')")
  const insert = sqlite.prepare('insert into plain (rowid, title) values (?, ?)')
  sqlite.transaction(() => {
    for (const [question, title] of titles) insert.run(BigInt(question), title)
  })()
  const select = sqlite.prepare(`select rowid from plain(?) order by rank limit ${TOP + 1}`).pluck()
  return async (title) =>
    select
      .all(
        wordsIn(title)
          .map((word) => `"${word}"`)
          .join(' OR '),
      )
      .map(String)
}

function wordsIn(title: string): string[] {
  return title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
}

/** Names and codes: words with a capital or a digit whose first five letters begin no other word. */
function rareWords({ titles }: Travel): [word: string, question: string][] {
  const stems = Object.groupBy([...titles.values()].flatMap(wordsIn), (word) => word.slice(0, 5))
  const rare = [...titles].flatMap(([question, title]) =>
    (title.match(/(?<= )[A-Z\d][A-Za-z\d]{4,}(?= )/g) ?? [])
      .filter((word) => stems[word.toLowerCase().slice(0, 5)]?.length === 1)
      .map((word): [string, string] => [word, question]),
  )
  return rare.filter((_, index) => index % Math.ceil(rare.length / RARE_WORDS) === 0)
}

export async function duplicatesBench(travel: Travel): Promise<void> {
  const { forum, questionOf } = await travelForum(travel)
  const baseline = await hitRate(travel, plainBm25(travel))
  const rare = rareWords(travel)
  const rows: Cell[][] = [['Plain BM25', baseline, 1]]
  for (const mode of SEARCH_MODES.toReversed()) {
    progress(`Searching: ${mode}`)
    const find: Finder = async (q) =>
      (await search(forum, { q, mode, limit: TOP + 1 })).items.map(({ topic }) =>
        questionOf.get(topic.uri),
      )
    const rate = await hitRate(travel, find)
    let firsts = 0
    for (const [word, question] of rare) if ((await find(word))[0] === question) firsts++
    rows.push([mode, rate, rate / baseline, firsts / rare.length])
  }
  await forum.stop()
  printTable(
    `${travel.duplicates.size} duplicate questions among ${travel.titles.size} titles`,
    ['Ranking', 'hit@10', '× plain BM25', `${rare.length} rare words: their post first`],
    rows,
  )
}

export async function subjectsBench(): Promise<Forum> {
  const { forum } = await beerForum()
  const subjects = await forumSubjects(forum)
  printTable(
    'The subjects of beer.stackexchange.com',
    ['Topics', 'Label'],
    subjects.map(({ words, points }) => [points.length, words.join(', ')]),
  )
  return forum
}
