import { once } from 'node:events'
import { createServer } from 'node:http'
import { createAppview } from '@atbb/appview'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { createWeb } from '@atbb/web'
import { Hono } from 'hono'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { crawl } from './no-trace/crawl.ts'
import { walkGraphql } from './no-trace/graphql.ts'
import { requestsFor, routesOf } from './no-trace/requests.ts'
import { buildScene, TRACE } from './no-trace/scene.ts'

// Images are asked for, and never need to arrive.
const outage = createServer((_, response) => response.writeHead(503).end()).listen(0, '127.0.0.1')
await once(outage, 'listening')
afterAll(() => outage.close().closeAllConnections())

const networkUrl = `http://127.0.0.1:${outage.address().port}`
const scene = buildScene(networkUrl)
const { forum } = scene
const app = new Hono().route('/', createAppview(forum)).route('/', createWeb(forum))
const { openApi, patterns } = await routesOf(app)

const READERS = {
  guest: {},
  member: { cookie: `${SIGN_IN_COOKIE}=${createSignIn(forum, scene.bystander)}` },
}
const before = {}
const after = {}

beforeAll(async () => {
  const seeds = requestsFor(patterns, openApi, scene.subjects)
  for (const [reader, headers] of Object.entries(READERS))
    before[reader] = await crawl(app, forum.publicUrl, seeds, headers)
  scene.conceal()
  // Old links too: every cache on the way has had its chance to keep them.
  for (const [reader, headers] of Object.entries(READERS))
    after[reader] = await crawl(app, forum.publicUrl, before[reader].keys(), headers)
}, 300_000)

/** A page may repeat what its own URL says. */
function tracesIn(pages) {
  return [...pages].flatMap(([url, { text }]) => {
    const isLinks = /^\/(links|xrpc\/blue\.microcosm)/.test(url)
    const keys = isLinks ? scene.concealedKeys.filter((key) => text.includes(`"${key}"`)) : []
    const words = [...new Set(text.match(TRACE))].filter((word) => !url.includes(word))
    return [...words, ...keys].map((trace) => ({ trace, url }))
  })
}

test('every GET route is walked', async () => {
  const reached = new Set()
  const probe = new Hono()
  for (const pattern of patterns) {
    probe.get(pattern, (_, next) => {
      reached.add(pattern)
      return next()
    })
  }
  for (const [url, { status }] of [...before.guest, ...before.member])
    if (status !== 400 && status !== 404) await probe.request(url)
  const missed = patterns.filter((pattern) => !reached.has(pattern))
  expect(missed, 'Add these to tests/no-trace/requests.ts').toEqual([])
})

test('the GraphQL query is one that finds posts', () => {
  const answers = tracesIn(before.guest).filter(({ url }) => url.startsWith('/graphql?'))
  expect(answers.map(({ trace }) => trace)).toContain('tracehiddenbody')
})

test.each(Object.keys(READERS))('at first a %s finds every kind of trace', (reader) => {
  const fields = ['title', 'body', 'url', 'tag', 'alt', 'reply', 'inside']
  const words = ['hidden', 'banned', 'inactive'].flatMap((fate) =>
    fields.map((field) => `trace${fate}${field}`),
  )
  const found = new Set(tracesIn(before[reader]).map(({ trace }) => trace))
  const wanted = [...words, 'traceinactivehandle', ...scene.concealedKeys]
  expect([...found].sort()).toEqual(wanted.sort())
})

test.each(Object.keys(READERS))(
  'after a post is hidden, an author banned and an account deactivated, a %s finds none',
  (reader) => {
    expect(tracesIn(after[reader])).toEqual([])
    const failed = [...after[reader]].filter(([, { status }]) => status >= 500)
    expect(failed.map(([url]) => url)).toEqual([])
  },
)

test.each(Object.keys(READERS))('GraphQL shows a %s none, asked or live', async (reader) => {
  const { world, forum, bystander, subjects, conceal } = buildScene(networkUrl)
  const headers =
    reader === 'guest' ? {} : { cookie: `${SIGN_IN_COOKIE}=${createSignIn(forum, bystander)}` }
  const graphql = await walkGraphql(createAppview(forum), forum, headers)
  const traces = (text) => [...new Set(text.match(TRACE))]
  expect(traces(await graphql.read())).toHaveLength(22)

  const heard = await graphql.listen()
  const [open, , hiddenReply, banned] = subjects
  // Concealed before a socket has had its turn, and written when already banned.
  world.reply(banned.did, open.topic, open.topic, 'tracebannedearly')
  conceal()
  world.reply(banned.did, open.topic, open.topic, 'tracebannedlate')
  world.reply(world.addMember('newcomer'), open.topic, hiddenReply.reply, 'The last word')
  await expect.poll(heard).toMatch(/"spaceAtbbPostDeleted"/)
  await expect.poll(heard).toMatch('The last word')
  expect(traces(await graphql.read())).toEqual([])
  expect(traces(await heard())).toEqual([])
  expect(await heard()).not.toMatch(/"errors?"/)
})
