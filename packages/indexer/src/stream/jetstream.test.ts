import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createNetwork } from '@atbb/atproto'
import { describe, expect, onTestFinished, test } from 'vitest'
import { IndexService, readStatus } from '../index.ts'
import {
  ALICE,
  BOB,
  NOTE,
  notesIn,
  onJetstream,
  openTestDatabase,
  put,
  rowsOf,
  temporaryFile,
  testIndexer,
} from '../testing/fixtures.ts'
import { JetstreamStandIn } from '../testing/jetstream-stand-in.ts'

const note = (rkey, record = {}, more = {}) => onJetstream(put('create', rkey, 1, record, more))

async function startServer() {
  const server = await JetstreamStandIn.start()
  onTestFinished(() => server.close())
  return server
}

async function follow(server, streamUrl, { indexer = testIndexer(), heartbeatMs = 10_000 } = {}) {
  // The stand-in answers 404 for every DID, so queued reads fail and stay queued.
  const network = createNetwork({ plcUrl: new URL(server.url()).origin })
  const timing = { heartbeatMs, retryMs: () => 20 }
  const service = new IndexService({ indexer, network, streamUrl, timing })
  onTestFinished(() => service.stop())
  service.start()
  const poll = (read) => expect.poll(read, { interval: 10 })
  await poll(() => service.status().connected && indexer.cursor()).toBeTruthy()
  return {
    indexer,
    service,
    poll,
    holds: (keys) => poll(() => Object.keys(notesIn(indexer)).sort().join('')).toBe(keys),
    readsAsked: () =>
      rowsOf(indexer, "select requests from indexJob where kind = 'repository'")[0]?.requests,
  }
}

describe.each(['subscribe', 'xrpc'])('the %s endpoint', (endpoint) => {
  async function setUp(options) {
    const server = await startServer()
    return { server, ...(await follow(server, server.url(endpoint), options)) }
  }

  test('is filtered, and survives drops, errors, replays and nonsense', async () => {
    const { server, indexer, holds } = await setUp()
    server.overlap = 5
    server.emit(note('a'), note('x', {}, { collection: 'com.example.other' }))
    await holds('a')
    for (const frame of ['{', 'null', '{"time_us":"soon"}']) server.sendRaw(frame)
    server.emit(note('y', {}, { rev: '~' }), note('z', {}, { record: 'text' }), note('b'))
    server.drop()
    server.emit(note('c'))
    await holds('abc')
    server.drop('ConsumerTooSlow')
    server.emit(note('d'))
    await holds('abcd')
    expect(indexer.changes.latest()).toBe(4)
    const asked = server.requests[0].searchParams
    expect(asked.getAll(endpoint === 'xrpc' ? 'collections' : 'wantedCollections')).toEqual([NOTE])
    expect(asked.has('zstdDictionary')).toBe(endpoint === 'xrpc')
  })

  test('is left alone while it answers pings, and replaced when it does not', async () => {
    const { server, holds } = await setUp({ heartbeatMs: 100 })
    await sleep(700)
    expect(server.requests).toHaveLength(1)
    server.goSilent()
    server.emit(note('a'))
    await holds('a')
    expect(server.requests).toHaveLength(2)
  })

  test('delivers what was written while the service was stopped', async () => {
    const { server, service, holds } = await setUp()
    server.numbered = false
    await service.stop()
    expect(service.status().connected).toBe(false)
    server.emit(note('a'))
    service.start()
    await holds('a')
  })

  test('has the repositories read again after a cursor that is too old', async () => {
    const { server, indexer, service, holds } = await setUp()
    server.emit({ ...note('a'), time_us: (Date.now() - 40 * 3_600_000) * 1000 })
    await holds('a')
    await service.stop()
    indexer.track(ALICE)
    indexer.db.sqlite.exec('update indexJob set requests = 0, dueAt = 9e15')
    server.emit(note('lost'))
    server.expire()
    server.emit(note('b'))
    service.start()
    await holds('ab')
    expect(rowsOf(indexer, 'select * from indexJob where dueAt = 9e15')).toEqual([])
  })

  const data = process.env.ATBB_TEST_DATA
  test.skipIf(!data)('indexes events captured from the public network', async () => {
    const { server, indexer, poll } = await setUp({
      indexer: testIndexer({ collections: ['app.bsky.*'] }),
    })
    const events = ['golden_v1', 'expected_v1']
      .flatMap((name) => readFileSync(`${data}/jetstream/${name}.jsonl`, 'utf8').trim().split('\n'))
      .map((line) => JSON.parse(line))
    server.emit(...events, ...events)
    await poll(() => JSON.parse(indexer.cursor()).seq).toBeGreaterThan(2 * events.length - 5)
    const live = new Map()
    for (const { did, commit } of events.filter(({ commit }) =>
      commit?.collection.startsWith('app.bsky.'),
    )) {
      const uri = `at://${did}/${commit.collection}/${commit.rkey}`
      if (commit.record) live.set(uri, commit.record)
      else live.delete(uri)
    }
    expect(live.size).toBeGreaterThan(100)
    expect(rowsOf(indexer, 'select id from record where visible')).toHaveLength(live.size)
    for (const [uri, value] of live) {
      expect(indexer.record(indexer.idOf(uri)).value).toEqual(value)
      if (!value.subject?.uri) continue
      const { records } = indexer.links.recordsLinkingTo({ target: value.subject.uri })
      expect(records.map((record) => record.uri)).toContain(uri)
    }
  })
})

