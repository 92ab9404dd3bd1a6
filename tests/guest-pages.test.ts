import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from '@atbb/cli'
import { openDatabase } from '@atbb/db'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { findTopic } from '@atbb/forum/posts'
import { blankForum, OfflineForum } from '@atbb/forum/testing'
import { afterAll, expect, test } from 'vitest'

// One connection writes and another serves, as an indexer and a web process do.
const dir = mkdtempSync(join(tmpdir(), 'atbb-guests-'))
const world = new OfflineForum({ db: openDatabase(join(dir, 'atbb.db')) })
const forum = blankForum({
  db: openDatabase(join(dir, 'atbb.db')),
  now: () => world.clock,
  cdnSeconds: 60,
})
const [ann, bob] = ['ann', 'bob'].map((name) => world.addMember(name))
const topic = world.topic(ann, 'Cached')
const server = createServer(forum).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${server.address().port}${findTopic(forum, topic.uri).href}`

afterAll(() => {
  server.close().closeAllConnections()
  rmSync(dir, { recursive: true })
})

async function visit(headers = {}) {
  let statements = 0
  const stop = forum.db.observe(() => statements++)
  const response = await fetch(url, { headers })
  const text = await response.text()
  stop()
  return { response, text, wasKept: statements === 1 }
}

test('a page is kept, and a write, a hide, a ban or a new name shows on the very next request', async () => {
  async function next(change) {
    await visit()
    expect((await visit()).wasKept).toBe(true)
    change()
    return (await visit()).text
  }
  const first = world.reply(bob, topic, topic, 'First words')
  expect(await next(() => world.reply(bob, topic, topic, 'Second words'))).toContain('Second words')
  expect(await next(() => world.act('hide', first))).not.toContain('First words')
  expect(await next(() => world.act('ban', bob, { hidePosts: true }))).not.toContain('Second words')
  expect(
    await next(() =>
      world.forum.indexer.setIdentity({ did: ann, handle: 'anne.test', pdsUrl: null }),
    ),
  ).toContain('anne.test')
  expect(await next(() => world.edit(world.ref, { name: 'Renamed forum' }))).toContain(
    'Renamed forum',
  )
})

test("a member's page is neither taken from the cache nor put in it", async () => {
  world.vote(ann, topic)
  const cookie = `other=1; ${SIGN_IN_COOKIE}=${createSignIn(forum, ann)}`
  for (const round of [1, 2]) {
    const member = await visit({ cookie })
    expect(member.text, `round ${round}`).toContain('Sign out')
    expect(member.response.headers.get('cache-control')).toBe('private, no-cache')
    expect((await visit()).text).not.toContain('Sign out')
  }
})

test('a CDN may keep it, revalidate it, and get the encoding that it asked for', async () => {
  const { response, text } = await visit()
  expect(response.headers.get('cache-control')).toBe('public, max-age=0, s-maxage=60')
  expect((await visit({ 'if-none-match': response.headers.get('etag') })).response.status).toBe(304)
  const plain = await visit({ 'accept-encoding': 'identity' })
  expect([plain.response.headers.get('content-encoding'), plain.text]).toEqual([null, text])
})

test('a kept page is rendered again after half a minute', async () => {
  await visit()
  world.clock += 31_000
  expect((await visit()).wasKept).toBe(false)
})
