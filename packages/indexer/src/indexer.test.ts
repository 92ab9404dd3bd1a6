import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  ALICE,
  BOB,
  NOTE,
  noteProjector,
  notesIn,
  noteUri,
  openTestDatabase,
  put,
  remove,
  temporaryFile,
  testIndexer,
} from './testing/fixtures.ts'

const note = (rkey, record = {}, more = {}) => put('create', rkey, 1, record, more)
const statuses = (outcomes) => outcomes.map(({ status }) => status)

describe('a batch', () => {
  test('refuses only the record that a projector fails on', () => {
    const indexer = testIndexer({ projectors: [noteProjector()] })
    const outcomes = indexer.apply([note('a'), note('b', { explode: 1, to: BOB }), note('c')], {
      cursor: '3',
    })
    expect(statuses(outcomes)).toEqual(['applied', 'refused', 'applied'])
    expect(indexer.refusalFor(noteUri('b')).reason).toMatch(/boom/)
    expect([indexer.cursor(), indexer.idOf(noteUri('b'))]).toEqual(['3', undefined])
    expect(indexer.changes.since(0).map(({ uri }) => uri)).toEqual([noteUri('a'), noteUri('c')])
  })

  test('throws on a full disk or a lock, and keeps the cursor', () => {
    const path = temporaryFile()
    const indexer = testIndexer({ db: openTestDatabase(path) })
    indexer.apply([], { cursor: '1' })
    indexer.db.sqlite.pragma('max_page_count = 1')
    const apply = () => indexer.apply([note('a', { text: 'x'.repeat(50_000) })], { cursor: '2' })
    expect(apply).toThrow(expect.objectContaining({ code: 'SQLITE_FULL' }))
    openTestDatabase(path).sqlite.exec('begin immediate')
    expect(apply).toThrow(expect.objectContaining({ code: 'SQLITE_BUSY' }))
    expect([indexer.cursor(), indexer.refusals().refusals]).toEqual(['1', []])
  })

  test('takes in what beforeCommit applies, and calls it again for that', () => {
    const waiting = [note('b')]
    let calls = 0
    const beforeCommit = () => {
      calls++
      indexer.apply(waiting.splice(0))
    }
    const indexer = testIndexer({ hooks: { beforeCommit } })
    indexer.apply([note('a')])
    expect([Object.keys(notesIn(indexer)), calls]).toEqual([['b', 'a'], 2])
  })

  test("is undone with its caller's transaction", () => {
    const indexer = testIndexer()
    const abandoned = () =>
      indexer.db.transaction(() => {
        indexer.apply([note('a', { to: BOB })], { cursor: '1' })
        throw new Error('no')
      })
    expect(abandoned).toThrow('no')
    expect([indexer.cursor(), indexer.changes.latest()]).toEqual([undefined, 0])
    indexer.apply([note('b', { to: BOB })])
    expect(indexer.links.count({ target: BOB, collection: NOTE, path: '.to' }).records).toBe(1)
  })
})

