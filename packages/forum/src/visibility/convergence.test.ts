import { setImmediate } from 'node:timers/promises'
import { openDatabase } from '@atbb/db'
import { expect, test } from 'vitest'
import { blankForum, Random } from '../testing/index.ts'
import { History } from './testing/history.ts'
import { expectedOf } from './testing/naive-model.ts'
import { observe } from './testing/observe.ts'

// The long mode: `pnpm test:convergence`.
const HISTORIES = Number(process.env.ATBB_HISTORIES ?? 150)
const INTERLEAVINGS = Number(process.env.ATBB_INTERLEAVINGS ?? 5)
const FIRST_SEED = Number(process.env.ATBB_FIRST_SEED ?? 0)

/** Keeps each repository's order and nothing else; repeats single events and whole stretches. */
function interleave(events, random) {
  const repositories = [...Map.groupBy(events, (event) => event.did).values()]
  // Uneven speeds, so that one repository may arrive whole before another starts.
  let waiting = repositories.map((all) => ({ all, next: 0, speed: random.pick([1, 1, 4, 30]) }))
  const delivered = []
  while (waiting.length > 0) {
    const from = random.pick(waiting.flatMap((it) => Array(it.speed).fill(it)))
    delivered.push(from.all[from.next++])
    if (random.chance(0.1)) delivered.push(random.pick(delivered))
    if (random.chance(0.01)) delivered.push(...delivered.slice(-1 - random.int(20)))
    waiting = waiting.filter(({ all, next }) => next < all.length)
  }
  return delivered
}

function deliver(db, history, events, random) {
  db.sqlite.exec('begin')
  try {
    const forum = blankForum({ db, now: () => history.world.now })
    // The forum's own decisions would be further records, which this history does not hold.
    forum.settler.followers.shift()
    const largestBatch = random.pick([1, 5, 200])
    for (let start = 0; start < events.length; ) {
      const batch = events.slice(start, start + 1 + random.int(largestBatch))
      start += batch.length
      const faults = forum.indexer
        .apply(batch)
        .filter(({ reason }) => reason && !reason.startsWith('An edit cannot'))
      expect(faults).toEqual([])
    }
    return observe(forum)
  } finally {
    db.sqlite.exec('rollback')
    // Lets go of the callbacks that waited for a commit.
    db.transaction(() => {})
  }
}

test(`${HISTORIES} histories in ${INTERLEAVINGS} interleavings each end as the naive model says`, {
  timeout: 0,
}, async () => {
  const db = openDatabase(':memory:')
  let postsSeen = 0
  for (let seed = FIRST_SEED; seed < FIRST_SEED + HISTORIES; seed++) {
    if (seed > FIRST_SEED && seed % 5000 === 0) console.log(`Seeds below ${seed} agree`)
    // Queued work must get a turn, or a long run fills the memory.
    await setImmediate()
    const random = new Random(seed)
    const history = new History(random, 10 + random.int(50))
    const expected = expectedOf(history.world)
    postsSeen += Object.values(expected.authors).reduce((sum, count) => sum + count, 0)
    for (let turn = 0; turn < INTERLEAVINGS; turn++) {
      const seen = deliver(db, history, interleave(history.events, random), random)
      expect(seen, `seed ${seed}, interleaving ${turn}`).toEqual(expected)
    }
  }
  // Agreement on empty forums would prove nothing.
  expect(postsSeen).toBeGreaterThan(HISTORIES * 2)
})
