import { describe, expect, test } from 'vitest'
import { PENDING_REV } from '../index.ts'
import {
  ALICE,
  noteProjector,
  notesIn,
  noteUri,
  put,
  remove,
  rev,
  testIndexer,
} from '../testing/fixtures.ts'

const NOW = 1_000_000

function setUp() {
  const calls = []
  const indexer = testIndexer({ projectors: [noteProjector(calls)], now: () => NOW })
  const apply = (...events) => indexer.apply(events).map(({ status }) => status)
  const stored = (rkey = 'a') => indexer.record(indexer.idOf(noteUri(rkey)))
  return { indexer, calls, apply, stored }
}

describe('order', () => {
  test('create, edit, delete, then the old create again stays deleted', () => {
    const { apply, calls, stored } = setUp()
    const create = put('create', 'a', 1, { v: 1 })
    const outcomes = apply(create, put('update', 'a', 2, { v: 2 }), remove('a', 3), create)
    expect(outcomes).toEqual(['applied', 'applied', 'applied', 'stale'])
    expect(calls).toEqual(['created a', 'edited a', 'removed a'])
    expect(stored()).toBeUndefined()
  })

  test('a delete that comes before its create wins', () => {
    expect(setUp().apply(remove('a', 2), put('create', 'a', 1, {}))).toEqual(['applied', 'stale'])
  })

  test('the same CID again raises the rev', () => {
    const { apply, stored } = setUp()
    apply(put('create', 'a', 1, { v: 1 }))
    expect(apply(put('snapshot', 'a', 5, { v: 1 }), put('update', 'a', 3, { v: 2 }))).toEqual([
      'stale',
      'stale',
    ])
    expect(stored().value).toEqual({ v: 1 })
  })

  test('a commit may delete a key and create it again', () => {
    const { apply, stored } = setUp()
    const commit = [remove('a', 2), put('create', 'a', 2, { parent: 'y' })]
    apply(put('create', 'a', 1, { parent: 'x' }), ...commit, ...commit)
    expect(stored().value).toEqual({ parent: 'y' })
  })

  test('a version that is refused or ignored removes the one before, for good', () => {
    const { apply, indexer } = setUp()
    const creates = [put('create', 'a', 1, {}), put('create', 'b', 1, {})]
    apply(...creates, put('update', 'a', 2, { bad: 1 }), put('update', 'b', 2, { foreign: 1 }))
    expect(apply(...creates)).toEqual(['stale', 'stale'])
    expect(notesIn(indexer)).toEqual({})
    expect(indexer.refusals().refusals).toMatchObject([{ uri: noteUri('a'), reason: 'bad' }])
  })
})

describe('times', () => {
  test('an edit keeps the arrival, and a re-creation resets it', () => {
    const { apply, calls, stored } = setUp()
    apply(put('create', 'a', 1, { v: 1 }), put('update', 'a', 2, { v: 2 }))
    expect(stored()).toMatchObject({ arrivedAt: 1000, editedAt: 2000 })
    apply(put('create', 'a', 4, { parent: 'new' }))
    expect(stored()).toMatchObject({ arrivedAt: 4000, editedAt: null })
    expect(calls.slice(2)).toEqual(['removed a', 'created a'])
  })

  test('a time in the future is now', () => {
    const { apply, stored } = setUp()
    apply(put('create', 'a', 1, {}, { time: 9e12 }))
    expect(stored().arrivedAt).toBe(NOW)
  })

  test.each([
    ['a read', put('snapshot', 'a', 5, { v: 1 })],
    ['a read of its edit', put('snapshot', 'a', 5, { v: 2 })],
    ['its edit', put('update', 'a', 2, { v: 2 })],
    ['a later write-through', put('create', 'a', 1, { v: 1 }, { time: 1500 })],
  ])('a create that was outrun by %s retimes the record, once', (_, first) => {
    const { apply, calls, stored } = setUp()
    const create = put('create', 'a', 1, { v: 1 })
    expect(apply(first, create, create)).toEqual(['applied', 'stale', 'stale'])
    expect(stored()).toMatchObject({ arrivedAt: 1000, value: first.record })
    expect(calls).toEqual(['created a', 'retimed a'])
  })

  test('a create from before a delete lends no time to the record after it', () => {
    const { apply, stored } = setUp()
    const history = [
      put('create', 'a', 1, { v: 1 }),
      remove('a', 2),
      put('create', 'a', 3, { v: 1 }),
    ]
    apply(put('snapshot', 'a', 5, { v: 1 }), ...history, history[0])
    expect(stored().arrivedAt).toBe(3000)
  })

  test('a snapshot is no older than the last complete read', () => {
    const { apply, indexer, stored } = setUp()
    indexer.track(ALICE)
    apply(put('snapshot', 'a', 1, {}))
    indexer.markRead(ALICE, 777)
    apply(put('snapshot', 'b', 2, {}))
    expect([stored('a').notBefore, stored('b').notBefore]).toEqual([null, 777])
  })
})