describe('admission', () => {
  test('follows patterns, filters and lexicons', () => {
    const record = { type: 'object', required: ['text'], properties: { text: { type: 'string' } } }
    const indexer = testIndexer({
      collections: ['com.example.*'],
      lexicons: [{ lexicon: 1, id: NOTE, defs: { main: { type: 'record', key: 'any', record } } }],
      filters: { [NOTE]: (event) => event.record.text !== 'skip' },
    })
    const outcomes = indexer.apply([
      note('a', { $type: NOTE, text: 'hi' }),
      note('b', { $type: NOTE, text: 1 }),
      note('c', { $type: NOTE, text: 'skip' }),
      note('d', {}, { collection: 'com.example.other' }),
      note('e', {}, { collection: 'com.examples.other' }),
    ])
    expect(statuses(outcomes)).toEqual(['applied', 'refused', 'ignored', 'applied', 'ignored'])
    expect(outcomes[1].reason).toMatch(/text must be a string/)
    expect(() => testIndexer({ collections: ['notes'] })).toThrow(/"notes" is not a collection/)
    expect(() => testIndexer({ lexicons: [{}] })).toThrow(/Lexicon 1 is not valid/)
  })

  test('limits size and nesting, above real use', () => {
    const deep = JSON.parse(`${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`)
    const outcomes = testIndexer().apply([
      note('a', { text: '😀'.repeat(100_000) }),
      note('b', { text: '😀'.repeat(300_000) }),
      note('c', {}, { record: deep }),
      note('d/e'),
    ])
    expect(outcomes.map(({ reason }) => reason)).toEqual([
      undefined,
      expect.stringMatching(/larger than/),
      expect.stringMatching(/nests deeper/),
      expect.stringMatching(/address/),
    ])
  })

  test("caps refusals, so that one account's do not push out the others'", () => {
    const limits = { refusals: 3, refusalsPerAccount: 2 }
    const indexer = testIndexer({ projectors: [noteProjector()], limits })
    indexer.apply([
      note('z', { bad: 1 }, { did: BOB }),
      ...[...'abcde'].map((key) => note(key, { bad: 1 })),
    ])
    const first = indexer.refusals({ limit: 2 })
    expect(first.refusals.map(({ uri }) => uri)).toEqual([noteUri('e'), noteUri('d')])
    expect(indexer.refusals({ cursor: first.cursor })).toMatchObject({
      refusals: [{ did: BOB }],
      cursor: null,
    })
    indexer.apply([note('z', { bad: 1 }, { did: 'did:web:c.test' })])
    expect(indexer.refusalFor(noteUri('z', BOB))).toBeUndefined()
  })

  const data = process.env.ATBB_TEST_DATA
  test.skipIf(!data)('takes the valid DIDs of the interop lists, and none of the others', () => {
    const indexer = testIndexer()
    for (const [list, status] of [
      ['valid', 'applied'],
      ['invalid', 'refused'],
    ]) {
      const lines = readFileSync(`${data}/atproto-syntax/did_syntax_${list}.txt`, 'utf8').split(
        '\n',
      )
      for (const did of new Set(lines.filter((line) => line && !line.startsWith('#')))) {
        expect(indexer.apply([note('a', {}, { did })])[0].status, did).toBe(status)
      }
    }
  })
})

describe('the change log', () => {
  test('holds the net effect of each batch, up to its cap', () => {
    const indexer = testIndexer({ limits: { changes: 3 } })
    const log = () => indexer.changes.since(0).map(({ kind, uri }) => `${kind} ${uri.at(-1)}`)
    indexer.apply([note('a'), put('update', 'a', 2, { v: 2 }), note('b'), remove('b', 2)])
    indexer.apply([put('update', 'a', 3, { v: 3 })])
    indexer.setVisible(indexer.idOf(noteUri('a')), false)
    indexer.apply([put('create', 'c', 4, {}), remove('c', 5)])
    expect(log()).toEqual(['created a', 'updated a', 'deleted a'])
    indexer.apply([note('d')])
    expect(log()).toEqual(['updated a', 'deleted a', 'created d'])
  })

  test("tells subscribers of their own connection's commits and of another's", async () => {
    const path = temporaryFile()
    const [here, there] = [0, 1].map(() => testIndexer({ db: openTestDatabase(path) }))
    const heard = []
    const unsubscribe = here.changes.subscribe((changes) => heard.push(...changes))
    here.apply([note('a')])
    await Promise.resolve()
    expect(heard).toMatchObject([{ seq: 1, kind: 'created', did: ALICE, collection: NOTE }])
    there.apply([note('b')])
    await expect.poll(() => heard.length).toBe(2)
    unsubscribe()
    here.apply([note('c')])
    await Promise.resolve()
    expect(heard).toHaveLength(2)
  })
})
