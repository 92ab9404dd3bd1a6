import { mkdtempDisposableSync, statSync } from 'node:fs'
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
import { type Cell, printTable } from './measure/report.ts'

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

function forumRate(dir: string): number {
  const forum = openBenchForum(dir)
  const synthetic = new SyntheticForum(POSTS)
  timedApply(forum.indexer, [...synthetic.structure()])
  const seconds = indexDiscussions(forum, synthetic.discussions())
  forum.db.close()
  return rateOf(seconds.slice(WARM_UP))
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
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  const floor = floorRate(scratch.path)
  const row = (name: string, rate: number): Cell[] => [name, rate, rate / floor]
  const posts = forumRate(scratch.path)
  const links = linksOnly(scratch.path)
  printTable(
    'Indexing',
    ['Work', 'Per CPU second', '× the bare loop'],
    [
      row('Bare SQLite loop', floor),
      row('Posts, through the forum', posts),
      row('Bluesky-shaped events, links only', links.rate),
    ],
  )
  printTable(
    'Bytes per link',
    ['In the link tables', 'With the records and their URIs'],
    [[links.linkBytes, links.allBytes]],
  )
  printTable(
    'Posts per CPU second as the forum grows',
    ['Posts', 'Early', 'At the end', 'Ratio', 'Database, MB'],
    sizes.map((size) => {
      const { dir, firstRate, lastRate } = buildForum(size)
      return [
        size,
        firstRate,
        lastRate,
        lastRate / firstRate,
        statSync(join(dir, 'atbb.db')).size / 2 ** 20,
      ]
    }),
  )
}