describe('an edit that may not be made', () => {
  const moved = { parent: 'y' }

  test('keeps the version before, on the stream and in later reads', () => {
    const { apply, stored } = setUp()
    apply(put('create', 'a', 1, { parent: 'x' }))
    expect(apply(put('update', 'a', 3, moved), put('snapshot', 'a', 4, moved))).toEqual([
      'refused',
      'refused',
    ])
    expect(stored().value).toEqual({ parent: 'x' })
    expect(apply(put('update', 'a', 2, { parent: 'x', v: 2 }))).toEqual(['applied'])
    expect(apply(put('snapshot', 'a', 4, moved))).toEqual(['refused'])
  })

  test('gains no earlier time by being read before the stream tells of it', () => {
    const { apply, indexer, stored } = setUp()
    const create = put('create', 'a', 1, { parent: 'x' })
    indexer.track(ALICE)
    indexer.markRead(ALICE, 500)
    apply(create, put('snapshot', 'a', 4, moved), create, put('update', 'a', 4, moved))
    expect(stored()).toMatchObject({ arrivedAt: null, notBefore: 4000, editedAt: 4000 })
  })

  test('is a re-creation when only a read has seen it', () => {
    const { apply, calls, stored } = setUp()
    apply(put('create', 'a', 1, { parent: 'x' }), put('snapshot', 'a', 4, moved))
    expect(stored()).toMatchObject({ value: moved, arrivedAt: null, editedAt: null })
    expect(calls).toEqual(['created a', 'removed a', 'created a'])
  })
})

describe('pending writes', () => {
  const pending = (kind, v) => put(kind, 'a', 1, { v }, { rev: PENDING_REV })

  test('win over everything until the stored one is settled', () => {
    const { apply, indexer, stored } = setUp()
    apply(pending('create', 1), pending('update', 2))
    indexer.settle(noteUri('a'), pending('create', 1).cid, rev(5))
    const others = [
      put('create', 'a', 5, { v: 1 }),
      put('snapshot', 'a', 9, { v: 3 }),
      remove('a', 9),
    ]
    expect(apply(...others)).toEqual(['stale', 'stale', 'stale'])
    indexer.settle(noteUri('a'), stored().cid, rev(6))
    expect(apply(others[0], others[1])).toEqual(['stale', 'applied'])
  })

  test('include deletes', () => {
    const { apply, indexer } = setUp()
    apply(put('create', 'a', 1, {}), remove('a', 0, { rev: PENDING_REV }))
    expect(apply(put('snapshot', 'a', 2, {}))).toEqual(['stale'])
    indexer.settle(noteUri('a'), null, rev(3))
    expect(apply(put('snapshot', 'a', 2, {}), put('create', 'a', 4, {}))).toEqual([
      'stale',
      'applied',
    ])
  })
})