test('fails over to another host, and resumes there by time', async () => {
  const [first, second] = [await startServer(), await startServer()]
  const { service, holds } = await follow(first, `${first.url('xrpc')}, ${second.url()}`)
  first.emit(note('a'))
  second.emit(note('b'), note('a'))
  await holds('a')
  first.refusing = true
  first.drop()
  await holds('ab')
  expect(Number(second.requests[0].searchParams.get('cursor'))).toBeGreaterThan(1e15)
  expect(service.status()).toMatchObject({
    connected: true,
    source: second.url(),
    error: undefined,
  })
})

test('a sync event, or a server that was reset, queues a read', async () => {
  const server = await startServer()
  const { indexer, holds, poll, readsAsked } = await follow(server, server.url('xrpc'))
  server.emit(note('a'), { did: BOB, kind: 'sync' }, { did: ALICE, kind: 'sync' })
  await poll(readsAsked).toBe(1)
  indexer.track(ALICE)
  indexer.db.sqlite.exec('update indexJob set requests = 0, dueAt = 9e15')
  server.reset()
  await poll(() => server.clients).toBe(1)
  server.emit(note('b'))
  await holds('ab')
  expect(rowsOf(indexer, 'select * from indexJob where dueAt = 9e15')).toEqual([])
})

test.each([
  ['locked', (_, other) => other.exec('begin immediate'), (_, other) => other.exec('commit')],
  [
    'full',
    (own) => own.pragma('max_page_count = 1'),
    (own) => own.pragma('max_page_count = 1000000'),
  ],
])(
  'a %s database pauses indexing, holds the stream back, and loses nothing',
  async (word, jam, free) => {
    const path = temporaryFile()
    const [db, other] = [openTestDatabase(path), openTestDatabase(path)]
    const server = await startServer()
    const { indexer, poll } = await follow(server, server.url('xrpc'), {
      indexer: testIndexer({ db }),
    })
    indexer.track(ALICE)
    const cursor = indexer.cursor()
    jam(db.sqlite, other.sqlite)
    for (let n = 0; n < 100; n++)
      server.emit(note(`k${n}`, { text: randomBytes(300_000).toString('base64') }))
    await poll(() => readStatus(other).paused).toMatch(new RegExp(`${word}.*paused`))
    expect(indexer.cursor()).toBe(cursor)
    expect(server.unread).toBeGreaterThan(0)
    free(db.sqlite, other.sqlite)
    await poll(() => indexer.changes.latest()).toBe(100)
    await poll(() => readStatus(other).paused).toBeUndefined()
  },
)

test('a stream URL that is none is named', () => {
  const network = createNetwork({ plcUrl: 'http://127.0.0.1:1' })
  expect(
    () => new IndexService({ indexer: testIndexer(), network, streamUrl: 'jetstream' }),
  ).toThrow(/"jetstream" is not/)
})
