import { cpSync, mkdtempDisposableSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { COLLECTIONS } from '@atbb/forum'
import { Indexer } from '@atbb/indexer'
import { blueskyEvents } from './forum/bluesky-events.ts'
import {
  BATCH,
  batchesOf,
  buildForum,
  indexDiscussions,
  openBenchForum,
  rateOf,
  timedApply,
} from './forum/build-forum.ts'
import { SyntheticForum } from './forum/synthetic-forum.ts'
import { bareLoop } from './measure/bare-loop.ts'
import { type Cell, figure, printTable } from './measure/report.ts'

const POSTS = 30_000
const LINK_EVENTS = 100_000
/** Batches that run while the code is still being compiled. */
const WARM_UP = 10

function floorRate(dir: string): number {
  const synthetic = new SyntheticForum(POSTS)
  Array.from(synthetic.structure())
  const posts = Iterator.from(synthetic.discussions()).filter(
    ({ collection }) => collection === COLLECTIONS.post,
  )
  return rateOf(
    bareLoop(
      join(dir, 'bare.db'),
      batchesOf(
        posts.map((event) => JSON.stringify(event)),
        BATCH,
      ),
    ).slice(WARM_UP),
  )
}

/** Adds posts to a copy of a built forum. */
function forumRate(size: number): { rate: number; megabytes: number } {
  using copy = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  cpSync(buildForum(size).dir, copy.path, { recursive: true })
  const megabytes = statSync(join(copy.path, 'atbb.db')).size / 2 ** 20
  const forum = openBenchForum(copy.path)
  const seconds = indexDiscussions(forum, new SyntheticForum(size).lastHour(POSTS))
  forum.db.close()
  return { rate: rateOf(seconds.slice(WARM_UP)), megabytes }
}

function linksOnly(dir: string): { rate: number; linkBytes: number; allBytes: number } {
  const path = join(dir, 'links.db')
  const db = openDatabase(path, { migrations: INDEXER_MIGRATIONS })
  const indexer = new Indexer({ db, collections: ['app.bsky.*'] })
  const seconds = Array.from(batchesOf(blueskyEvents(LINK_EVENTS), BATCH), (batch) =>
    timedApply(indexer, batch),
  )
  const ask = (sql: string): number => Number(db.sqlite.prepare(sql).pluck().get())
  const links = ask('select count(*) from link')
  const linkBytes = ask("select sum(pgsize) from dbstat where name like 'link%'") / links
  db.close()
  return { rate: rateOf(seconds.slice(WARM_UP)), linkBytes, allBytes: statSync(path).size / links }
}

export function indexingBench(sizes: number[]): void {
  for (const size of sizes) buildForum(size)
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  const floor = floorRate(scratch.path)
  const forums = sizes.map(forumRate)
  const links = linksOnly(scratch.path)
  const row = (name: string, rate: number): Cell[] => [name, rate, rate / floor]
  printTable(
    'Indexing',
    ['Work', 'Per CPU second', '× the bare loop', '× the smallest forum', 'Its file, MB'],
    [
      row('Bare SQLite loop', floor),
      ...forums.map(({ rate, megabytes }, which) => [
        ...row(`Posts, into a forum of ${figure(sizes[which] ?? 0)}`, rate),
        rate / (forums[0]?.rate ?? rate),
        megabytes,
      ]),
      row('Bluesky-shaped events, links only', links.rate),
    ],
  )
  printTable(
    'Bytes per link',
    ['In the link tables', 'With the records and their URIs'],
    [[links.linkBytes, links.allBytes]],
  )
}
