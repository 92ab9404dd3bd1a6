import { hash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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
/** Rates are taken over this many posts at the start and at the end. */
const RATE_WINDOW = 10_000

export interface BuiltForum {
  dir: string
  posts: number
  /** Posts per CPU second. */
  firstRate: number
  lastRate: number
  schema: string
}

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
export function buildForum(posts: number, { fresh = false } = {}): BuiltForum {
  const dir = resolve('.bench', String(posts))
  const notes = join(dir, 'built.json')
  const schema = hash('sha256', JSON.stringify(MIGRATIONS))
  const kept: BuiltForum | undefined = existsSync(notes)
    ? JSON.parse(readFileSync(notes, 'utf8'))
    : undefined
  if (kept?.schema === schema && !fresh) return { ...kept, dir }
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(dir, { recursive: true })
  const forum = openBenchForum(dir)
  const synthetic = new SyntheticForum(posts)
  for (const batch of batchesOf(synthetic.structure(), BATCH)) timedApply(forum.indexer, batch)
  const seconds = indexDiscussions(forum, synthetic.discussions(), (done) =>
    progress(`Indexing ${done} of ${posts} posts`),
  )
  indexDiscussions(forum, synthetic.longTopic())
  makeServable(forum, dir, synthetic.members)
  forum.db.close()
  const window = RATE_WINDOW / BATCH
  // The very first posts also pay for compiling the code.
  const firstRate = rateOf(
    seconds.slice(window, 2 * window).length > 0 ? seconds.slice(window, 2 * window) : seconds,
  )
  const built = { dir, posts, firstRate, lastRate: rateOf(seconds.slice(-window)), schema }
  writeFileSync(notes, JSON.stringify(built))
  return built
}
