import { parseRecordUri } from '@atbb/atproto'
import { OfflineForum } from '@atbb/forum/testing'
import { expect, test } from 'vitest'
import { CheckedApi } from '../testing/checked-api.ts'

const world = new OfflineForum()
const api = new CheckedApi(world.forum)
const [alice, bob, carol] = ['alice', 'bob', 'carol'].map((name) => world.addMember(name))
const topic = world.topic(alice, 'Linked', { url: 'https://example.com/page' })
const first = world.reply(bob, topic, topic, 'One')
const second = world.reply(carol, topic, first, 'Two')
const third = world.reply(bob, topic, first, 'Three')
world.vote(carol, topic)

const recs = (...refs) => refs.map(({ uri }) => parseRecordUri(uri))
const legacy = { target: topic.uri, collection: 'space.atbb.post', path: '.reply.root.uri' }
const modern = { subject: topic.uri, source: 'space.atbb.post:reply.root.uri' }
const old = async (path, query) => (await api.get(`/links${path}`, { ...legacy, ...query })).json
const method = (name, query) =>
  api.get(`/xrpc/blue.microcosm.links.${name}`, { ...modern, ...query })
const call = async (name, query) => (await method(name, query)).json

test('the legacy routes', async () => {
  const all = { total: 3, linking_records: recs(third, second, first), cursor: null }
  expect(await old('')).toEqual(all)
  expect(await old('', { did: [bob, carol] })).toEqual(all)
  expect(await old('', { from_dids: `${alice}, ${carol}` })).toMatchObject({ total: 1 })
  const { cursor } = await old('', { limit: 2 })
  expect(cursor).toMatch(/^[0-9a-f]+$/)
  expect(await old('', { cursor })).toEqual({ ...all, linking_records: recs(first) })
  expect(await old('/distinct-dids')).toEqual({
    total: 2,
    linking_dids: [carol, bob],
    cursor: null,
  })
  expect(await old('/count')).toEqual({ total: 3 })
  expect(await old('/count', { target: 'HTTPS://Example.com/page', path: '.url' })).toEqual({
    total: 1,
  })
  expect(await old('/count/distinct-dids')).toEqual({ total: 2 })
  expect((await old('/all')).links['space.atbb.vote']).toEqual({
    '.subject.uri': { records: 1, distinct_dids: 1 },
  })
  expect((await old('/all/count')).links['space.atbb.post']).toEqual({
    '.reply.root.uri': 3,
    '.reply.parent.uri': 1,
  })
})

test('a count is a bare number only for a client that prefers plain text', async () => {
  const count = async (accept) => (await api.get('/links/count', legacy, { accept })).text
  expect(await count('text/plain')).toBe('3')
  for (const accept of ['*/*', 'text/html,*/*;q=0.8', 'application/json, text/plain, */*'])
    expect(await count(accept)).toBe('{"total":3}')
})

test('the XRPC routes', async () => {
  expect(await call('getBacklinks', { reverse: true, did: bob })).toEqual({
    total: 2,
    records: recs(first, third),
    cursor: null,
  })
  expect(await call('getBacklinksCount')).toEqual({ total: 3 })
  expect(await call('getBacklinkDids', { limit: 1 })).toMatchObject({
    total: 2,
    linking_dids: [carol],
  })
  const pathToOther = 'reply.parent.uri'
  expect(
    await call('getManyToMany', { pathToOther, linkDid: bob, otherSubject: first.uri }),
  ).toEqual({
    items: [{ linkRecord: recs(third)[0], otherSubject: first.uri }],
    cursor: null,
  })
  expect(await call('getManyToManyCounts', { pathToOther })).toEqual({
    counts_by_other_subject: [
      { subject: topic.uri, total: 1, distinct: 1 },
      { subject: first.uri, total: 2, distinct: 2 },
    ],
    cursor: null,
  })
})

test('an unknown target is empty, and a credential is ignored', async () => {
  expect(await old('', { target: 'nothing' })).toEqual({
    total: 0,
    linking_records: [],
    cursor: null,
  })
  expect(await old('/all', { target: 'nothing' })).toEqual({ links: {} })
  expect((await api.get('/links', legacy, { authorization: 'Bearer junk' })).status).toBe(200)
})

test('a bad query gets 400, without an XRPC error object', async () => {
  const refusals = [
    ...[{ path: undefined }, { limit: 1001 }, { cursor: 'zz' }, { did: bob, from_dids: bob }].map(
      (query) => api.get('/links', { ...legacy, ...query }),
    ),
    method('getBacklinks', { source: 'space.atbb.post' }),
    method('getBacklinks', { reverse: 'maybe' }),
    method('getBacklinksCount', { subject: undefined }),
    method('getManyToMany'),
  ]
  for (const { status, json } of await Promise.all(refusals))
    expect([status, Object.keys(json)]).toEqual([400, ['message']])
})
