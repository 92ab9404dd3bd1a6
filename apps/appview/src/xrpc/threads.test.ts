import { OfflineForum } from '@atbb/forum/testing'
import { expect, test } from 'vitest'
import { CheckedApi } from '../testing/checked-api.ts'

const world = new OfflineForum()
const api = new CheckedApi(world.forum)
const [alice, bob, carol] = ['alice', 'bob', 'carol'].map((name) => world.addMember(name))

const thread = (topic, params = {}, headers = {}) =>
  api.query('feed.getComments', { post: topic.uri, ...params }, headers)

function chain(topic, length) {
  const replies = []
  for (let i = 0; i < length; i++)
    replies.push(world.reply(bob, topic, replies.at(-1) ?? topic, `level ${i}`))
  return replies
}

const deepest = (node, level = 0) =>
  node.replies ? deepest(node.replies[0], level + 1) : { level, node }

test("a comment carries its record, its place, its votes and the viewer's own", async () => {
  const topic = world.topic(alice, 'Hops', { text: 'Which?' })
  const top = world.reply(bob, topic, topic, 'Citra')
  const facets = [
    {
      index: { byteStart: 0, byteEnd: 9 },
      features: [{ $type: 'app.bsky.richtext.facet#mention', did: bob }],
    },
  ]
  const image = {
    $type: 'blob',
    ref: { $link: top.cid.replace('bafyrei', 'bafkrei') },
    mimeType: 'image/png',
    size: 9,
  }
  const extras = { facets, images: [{ image, alt: 'A cone' }], mood: 'keen' }
  const below = world.reply(carol, topic, top, '@bob.test yes', extras)
  const vote = world.vote(alice, top, -1)
  world.vote(carol, top)
  world.vote(bob, top)

  const { json, headers } = await thread(topic, {}, api.signedIn(alice))
  expect(json.post).toMatchObject({ title: 'Hops', content: 'Which?', stats: { replyCount: 2 } })
  const [{ comment, replies }] = json.comments
  expect(comment).toMatchObject({ ...top, author: { did: bob, handle: 'bob.test' }, post: topic })
  expect(comment.parent).toBeUndefined()
  expect(comment.stats).toEqual({ upvotes: 2, downvotes: 1, score: 1, replyCount: 1 })
  expect(comment.viewer).toEqual({ vote: 'down', voteUri: vote.uri })
  expect(replies[0].comment).toMatchObject({ ...below, parent: top, contentFacets: facets })
  expect(replies[0].comment.record).toMatchObject(extras)
  expect(replies[0].comment.embed.images[0].thumb).toContain(`${world.forum.publicUrl}/img/`)
  expect(headers.get('cache-control')).toBe('private, no-store')
  expect((await thread(topic)).json.comments[0].comment.viewer).toBeUndefined()
  const alone = await api.query('feed.getPost', { uri: top.uri }, api.signedIn(alice))
  expect(alone.json.comment).toEqual(comment)
})

test('deleted and hidden replies are placeholders while they have replies', async () => {
  const topic = world.topic(alice, 'Gaps')
  const [deleted, hidden, kept, leaf] = chain(topic, 4)
  world.delete(deleted)
  world.act('hide', hidden, { reason: 'Rude' })
  world.delete(leaf)
  const { json, text } = await thread(topic)
  const blocked = { uri: hidden.uri, blocked: true, blockedBy: 'moderator' }
  expect(json.comments).toMatchObject([
    { uri: deleted.uri, notFound: true, replies: [{ ...blocked, replies: [{ comment: kept }] }] },
  ])
  expect(text).not.toMatch(/level [013]/)

  const asks = async (did) => (await thread(topic, { reveal: true }, api.signedIn(did))).text
  expect(await asks(carol)).not.toContain('level 1')
  expect(await asks(bob)).toContain('"hiddenReason":"Rude"')
})

test('depth cuts a thread with hasMore, and parent continues it', async () => {
  const topic = world.topic(alice, 'Deep')
  const replies = chain(topic, 120)
  for (const [depth, level] of [
    [undefined, 10],
    [0, 0],
    [1, 1],
    [100, 100],
  ]) {
    const { json } = await thread(topic, { depth })
    expect(deepest(json.comments[0])).toMatchObject({ level, node: { hasMore: true } })
  }
  const { json } = await thread(topic, { parent: replies[110].uri })
  expect(json.comments[0].comment.uri).toBe(replies[111].uri)
  expect(deepest(json.comments[0]).node.hasMore).toBeUndefined()
})

test('a timeframe leaves older replies out of the top', async () => {
  const topic = world.topic(alice, 'Ages')
  for (const hours of [0.5, 12, 100, 500, 5000, 10_000]) {
    const createdAt = new Date(world.clock - hours * 3_600_000).toISOString()
    world.reply(bob, topic, topic, 'x', { createdAt })
  }
  for (const [index, timeframe] of ['hour', 'day', 'week', 'month', 'year', 'all'].entries())
    expect((await thread(topic, { sort: 'top', timeframe })).json.comments).toHaveLength(index + 1)
})

test("the number of statements does not depend on a thread's shape, and its nodes are bounded", async () => {
  const [small, deep, wide] = ['Small', 'Deep', 'Wide'].map((title) => world.topic(alice, title))
  chain(small, 1)
  chain(deep, 60)
  const [hub] = chain(wide, 1)
  for (let i = 0; i < 520; i++) world.reply(carol, wide, hub, 'x')
  const headers = api.signedIn(alice)
  const counts = []
  for (const topic of [small, deep, wide]) {
    let count = 0
    const stop = world.forum.db.observe(() => count++)
    await thread(topic, { depth: 100 }, headers)
    stop()
    counts.push(count)
  }
  expect(counts[0]).toBeGreaterThan(0)
  expect(new Set(counts).size).toBe(1)
  const last = await thread(wide)
  expect(last.json.comments[0].replies).toHaveLength(499)
  expect(last.json.comments[0].hasMore).toBe(true)
})

test.each([
  { post: undefined },
  { post: 'https://example.com' },
  { sort: 'best' },
  { timeframe: 'day' },
  { sort: 'top', timeframe: 'decade' },
  { depth: 101 },
  { depth: -1 },
  { limit: 0 },
  { limit: 101 },
  { limit: '1.5' },
  { cursor: 'garbage' },
  { cursor: 'a'.repeat(2048) },
])('refuses %j', async (params) => {
  const { status, json } = await thread(world.topic(alice, 'Any'), params)
  expect([status, json.error]).toEqual([400, 'InvalidRequest'])
})

test('an unknown topic or parent is not found, and a handle may stand for a DID', async () => {
  const topic = world.topic(alice, 'Here')
  const [foreign] = chain(world.topic(alice, 'There'), 1)
  for (const params of [
    { post: `${topic.uri}a` },
    { post: foreign.uri },
    { parent: foreign.uri },
  ]) {
    const { status, json } = await thread(topic, params)
    expect([status, json.error]).toEqual([404, 'NotFound'])
  }
  const byHandle = await thread({ uri: ` ${topic.uri.replace(alice, 'Alice.test')} ` })
  expect(byHandle.json.post.uri).toBe(topic.uri)
})
