import { join } from 'node:path'
import { constants, zstdDecompressSync } from 'node:zlib'
import { openDatabase } from '@atbb/db'
import { type Devnet, freePort, startDevnet } from '@atbb/devnet'
import { type StandIn, startStandIn } from '@atbb/embeddings/testing'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { findTopic } from '@atbb/forum/posts'
import { blankForum } from '@atbb/forum/testing'
import { SocketClient } from '@atbb/graphql/testing'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { Command, getJson, removeHomes, stopCommands } from './support/command.ts'
import { homeLike, initHome } from './support/forum-home.ts'

type Server = Command & { url: string }

const METRICS_TOKEN = 'a-token-for-the-metrics'

let devnet: Devnet, model: StandIn, forum: Forum, dir: string
let home: Awaited<ReturnType<typeof initHome>>
let ann: typeof home.owner
let indexer: Server, first: Server, second: Server

async function start(role: string) {
  const port = await freePort()
  const settings = { RATE_LIMITS: 'off', EMBEDDINGS: model.url, METRICS_TOKEN }
  const args = ['serve', '--dir', dir, '--role', role, '--port', String(port)]
  return Object.assign(new Command(args, settings), { url: `http://127.0.0.1:${port}` })
}

beforeAll(async () => {
  ;[devnet, model] = await Promise.all([startDevnet(), startStandIn()])
  home = await initHome(devnet, 'bread')
  ann = await home.admit('ann')
  // An empty home, on which the web processes start first and together.
  dir = homeLike(home.dir)
  ;[first, second] = [await start('web'), await start('web')]
  await Promise.all([first, second].map((web) => web.until('waiting for')))
  indexer = await start('indexer')
  await Promise.all([first, second, indexer].map((server) => server.until('Serving')))
  forum = blankForum({ db: openDatabase(join(dir, 'atbb.db')), did: home.account.did })
})
afterAll(async () => {
  await stopCommands()
  forum?.db.close()
  model.close()
  await devnet.close()
  removeHomes()
})

const health = ({ url }) => getJson(`${url}/healthz`)
const pageOf = async ({ url }, path = '/latest') => (await fetch(url + path)).text()
const metricsOf = async ({ url }, token = METRICS_TOKEN) =>
  (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } })).text()

async function written(title: string) {
  const topic = await ann.topic(title)
  for (const web of [first, second]) await expect.poll(() => pageOf(web)).toContain(title)
  return topic
}

/** Gathers an endless answer. */
async function follow(url: string) {
  const ending = new AbortController()
  onTestFinished(() => ending.abort())
  const response = await fetch(url, { signal: ending.signal })
  expect(response.status).toBe(200)
  const chunks = []
  const sink = new WritableStream({ write: (chunk) => void chunks.push(Buffer.from(chunk)) })
  response.body.pipeTo(sink).catch(() => undefined)
  return chunks
}

async function hide({ url }, { uri }) {
  const cookie = `${SIGN_IN_COOKIE}=${createSignIn(forum, home.owner.did)}`
  const response = await fetch(`${url}/xrpc/space.atbb.moderation.takeAction`, {
    method: 'POST',
    headers: { cookie, origin: url, 'content-type': 'application/json' },
    body: JSON.stringify({ action: 'hide', subjects: [uri], reason: 'Off topic' }),
  })
  expect(response.status, await response.text()).toBe(200)
}

async function hiddenAtPds() {
  const query = `repo=${forum.did}&collection=${COLLECTIONS.modAction}`
  const { records } = await getJson(`${devnet.pdsUrl}/xrpc/com.atproto.repo.listRecords?${query}`)
  return records.map(({ value }) => value.subject)
}

test('each process reports the one stream, and only the web processes serve the site', async () => {
  const well = { ok: true, stream: { connected: true }, embeddings: { state: 'ready' } }
  for (const server of [indexer, first, second]) {
    await expect.poll(() => health(server)).toMatchObject(well)
  }
  expect(first.output + second.output).not.toContain('Following the stream')
  for (const path of ['/', '/api/feed/new']) {
    expect((await fetch(indexer.url + path)).status).toBe(404)
  }
})

test('metrics need the token', async () => {
  await pageOf(first)
  expect(await metricsOf(first)).toContain('_count{area="site",kind="read",status="2xx"} 1\n')
  expect(await metricsOf(indexer)).toMatch(
    /^atbb_stream_connected 1$.*^atbb_database_bytes [1-9]/ms,
  )
  expect(await metricsOf(first, 'wrong')).not.toContain('atbb_')
  expect((await fetch(`${indexer.url}/metrics`)).status).toBe(401)
})

test('a record written straight to the PDS reaches pages and every live stream', async () => {
  const topic = await written('Sourdough')
  const page = await pageOf(first, findTopic(forum, topic.uri).href)
  const events = await follow(`${first.url}/live?topic=${/data-topic="(.*?)"/.exec(page)[1]}`)
  const vectors = await follow(`${second.url}/api/v1/embeddings`)
  const socket = await SocketClient.open(`${second.url}/graphql`)
  const id = await socket.subscribe('subscription { spaceAtbbPostCreated { uri } }')

  const { uri } = await home.owner.reply(topic, topic, 'Feed it daily')
  await expect.poll(() => events.join('')).toContain(uri)
  await expect
    .poll(() => socket.payloads(id))
    .toEqual([{ data: { spaceAtbbPostCreated: { uri } } }])
  const unfinished = { finishFlush: constants.ZSTD_e_flush }
  await expect
    .poll(() => String(zstdDecompressSync(Buffer.concat(vectors), unfinished)))
    .toContain(uri.split('/').at(-1))
})

test('a hide through one web process holds at once in the other, and reaches the PDS', async () => {
  const topic = await written('Cheap flour')
  await hide(first, topic)
  for (const web of [second, first]) expect(await pageOf(web)).not.toContain('Cheap flour')
  await expect.poll(hiddenAtPds).toContain(topic.uri)
})

test('while the indexer is down the site says so and moderates, and nothing is lost', async () => {
  const topic = await written('Cheaper flour')
  expect(await indexer.stop()).toBe(0)
  expect(await health(first)).toMatchObject({ ok: true, stream: { connected: false } })
  await home.owner.topic('Meanwhile')
  await hide(second, topic)
  expect(await pageOf(first)).not.toMatch(/Cheaper flour|Meanwhile/)
  expect(await metricsOf(first)).toContain('atbb_outbox_waiting 1\n')

  indexer = await start('indexer')
  await expect.poll(() => pageOf(first)).toContain('Meanwhile')
  await expect.poll(hiddenAtPds).toContain(topic.uri)
  await follow(`${first.url}/live`)
  expect(await first.stop()).toBe(0)
  await expect.poll(() => health(second)).toMatchObject({ stream: { connected: true } })
})
