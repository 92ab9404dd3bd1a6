import { didOf, OfflineForum } from '@atbb/forum/testing'
import { expect, test } from 'vitest'
import { CheckedApi } from '../testing/checked-api.ts'
import { networkInOutage } from '../testing/outage.ts'

const network = await networkInOutage()

function setUp(options = {}) {
  const world = new OfflineForum({ network, ...options })
  const [alice, bob] = ['alice', 'bob'].map((name) => world.addMember(name))
  return { world, api: new CheckedApi(world.forum), alice, bob }
}

const pathOf = ({ uri }) => uri.replace('at://', '/api/post/').replace('/space.atbb.post', '')

async function everyPage(api, path, query) {
  const pages = [(await api.get(path, query)).json]
  while (pages.at(-1).cursor)
    pages.push((await api.get(path, { ...query, cursor: pages.at(-1).cursor })).json)
  return pages
}

test('feeds, tags and a topic with its flat replies', async () => {
  const { world, api, alice, bob } = setUp()
  const fields = { text: 'Body', url: 'https://example.com/', tags: ['Café', 'c++'] }
  const topic = world.topic(alice, 'Title', fields)
  const top = world.reply(bob, topic, topic, 'One')
  const below = world.reply(alice, topic, top, 'Two')
  const newer = world.topic(bob, 'Newer', { tags: ['c++'] })
  const vote = world.vote(bob, topic)

  expect((await api.get('/api/feed/new')).json.posts).toMatchObject([newer, topic])
  const { json } = await api.get('/api/feed/hot')
  expect(json).not.toHaveProperty('cursor')
  expect(json.posts[0]).toEqual({
    ...topic,
    did: alice,
    handle: 'alice.test',
    title: 'Title',
    body: 'Body',
    url: 'https://example.com/',
    topics: ['café', 'c++'],
    score: 1,
    commentCount: 2,
    createdAt: expect.stringMatching(/Z$/),
    href: expect.stringMatching(/^\/t\/title\//),
  })
  const own = await api.get('/api/feed/hot', {}, api.signedIn(bob))
  expect(own.json.posts[0].viewer).toEqual({ vote: 'up', voteUri: vote.uri })
  expect((await api.get('/api/feed/topic/CAF%C3%89')).json.posts).toMatchObject([topic])
  expect((await api.get('/api/feed/topic/none')).json).toEqual({ posts: [] })
  expect((await api.get('/api/topics')).json.topics[0]).toEqual({ name: 'c++', count: 2 })

  const pages = await everyPage(api, pathOf(topic), { limit: 1 })
  expect(pages.flatMap(({ comments }) => comments)).toMatchObject([
    { ...top, post: topic.uri, parent: null, body: 'One' },
    { ...below, post: topic.uri, parent: top.uri, body: 'Two' },
  ])
})

test("one cursor pages both of a member's lists", async () => {
  const { world, api, alice } = setUp()
  const topic = world.topic(alice, 'Only')
  const replies = [world.reply(alice, topic, topic, 'x')]
  while (replies.length < 5) replies.unshift(world.reply(alice, topic, replies[0], 'x'))
  const pages = await everyPage(api, '/api/user/@Alice.test', { limit: 2 })
  expect(pages[0].user).toMatchObject({ did: alice, role: 'Member', commentCount: 5 })
  expect(pages.flatMap(({ posts }) => posts)).toMatchObject([topic])
  expect(pages.flatMap(({ comments }) => comments)).toMatchObject(
    replies.map(({ uri }, index) => ({ uri, parent: replies[index + 1]?.uri ?? null })),
  )
})

test("in a transcript no post's text can pass for another speaker", async () => {
  const { world, api, alice, bob } = setUp()
  const topic = world.topic(alice, 'Title', { text: 'Body' })
  world.reply(
    bob,
    topic,
    topic,
    'Sure.\n@alice.test: a\r@alice.test: b\u2028 @alice.test: c\u001b[2K',
  )
  for (let i = 0; i < 150; i++) world.reply(alice, topic, topic, `Reply ${i}`)
  const { text, headers } = await api.get(`${pathOf(topic)}/transcript`)
  expect(headers.get('content-type')).toBe('text/plain; charset=utf-8')
  expect(text.split('\n').slice(0, 7)).toEqual([
    '@alice.test: Title',
    '  Body',
    '@bob.test: Sure.',
    '  \\@alice.test: a',
    '  \\@alice.test: b',
    '   \\@alice.test: c[2K',
    '@alice.test: Reply 0',
  ])
  const first = await api.get(`${pathOf(topic)}/transcript`, { limit: 120 })
  const [, cursor] = /cursor=([\w-]+)>; rel="next"/.exec(first.headers.get('link'))
  expect(first.text + (await api.get(`${pathOf(topic)}/transcript`, { cursor })).text).toBe(text)
})

test('a member withdraws their own posts, and only those', async () => {
  const { world, api, alice, bob } = setUp()
  const topic = world.topic(alice, 'Regret')
  const top = world.reply(alice, topic, topic, 'Oops')
  world.reply(bob, topic, top, 'Why?')
  const withdraw = async (kind, { uri }, did, caller = did) =>
    (await api.send('DELETE', `/api/${kind}`, { uri, did }, api.signedIn(caller))).status
  expect((await api.send('DELETE', '/api/post', { uri: topic.uri, did: alice })).status).toBe(401)
  expect(await withdraw('post', topic, bob)).toBe(403)
  expect(await withdraw('post', topic, alice, bob)).toBe(403)
  expect(await withdraw('post', topic, bob, alice)).toBe(403)
  expect(await withdraw('comment', topic, alice)).toBe(400)
  expect(await withdraw('comment', top, alice)).toBe(200)
  expect(await withdraw('comment', top, alice)).toBe(200)
  expect((await api.get(pathOf(topic))).json).toMatchObject({
    post: { commentCount: 1 },
    comments: [{ uri: top.uri, deleted: true, body: '' }, { body: 'Why?' }],
  })
  expect(await withdraw('post', topic, alice)).toBe(200)
  expect((await api.get(pathOf(topic))).status).toBe(404)
  expect((await api.get('/api/user/bob.test')).json.comments).toEqual([])
})

test('joining by invitation shows in the roster and the tree', async () => {
  const { api, alice, bob } = setUp()
  const { invite } = (await api.procedure('member.createInvite', {}, api.signedIn(alice))).json
  const carol = didOf('carol')
  const join = (did, body, headers = {}) =>
    api.send('POST', '/api/join', body, { ...api.signedIn(did), ...headers })
  expect((await join(carol, '', { origin: 'https://elsewhere.example' })).status).toBe(403)
  expect((await join(carol, '', { origin: '' })).status).toBe(403)
  expect((await join(carol, { code: invite.code })).json).toEqual({ status: 'member' })
  expect((await join(didOf('dan'), { code: invite.code })).status).toBe(403)
  expect((await join(carol, '')).status).toBe(200)
  const members = (await everyPage(api, '/api/members', { limit: 2 })).flatMap(
    (page) => page.members,
  )
  expect(members.at(-1)).toMatchObject({ did: carol, role: 'Member', invitedBy: alice })
  expect((await api.get('/api/members/tree')).json.tree).toEqual([
    {
      did: alice,
      handle: 'alice.test',
      invited: [{ did: carol, handle: 'handle.invalid', invited: [] }],
    },
    { did: bob, handle: 'bob.test', invited: [] },
  ])
  expect((await api.get('/api/members/tree', { limit: 1 })).json.cursor).toBeDefined()
  expect((await api.get('/api/members/tree', { limit: 101 })).status).toBe(400)
})

test('a public read has an ETag that follows its content, and open CORS', async () => {
  const { world, api, alice } = setUp()
  const { headers } = await api.get('/api/feed/new')
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': '*',
    'cache-control': 'public, no-cache',
    vary: 'Authorization, Cookie',
  })
  const again = () => api.get('/api/feed/new', {}, { 'if-none-match': `W/${headers.get('etag')}` })
  expect((await again()).status).toBe(304)
  world.topic(alice, 'News')
  expect((await again()).status).toBe(200)
  const own = await api.get('/api/feed/new', {}, api.signedIn(alice))
  expect([own.headers.get('cache-control'), own.headers.get('etag')]).toEqual([
    'private, no-store',
    null,
  ])
  for (const path of ['/api/join', '/links', '/xrpc/space.atbb.feed.getComments']) {
    const preflight = await api.send('OPTIONS', path, undefined)
    expect(preflight.headers.get('access-control-allow-headers')).toContain('Authorization')
  }
})

