import { hash } from 'node:crypto'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MIGRATIONS, openDatabase } from '@atbb/db'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import { blankForum } from '@atbb/forum/testing'
import type { PutEvent } from '@atbb/indexer'
import { cpuSeconds } from '../measure/processes.ts'
import { progress } from '../measure/report.ts'
import { FORUM_DID, memberName, SyntheticForum } from './synthetic-forum.ts'

export const BATCH = 500
/** Nothing listens here: the benchmark's server has no network to talk to. */
const NOWHERE = '127.0.0.1:9'

export function* batchesOf<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = []
  for (const item of items) {
    if (batch.push(item) < size) continue
    yield batch
    batch = []
  }
  if (batch.length > 0) yield batch
}

/** The CPU seconds that it takes to parse events, as a stream sends them, and index them. */
export function timedApply(indexer: Forum['indexer'], events: PutEvent[]): number {
  const frames = events.map((event) => JSON.stringify(event))
  return cpuSeconds(() => {
    const refused = indexer
      .apply(frames.map((frame) => JSON.parse(frame)))
      .find(({ status }) => status !== 'applied')
    if (refused) throw new Error(`A generated record was not indexed: ${JSON.stringify(refused)}`)
  })
}

/** Indexes posts and votes in batches of their own, and gives the time of each batch of posts. */
export function indexDiscussions(
  forum: Forum,
  events: Iterable<PutEvent>,
  onBatch?: (posts: number) => void,
): number[] {
  const seconds: number[] = []
  let posts: PutEvent[] = []
  let votes: PutEvent[] = []
  function flush(): void {
    const taken = timedApply(forum.indexer, posts)
    if (posts.length === BATCH) seconds.push(taken)
    timedApply(forum.indexer, votes)
    onBatch?.(seconds.length * BATCH)
    posts = []
    votes = []
  }
  for (const event of events) {
    if (event.collection !== COLLECTIONS.post) votes.push(event)
    else if (posts.push(event) === BATCH) flush()
  }
  flush()
  return seconds
}

export function rateOf(batchSeconds: number[]): number {
  return (batchSeconds.length * BATCH) / batchSeconds.reduce((sum, seconds) => sum + seconds, 0)
}

export function openBenchForum(dir: string): Forum {
  return blankForum({ db: openDatabase(join(dir, 'atbb.db')) })
}

function makeServable(forum: Forum, dir: string, members: string[]): void {
  forum.db.transaction(() => {
    for (const [index, did] of members.entries())
      forum.indexer.setIdentity({ did, handle: `${memberName(index)}.test`, pdsUrl: null })
    forum.db.sqlite.exec('delete from indexJob')
    forum.keyValue.set('home.did', FORUM_DID)
    forum.keyValue.set('home.handle', 'atbb.test')
  })
  const urls = `PDS_URL=http://${NOWHERE}\nPLC_URL=http://${NOWHERE}\nSTREAM_URL=ws://${NOWHERE}/subscribe\n`
  writeFileSync(
    join(dir, '.env'),
    `FORUM_HANDLE=atbb.test\nFORUM_PASSWORD=unused\n${urls}RATE_LIMITS=off\nEMBEDDINGS=off\nBACKUP_EVERY=off\n`,
  )
}

/** A home under `.bench` with a forum of this many posts. It is kept until the schema changes. */
export function buildForum(posts: number): { dir: string } {
  const dir = resolve('.bench', String(posts))
  const stamp = join(dir, `schema-${hash('sha256', JSON.stringify(MIGRATIONS))}`)
  if (existsSync(stamp)) return { dir }
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir, { recursive: true })
  const forum = openBenchForum(dir)
  const synthetic = new SyntheticForum(posts)
  for (const batch of batchesOf(synthetic.structure(), BATCH)) timedApply(forum.indexer, batch)
  indexDiscussions(forum, synthetic.discussions(), (done) =>
    progress(`Indexing ${done} of ${posts} posts`),
  )
  indexDiscussions(forum, synthetic.longTopic())
  makeServable(forum, dir, synthetic.members)
  forum.db.close()
  writeFileSync(stamp, '')
  return { dir }
}
