import { OfflineForum } from '@atbb/forum/testing'
import { expect, test } from 'vitest'
import { CheckedApi } from '../testing/checked-api.ts'
import { Counters, MAX_COUNTERS, RATES } from './counters.ts'

function setUp(options = {}, rateLimits = true) {
  const world = new OfflineForum({ rateLimits })
  const api = new CheckedApi(world.forum, options)
  api.app.all('*', (c) => c.text('site'))
  const from = (remoteAddress, path, init) =>
    api.app.request(path, init, { incoming: { socket: { remoteAddress } } })
  return { world, api, from }
}

async function countAdmitted(ask) {
  for (let count = 0; count <= RATES.address; count++)
    if ((await ask(count)).status === 429) return count
  return Infinity
}

const remaining = async (response) => Number((await response).headers.get('ratelimit-remaining'))

test('an address is limited across the site and the APIs, until its window ends', async () => {
  const { world, from } = setUp()
  const first = await from('192.0.2.1', '/api/topics')
  expect(first.headers.get('ratelimit')).toBe(`"address";r=${RATES.address - 1};t=60`)
  expect(await countAdmitted(() => from('192.0.2.1', '/'))).toBe(RATES.address - 1)
  world.clock += 45_000
  const refused = await from('::ffff:192.0.2.1', '/api/topics')
  expect((await refused.json()).error).toBe('RateLimitExceeded')
  expect(Object.fromEntries(refused.headers)).toMatchObject({
    'retry-after': '15',
    'ratelimit-remaining': '0',
    'access-control-allow-origin': '*',
  })
  expect(Object.keys(await (await from('192.0.2.1', '/links')).json())).toEqual(['message'])
  const page = await from('192.0.2.1', '/', { headers: { accept: 'text/html' } })
  expect(await page.text()).toMatch(/^Too many requests/)
  expect((await from('192.0.2.2', '/')).status).toBe(200)
  world.clock += 15_000
  expect((await from('192.0.2.1', '/')).status).toBe(200)
})

test('costly routes and sign-in have tighter limits, which leave the rest open', async () => {
  const { from } = setUp()
  const costly = (count) => from('192.0.2.1', count % 2 ? '/search' : '/api/members/tree')
  expect(await countAdmitted(costly)).toBe(RATES['address-costly'])
  const signIn = () => from('192.0.2.1', '/login', { method: 'POST' })
  expect(await countAdmitted(signIn)).toBe(RATES['address-sign-in'])
  expect((await from('192.0.2.1', '/api/topics')).status).toBe(200)
})

test("an account's writes are limited from whichever address, by form or by API", async () => {
  const { world, api, from } = setUp()
  const [alice, bob] = ['alice', 'bob'].map((name) => api.signedIn(world.addMember(name)))
  const write = (count, headers = alice) =>
    from(`192.0.2.${count % 200}`, count % 2 ? '/vote' : '/api/join', { method: 'POST', headers })
  expect(await countAdmitted(write)).toBe(RATES['account-writes'])
  expect((await write(0, bob)).status).toBe(200)
})

test('proxy headers count only when they are trusted, and only what the proxies wrote', async () => {
  const via = ({ from }, forwarded) =>
    remaining(from('127.0.0.1', '/', { headers: { 'x-forwarded-for': forwarded } }))
  const spent = async (server, ...values) => {
    const counts = []
    for (const value of values) counts.push(RATES.address - (await via(server, value)))
    return counts
  }
  expect(await spent(setUp(), '192.0.2.1', '192.0.2.2')).toEqual([1, 2])
  const one = setUp({ trustProxy: true })
  expect(await spent(one, '192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.1:443')).toEqual([1, 1, 2])
  expect(await spent(one, '2001:db8::1', '[2001:DB8:0:0:5::2]:80', '2001:db8:0:1::1')).toEqual([
    1, 2, 1,
  ])
  expect(await spent(one, 'junk', 'other junk')).toEqual([1, 2])
  const two = setUp({ trustProxy: 2 })
  expect(await spent(two, '192.0.2.1, 10.0.0.1', 'x, 192.0.2.1, 10.0.0.2')).toEqual([1, 2])
})

test('lifting the rates leaves the limit on bodies', async () => {
  const { from } = setUp({}, false)
  const signIn = (body) => from('192.0.2.1', '/login', { method: 'POST', body })
  for (let count = 0; count <= RATES['address-sign-in']; count++)
    expect((await signIn('x')).status).toBe(200)
  expect((await signIn('x'.repeat(2 ** 20 + 1))).status).toBe(413)
})

test('counters are forgotten rather than grow without end', () => {
  const counters = new Counters()
  for (let who = 0; who <= MAX_COUNTERS; who++) counters.spend('address', String(who), 0)
  expect(counters.spend('address', String(MAX_COUNTERS), 0).remaining).toBe(RATES.address - 2)
  expect(counters.spend('address', '0', 0).remaining).toBe(RATES.address - 1)
})
