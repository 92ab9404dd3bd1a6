import { startDevnet } from '@atbb/devnet'
import { afterAll, expect, test } from 'vitest'
import {
  cidForRecord,
  createNetwork,
  fetchBlob,
  fetchLatestRev,
  fetchRecord,
  fetchRepoStatus,
  nextTid,
  passwordWriter,
  readRepository,
} from '../index.ts'
import { rateLimited, watch } from '../testing/faults.ts'

const NOTES = 'com.example.note'

const devnet = await startDevnet()
const network = watch(createNetwork(devnet))
const alice = await devnet.createAccount('alice')
const did = alice.did
const writer = await passwordWriter(network, { identifier: alice.handle, password: alice.password })

afterAll(() => devnet.close())

const failsAs = (kind, promise) => expect(promise).rejects.toMatchObject({ kind })
const creating = (collection, rkey) => ({ action: 'create', collection, rkey, record: { rkey } })

test('records and blobs come back as the same JSON, under the CID computed here', async () => {
  const bytes = new TextEncoder().encode('a small file')
  const file = await writer.uploadBlob(bytes, 'text/plain')
  const value = {
    $type: NOTES,
    text: '😀 é',
    list: [-1, null, true],
    raw: { $bytes: 'AQID' },
    file,
  }
  const { uri, cid, rev } = await writer.createRecord(NOTES, 'full', value)
  expect(cid).toBe(cidForRecord(value))
  const path = { did, collection: NOTES, rkey: 'full' }
  expect(await fetchRecord(network, path)).toEqual({ uri, cid, rev, value })
  expect(await fetchRecord(network, { ...path, rkey: 'absent' })).toBeUndefined()

  const read = (maxBytes) => fetchBlob(network, did, file.ref.$link, { maxBytes })
  expect(await read(100)).toEqual(bytes)
  await expect(read(5)).rejects.toThrow(/limit of 5 bytes/)
  network.once('getBlob', () => new Response('another file'))
  await expect(read(100)).rejects.toThrow(/does not match/)
})

test('a taken key or a stale version is a conflict', async () => {
  const first = await writer.createRecord(NOTES, 'taken', { n: 1 })
  await failsAs('conflict', writer.createRecord(NOTES, 'taken', { n: 1 }))
  await failsAs('conflict', writer.applyWrites([creating(NOTES, 'free'), creating(NOTES, 'taken')]))
  expect(await writer.getRecord(NOTES, 'free')).toBeUndefined()
  await writer.putRecord(NOTES, 'taken', { n: 2 }, { swapCid: first.cid })
  await failsAs('conflict', writer.putRecord(NOTES, 'taken', { n: 3 }, { swapCid: first.cid }))
  await failsAs('invalid', writer.createRecord('not a collection', 'one', {}))
})

test('a write that changes nothing still has a rev', async () => {
  const put = await writer.putRecord(NOTES, 'same', { n: 1 })
  expect(await writer.putRecord(NOTES, 'same', { n: 1 })).toEqual(put)
  const deleted = await writer.deleteRecord(NOTES, 'same')
  expect(await writer.deleteRecord(NOTES, 'same')).toEqual(deleted)
  expect(await fetchLatestRev(network, did)).toBe(deleted.rev)
})

test('a record edited during a read comes with the rev of that edit', async () => {
  await writer.createRecord(NOTES, 'racing', { n: 1 })
  let edit = {}
  network.once('getRecord', async (url) => {
    const stale = await fetch(url)
    edit = await writer.putRecord(NOTES, 'racing', { n: 2 })
    return stale
  })
  const fetched = await fetchRecord(network, { did, collection: NOTES, rkey: 'racing' })
  expect(fetched).toMatchObject({ ...edit, value: { n: 2 } })
})

test('a repository is read by collection and prefix, through a rate limit', async () => {
  const wanted = Array.from({ length: 150 }, () => creating('org.wanted.post', nextTid()))
  wanted.push(creating('org.wanted.vote', 'one'))
  const { rev, results } = await writer.applyWrites([...wanted, creating('org.wantedx.post', 'x')])
  const repository = await readRepository(network, did, {
    collections: ['org.wanted.*', 'org.wanted.post', 'org.empty.post'],
  })
  network.once('listRecords', () => rateLimited(1))
  const records = await Array.fromAsync(repository.records)
  expect(repository.rev).toBe(rev)
  expect(records.map(({ cid }) => cid)).toEqual(results.slice(0, -1).map(({ cid }) => cid))
  expect(await Array.fromAsync(writer.listRecords('org.wanted.post'))).toHaveLength(150)

  const broken = await readRepository(network, did, { collections: ['org.wanted.post'] })
  network.once('listRecords', () => Response.json({}))
  await failsAs('server', Array.fromAsync(broken.records))
})

test('an account that is taken down or deleted is not one without records', async () => {
  const bob = await devnet.createAccount('bob')
  const read = () => fetchRecord(network, { did: bob.did, collection: NOTES, rkey: 'one' })
  expect(await fetchRepoStatus(network, bob.did)).toMatchObject({ active: true })
  await devnet.takeDown(bob)
  expect(await fetchRepoStatus(network, bob.did)).toEqual({ active: false, status: 'takendown' })
  await failsAs('inactive', read())
  await failsAs('inactive', readRepository(network, bob.did, { collections: [NOTES] }))
  await devnet.deleteAccount(bob)
  expect(await fetchRepoStatus(network, bob.did)).toEqual({ active: false, status: 'deleted' })
  await failsAs('notFound', read())
})

test('an account on a second PDS is found through the shared directory', async () => {
  const second = await startDevnet({ plcUrl: devnet.plcUrl })
  const carol = await second.createAccount('carol')
  const identity = await network.resolveDid(carol.did).finally(second.close)
  expect(identity).toEqual({ did: carol.did, handle: 'carol.test', pdsUrl: second.pdsUrl })
  await failsAs('network', network.resolveDid(carol.did, { fresh: true }))
  await failsAs('network', fetchRepoStatus(network, carol.did))
  await failsAs('notFound', network.resolveIdentity('nobody.test'))
})
