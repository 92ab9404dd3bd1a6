import { expect, test } from 'vitest'
import {
  ALICE,
  BOB,
  noteProjector,
  notesIn,
  put,
  remove,
  rowsOf,
  status,
  testIndexer,
} from '../testing/fixtures.ts'

const create = put('create', 'a', 1, { about: BOB })
const queued = (indexer) => rowsOf(indexer, 'select kind, requests from indexJob order by kind')

test.each(['deactivated', 'suspended', 'takendown', 'something-new'])(
  'a %s account is hidden with its links, and comes back',
  (name) => {
    const indexer = testIndexer()
    indexer.apply([create, status(name, 2), put('create', 'b', 3, {})])
    expect([notesIn(indexer), indexer.links.all(BOB)]).toEqual([{}, {}])
    indexer.apply([status('active', 4), status(name, 2)])
    expect(Object.keys(notesIn(indexer))).toEqual(['b', 'a'])
    expect(indexer.links.recordsLinkingTo({ target: BOB }).records).toHaveLength(1)
  },
)

test('projectors decide for their own records', () => {
  const changes = []
  const hooks = { accountChanged: (...change) => changes.push(change) }
  const indexer = testIndexer({ projectors: [noteProjector()], hooks })
  indexer.apply([create, status('deactivated', 2), status('takendown', 3)])
  expect(changes).toEqual([[indexer.idOf(ALICE), false]])
  expect(notesIn(indexer)).toHaveProperty('a')
})

test('a deleted account is purged, is not revived by replays, and is read in when it returns', () => {
  const calls = []
  const indexer = testIndexer({ projectors: [noteProjector(calls)] })
  indexer.setIdentity({ did: ALICE, handle: 'alice.test', pdsUrl: 'https://pds.test' })
  const history = [create, status('deleted', 2), status('active', 3)]
  indexer.apply([...history, ...history])
  expect(calls).toEqual(['created a', 'removed a'])
  expect(rowsOf(indexer, 'select * from record')).toEqual([])
  expect(rowsOf(indexer, 'select handle, storedBytes from account')).toEqual([
    { handle: null, storedBytes: 0 },
  ])
  expect(queued(indexer)).toContainEqual({ kind: 'repository', requests: 1 })
  indexer.apply([put('snapshot', 'a', 1, create.record), ...history])
  expect(notesIn(indexer)).toHaveProperty('a')
})

test('events about unknown accounts store nothing', () => {
  const indexer = testIndexer()
  indexer.apply([
    status('deleted', 1),
    { kind: 'identity', did: ALICE },
    { kind: 'sync', did: ALICE },
  ])
  expect(rowsOf(indexer, 'select * from uri')).toEqual([])
})

test('a handle follows its new owner', () => {
  const indexer = testIndexer()
  indexer.setIdentity({ did: ALICE, handle: 'name.test', pdsUrl: null })
  indexer.setIdentity({ did: BOB, handle: 'Name.test', pdsUrl: null })
  expect(rowsOf(indexer, 'select handle from account order by did')).toEqual([
    { handle: null },
    { handle: 'name.test' },
  ])
})

test('a stranger is capped, tombstones included, and tracking lifts the cap and queues a read', () => {
  const indexer = testIndexer({ limits: { untracked: { records: 2, bytes: 50 } } })
  const late = put('create', 'c', 4, {})
  const outcomes = indexer.apply([
    put('create', 'big', 1, { text: 'x'.repeat(50) }),
    create,
    remove('b', 2),
    remove('x', 3),
    late,
  ])
  expect(outcomes[0].reason).toMatch(/50 bytes/)
  expect(outcomes[4].reason).toMatch(/2 records/)
  expect(rowsOf(indexer, 'select id from record')).toHaveLength(2)
  indexer.track(ALICE)
  indexer.track(ALICE)
  expect(queued(indexer).map(({ requests }) => requests)).toEqual([1, 1])
  expect(indexer.apply([late])).toEqual([{ status: 'applied' }])
  expect(indexer.refusals().refusals).toHaveLength(1)
  indexer.untrack(ALICE)
  expect(queued(indexer)).toEqual([])
})
