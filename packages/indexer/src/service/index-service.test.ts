import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createNetwork, nextTid } from '@atbb/atproto'
import { startDevnet } from '@atbb/devnet'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { IndexService, PENDING_REV } from '../index.ts'
import { formatCursor } from '../stream/cursor.ts'
import { decodeFrame } from '../stream/firehose-frames.ts'
import {
  NOTE,
  noteProjector,
  notesIn,
  noteUri,
  put,
  rowsOf,
  temporaryFile,
  testIndexer,
} from '../testing/fixtures.ts'

const devnet = await startDevnet()
afterAll(() => devnet.close())

async function author(name) {
  const account = await devnet.createAccount(name)
  const agent = await devnet.signIn(account)
  const { repo } = agent.com.atproto
  const write = (rkey, record = {}, collection = NOTE) =>
    repo.putRecord({ repo: account.did, collection, rkey, record })
  const erase = (rkey) => repo.deleteRecord({ repo: account.did, collection: NOTE, rkey })
  return { ...account, agent, write, erase }
}

function setUp({ indexer = testIndexer(), intercept, ...options } = {}) {
  const real = createNetwork(devnet)
  const fetch = async (url, init) => (await intercept?.(String(url))) ?? real.fetch(url, init)
  const service = new IndexService({ indexer, network: { ...real, fetch }, ...options })
  onTestFinished(() => service.stop())
  const keys = () => Object.keys(notesIn(indexer)).sort().join('')
  const account = (did) => rowsOf(indexer, 'select * from account').find((row) => row.did === did)
  return { indexer, service, keys, account }
}

describe('the firehose', () => {
  test('follows records, a handle and a status, and resumes after a stop', async () => {
    const alice = await author('alice')
    await alice.write('a')
    const { indexer, service, keys, account } = setUp()
    indexer.track(alice.did)
    service.start()
    await expect
      .poll(() => service.status())
      .toMatchObject({ connected: true, pendingRepositories: 0 })
    const { data } = await alice.agent.uploadBlob(new Uint8Array([1, 2]), { encoding: 'image/png' })
    await alice.write('b', { image: data.blob })
    await expect.poll(keys).toBe('ab')
    expect(notesIn(indexer).b.image.ref).toEqual({ $link: data.blob.ref.toString() })
    await alice.agent.updateHandle({ handle: 'alicia.test' })
    await expect.poll(() => account(alice.did).handle).toBe('alicia.test')
    await service.stop()
    await alice.erase('a')
    await alice.write('c')
    service.start()
    await expect.poll(keys).toBe('bc')
    expect(indexer.record(indexer.idOf(noteUri('c', alice.did))).arrivedAt).not.toBeNull()
    await devnet.takeDown(alice)
    await expect.poll(keys).toBe('')
    await devnet.takeDown(alice, false)
    await expect.poll(keys).toBe('bc')
    await devnet.deleteAccount(alice)
    await expect.poll(() => rowsOf(indexer, 'select id from record')).toEqual([])
  })

  test('reads the repositories again when its cursor is ahead of the server', async () => {
    const mia = await author('mia')
    const { indexer, service, keys } = setUp()
    indexer.track(mia.did)
    await service.reconcileAll()
    const position = { seq: 1e9, timeUs: Date.now() * 1000 }
    indexer.apply([], { cursor: formatCursor(indexer, devnet.streamUrl, position) })
    await mia.write('a')
    service.start()
    await expect.poll(keys).toBe('a')
    await mia.write('b')
    await expect.poll(keys).toBe('ab')
  })

  test('takes nothing from a commit that is altered, or signed by another key', async () => {
    const [bob, eve] = [await author('bob'), await author('eve')]
    const socket = new WebSocket(devnet.streamUrl)
    await once(socket, 'open')
    const frames = []
    socket.on('message', (data) => frames.push(data))
    await bob.write('signed', { text: 'honest' })
    await expect.poll(() => frames.some((data) => data.includes('honest'))).toBe(true)
    socket.terminate()
    const frame = frames.find((data) => data.includes('honest'))
    const network = createNetwork(devnet)
    const kinds = async (data, via = network) =>
      (await decodeFrame(data, () => true, via)).events.map(({ kind }) => kind)
    const altered = (from, to) => Buffer.from(frame.toString('latin1').replace(from, to), 'latin1')
    expect(await kinds(frame)).toEqual(['create'])
    expect(await kinds(altered('honest', 'forged'))).toEqual(['sync'])
    expect(await kinds(altered('create', 'delete'))).toEqual(['sync'])
    expect(
      await kinds(frame, { ...network, signingKey: () => network.signingKey(eve.did) }),
    ).toEqual(['sync'])
  })
})

