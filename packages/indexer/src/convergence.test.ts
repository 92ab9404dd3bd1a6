import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { expect, test } from 'vitest'
import { Indexer } from './index.ts'
import { ALICE, BOB, NOTE, noteUri, put, remove, status } from './testing/fixtures.ts'
import { seeded } from './testing/seeded.ts'

const HISTORIES = Number(process.env.ATBB_HISTORIES ?? 150)
const DELIVERIES = 4
const TARGETS = ['https://a.test', BOB, noteUri('a', BOB)]

/** One account's events, the reads that could have been made of it, and how it all ends. */
function historyOf(did, random) {
  const [events, reads, records] = [[], [], new Map()]
  let state = 'active'
  for (let clock = 1, steps = 2 + random(12); clock <= steps; clock++) {
    const rkey = 'abc'[random(3)]
    const value = { v: random(3), to: TARGETS[random(3)] }
    if (events.length > 0 && (state !== 'active' || random(8) === 0)) {
      state = state === 'active' ? ['deactivated', 'deleted'][random(2)] : 'active'
      if (state === 'deleted') records.clear()
      events.push(status(state, clock, did))
    } else if (records.has(rkey) && random(3) === 0) {
      records.delete(rkey)
      events.push(remove(rkey, clock, { did }))
    } else {
      events.push(put(records.has(rkey) ? 'update' : 'create', rkey, clock, value, { did }))
      records.set(rkey, { value, arrivedAt: records.get(rkey)?.arrivedAt ?? clock * 1000 })
    }
    if (state !== 'active') continue
    reads.push([...records].map(([key, { value }]) => put('snapshot', key, clock, value, { did })))
  }
  // A read that outlives a purge is put right by the read that the return queues.
  const purged = events.some((event) => event.status === 'deleted')
  const shown = state === 'active' ? [...records] : []
  return {
    events,
    reads: purged ? [] : reads,
    expected: shown.map(([rkey, record]) => ({ uri: noteUri(rkey, did), ...record })),
  }
}

/** The stream in order, with rewinds, lone duplicates, and reads from any moment. */
function deliveryOf({ events, reads }, random) {
  const delivered = []
  for (let next = 0, rewinds = 0; next < events.length; ) {
    delivered.push(events[next++])
    if (random(5) === 0) delivered.push(events[random(next)])
    if (random(5) === 0) delivered.push(...(reads[random(reads.length)] ?? []))
    if (random(6) === 0 && rewinds++ < 3) next = random(next)
  }
  return delivered
}

test(
  `${HISTORIES} histories end as a naive model says, however they are delivered`,
  () => {
    const db = openDatabase(':memory:', { migrations: INDEXER_MIGRATIONS })
    const indexer = new Indexer({ db, collections: [NOTE] })
    const byUri = (a, b) => a.uri.localeCompare(b.uri)
    for (let seed = 1; seed <= HISTORIES; seed++) {
      const random = seeded(seed)
      const histories = [ALICE, BOB].map((did) => historyOf(did, random))
      const expected = histories.flatMap((history) => history.expected).sort(byUri)
      for (let delivery = 0; delivery < DELIVERIES; delivery++) {
        db.sqlite.exec('begin')
        const queues = histories.map((history) => deliveryOf(history, random))
        while (queues.some((queue) => queue.length > 0)) {
          indexer.apply([0, 1].flatMap(() => queues[random(2)].splice(0, random(4))))
        }
        const found = indexer
          .list(NOTE)
          .records.map(({ uri, value, arrivedAt }) => ({ uri, value, arrivedAt }))
        expect(found.sort(byUri), `seed ${seed}`).toEqual(expected)
        expect(
          TARGETS.map(
            (target) => indexer.links.count({ target, collection: NOTE, path: '.to' }).records,
          ),
        ).toEqual(
          TARGETS.map((target) => expected.filter(({ value }) => value.to === target).length),
        )
        db.sqlite.exec('rollback')
      }
    }
  },
  60_000 + HISTORIES * 50,
)