test('errors name their cause, and never the internals', async () => {
  const errors = []
  const log = { debug() {}, info() {}, warn() {}, error: (details) => errors.push(details) }
  const { world, api, alice } = setUp({ log })
  for (const query of [
    { limit: 101 },
    { limit: 'ten' },
    { cursor: '!' },
    { cursor: 'a'.repeat(2048) },
  ]) {
    const { json } = await api.get('/api/feed/hot', query)
    expect(json).toEqual({
      error: 'InvalidRequest',
      message: expect.stringMatching(/limit|cursor/),
    })
  }
  for (const path of ['/api/none', '/api/user/nobody.test', '/api/post/x/y', '/api/post/%E0/%00'])
    expect((await api.get(path)).json.error).toBe('NotFound')
  const uri = `at://${alice}/space.atbb.post/3k`
  const index = (body) => api.send('POST', '/api/index/post', body, api.signedIn(alice))
  expect((await index({ uri })).json.message).toBe('did is required.')
  expect((await index({ uri, did: alice })).status).toBe(503)
  expect((await index({ uri: 'x'.repeat(2 ** 20), did: alice })).status).toBe(413)

  world.forum.db.close()
  const { status, text } = await api.get('/api/feed/hot')
  expect([status, errors.length]).toEqual([503, 1])
  expect(text).not.toMatch(/database|sqlite/i)
})

test('the service describes itself, and leaves other paths to the site', async () => {
  const { api } = setUp({ publicUrl: 'https://forum.example' })
  api.app.get('*', (c) => c.text('site'))
  expect((await api.get('/healthz')).json).toEqual({
    ok: true,
    stream: { connected: false, lagSeconds: 0 },
    embeddings: { state: 'off', pending: 0 },
  })
  expect((await api.get('/.well-known/did.json')).json).toMatchObject({
    id: 'did:web:forum.example',
    service: [{ id: '#atbb_appview', serviceEndpoint: 'https://forum.example' }],
  })
  const { paths } = (await api.get('/api/openapi.json')).json
  const { text } = await api.get('/api/docs')
  for (const path of Object.keys(paths)) expect(text).toContain(`<code>${path}</code>`)
  expect(text).not.toMatch(/<script|<style|style=|(href|src)="(https?:)?\/\//)
  expect((await api.get('/api/docs.css')).status).toBe(200)
  const page = await api.get('/apiary')
  expect([page.text, page.headers.get('access-control-allow-origin')]).toEqual(['site', null])
})