describe('reconciliation', () => {
  test('adds, updates and removes what no event told of, and spares what is newer', async () => {
    const carol = await author('carol')
    const { did } = carol
    for (const key of 'abc') await carol.write(key)
    let duringRead = () => {}
    const { indexer, service, keys } = setUp({
      intercept: (url) => (url.includes('listRecords') ? duringRead() : undefined),
    })
    indexer.track(did)
    expect(await service.reconcile(did)).toEqual({ added: 3, updated: 0, removed: 0 })
    await Promise.all([carol.erase('a'), carol.write('b', { v: 2 }), carol.write('d')])
    duringRead = () => {
      indexer.apply([
        put('update', 'c', 0, { v: 'newer' }, { did, rev: nextTid() }),
        put('create', 'e', 0, {}, { did, rev: nextTid() }),
        put('create', 'f', 0, {}, { did, rev: PENDING_REV }),
      ])
    }
    expect(await service.reconcile(did)).toEqual({ added: 1, updated: 1, removed: 1 })
    expect([keys(), notesIn(indexer).c]).toEqual(['bcdef', { v: 'newer' }])
    expect(indexer.record(indexer.idOf(noteUri('d', did))).notBefore).toBeGreaterThan(0)
  })

  test('changes nothing when a PDS fails part way, reports it, and retries after a restart', async () => {
    const dave = await author('dave')
    await dave.write('a')
    const intercept = (url) =>
      url.includes('com.example.second') ? new Response('', { status: 503 }) : undefined
    const indexer = testIndexer({ collections: [NOTE, 'com.example.second'] })
    const { service, keys } = setUp({ indexer, intercept, timing: { retryMs: () => 50 } })
    indexer.track(dave.did)
    await expect(service.reconcile(dave.did)).rejects.toThrow()
    expect((await service.reconcileAll()).failed).toMatchObject([{ did: dave.did }])
    expect([keys(), service.status().unreachable]).toMatchObject(['', [{ did: dave.did }]])
    setUp({ indexer, streamUrl: `${devnet.plcUrl}/no-stream` }).service.start()
    await expect.poll(() => [keys(), service.status().unreachable]).toEqual(['a', []])
  })

  test('reads accounts that become tracked on the way, with profiles and statuses', async () => {
    const [erin, frank, gone] = [await author('erin'), await author('frank'), await author('gone')]
    await erin.write('a', { members: [frank.did, gone.did] })
    await frank.write('b')
    const { data } = await frank.agent.uploadBlob(Buffer.from('89504e470d0a1a0a', 'hex'), {
      encoding: 'image/png',
    })
    await frank.write(
      'self',
      { displayName: ' Frank\n', avatar: data.blob },
      'app.bsky.actor.profile',
    )
    await gone.agent.com.atproto.server.deactivateAccount({})
    const admit = ({ value }) => {
      for (const did of value.members ?? []) indexer.track(did)
      return true
    }
    const indexer = testIndexer({ projectors: [{ ...noteProjector(), put: admit }] })
    const { service, account } = setUp({ indexer })
    indexer.track(erin.did)
    const progress = []
    const summary = await service.reconcileAll({
      onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
    })
    expect([summary, progress]).toEqual([
      { repositories: 3, records: 2, failed: [] },
      ['1/1', '2/3', '3/3'],
    ])
    expect(account(frank.did)).toMatchObject({
      handle: 'frank.test',
      displayName: 'Frank',
      avatarCid: data.blob.ref.toString(),
    })
    expect(account(gone.did)).toMatchObject({ active: 0, status: 'deactivated' })
    expect(service.status().pendingRepositories).toBe(0)
  })

  test('comes round on a rotation, with no stream at all', async () => {
    const grace = await author('grace')
    const reads = []
    const { indexer, service, keys } = setUp({
      streamUrl: `${devnet.plcUrl}/no-stream`,
      timing: { rotationMs: 100 },
      onRepositoryRead: (read) => reads.push(read),
    })
    indexer.track(grace.did)
    service.start()
    await expect.poll(() => reads.length).toBeGreaterThan(0)
    await grace.write('a')
    await expect.poll(keys).toBe('a')
    expect(service.status()).toMatchObject({
      connected: false,
      error: expect.stringMatching(/no-stream/),
    })
  })

  test('of one record follows its PDS', async () => {
    const heidi = await author('heidi')
    const { service, keys } = setUp()
    const fetched = async () => [
      (await service.fetchAndApply(noteUri('a', heidi.did))).status,
      keys(),
    ]
    expect(await fetched()).toEqual(['ignored', ''])
    await heidi.write('a')
    expect([await fetched(), await fetched()]).toEqual([
      ['applied', 'a'],
      ['stale', 'a'],
    ])
    await heidi.erase('a')
    expect(await fetched()).toEqual(['applied', ''])
    expect((await service.fetchAndApply('at://nonsense')).status).toBe('refused')
  })

  test('is queued when an account turns out to be on another PDS', async () => {
    const ivan = await author('ivan')
    const indexer = testIndexer()
    const { service, account } = setUp({ indexer })
    indexer.track(ivan.did)
    await service.reconcileAll()
    indexer.setIdentity({ did: ivan.did, handle: null, pdsUrl: 'http://127.0.0.1:1' })
    await service.refreshIdentity(ivan.did)
    expect(account(ivan.did)).toMatchObject({ handle: 'ivan.test', pdsUrl: devnet.pdsUrl })
    expect(service.status().pendingRepositories).toBe(1)
  })
})

test("the README's example indexes a lexicon of its own, and stops cleanly", async () => {
  const root = join(import.meta.dirname, '../..')
  const script = join(root, 'examples/bookmarks.ts')
  expect(readFileSync(join(root, 'README.md'), 'utf8')).toContain(readFileSync(script, 'utf8'))
  const [judy, karl] = [await author('judy'), await author('karl')]
  const bookmark = (who, url) => who.write(nextTid(), { url }, 'com.example.bookmark')
  await bookmark(judy, 'https://example.test/')
  const env = { PLC_URL: devnet.plcUrl, STREAM_URL: devnet.streamUrl }
  const child = spawn(process.execPath, [script, judy.did], { cwd: dirname(temporaryFile()), env })
  onTestFinished(() => child.kill())
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  await expect.poll(() => output).toContain(`${judy.did} saved https://example.test/ (saved by 1)`)
  await expect
    .poll(async () => {
      await bookmark(karl, 'not a URL')
      await bookmark(karl, 'https://example.test/')
      return output
    })
    .toContain(`${karl.did} saved https://example.test/ (saved by 2)`)
  expect(output).not.toContain('not a URL')
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})
