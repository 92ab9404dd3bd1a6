import { once } from 'node:events'
import { createAppview } from '@atbb/appview'
import { createServer } from '@atbb/cli'
import { createSignIn, putMembership, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { blankForum } from '@atbb/forum/testing'
import { createWeb } from '@atbb/web'
import { Hono } from 'hono'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { cookiesOf, readsOf, sampleOf } from '../bench/forum/reads.ts'
import { memberName, SyntheticForum } from '../bench/forum/synthetic-forum.ts'
import { requestsFor, routesOf } from './no-trace/requests.ts'
import { buildScene } from './no-trace/scene.ts'

/** These hold a few rows, or a number with a fixed limit, however large the forum is. */
const SMALL_TABLES = [
  'app',
  'structure',
  'forumState',
  'linkPath',
  'outbox',
  'embeddingState',
  'recordSeq',
  'vectorSpace',
  'refusal',
]
/** The most statements that any one read may take. */
const MOST_STATEMENTS = 40

const forum = blankForum()
const synthetic = new SyntheticForum(1500)
forum.indexer.apply([
  ...synthetic.structure(),
  ...synthetic.discussions(),
  ...synthetic.longTopic(300),
])
for (const [index, did] of synthetic.members.entries())
  forum.indexer.setIdentity({ did, handle: `${memberName(index)}.test`, pdsUrl: null })
const sample = sampleOf(forum)
const [cookie] = cookiesOf(forum, sample.members)
const server = createServer(forum)
const tables = forum.db.sqlite
  .prepare("select name from sqlite_schema where type = 'table'")
  .pluck()
  .all()

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())

async function statementsBehind(path, headers) {
  const statements = []
  const stop = forum.db.observe((sql, bindings) => statements.push({ sql, bindings }))
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    headers,
    redirect: 'manual',
  })
  const body = await response.text()
  stop()
  expect(response.status, `${path}: ${body.slice(0, 200)}`).toBeLessThan(400)
  return statements
}

/** The plan names a table by its alias, if it has one. */
function tableNamed(name, sql) {
  const aliased = new RegExp(`"?(\\w+)"? (?:as )?"?${name}\\b`, 'g')
  return [name, ...[...sql.matchAll(aliased)].map((match) => match[1])].find((each) =>
    tables.includes(each),
  )
}

/** A walk down an index in the order wanted, which a limit stops, is no scan of the table. */
function scansIn({ sql, bindings }) {
  const steps = forum.db.sqlite
    .prepare(`explain query plan ${sql}`)
    .all(...bindings)
    .map(({ detail }) => detail)
  const stopsEarly = /\blimit\b/i.test(sql) && !steps.some((step) => step.includes('TEMP B-TREE'))
  return steps.filter((step) => {
    const [, name, index] =
      /^SCAN (\w+)( USING (?:COVERING )?INDEX| VIRTUAL TABLE INDEX \d+:.*M)?/.exec(step) ?? []
    const table = name && tableNamed(name, sql)
    const isBounded = index && (stopsEarly || index.includes('VIRTUAL'))
    return step.includes('AUTOMATIC') || (table && !SMALL_TABLES.includes(table) && !isBounded)
  })
}

function describeScans(statement) {
  return scansIn(statement).map((scan) => `${scan}: ${statement.sql}`)
}

test('the check sees a scan, under an alias too', () => {
  expect(scansIn({ sql: 'select * from post as p where up = 3', bindings: [] })).toEqual(['SCAN p'])
  expect(scansIn({ sql: 'select id from post order by up limit 5', bindings: [] })).toHaveLength(1)
  expect(scansIn({ sql: 'select * from post where id = 3', bindings: [] })).toEqual([])
})

test.each(readsOf(forum, sample))(
  '$name scans no growing table, in few statements',
  async ({ paths, signedIn }) => {
    for (const headers of signedIn ? [{ cookie }] : [{}, { cookie }]) {
      for (const path of paths.slice(0, 12)) {
        const statements = await statementsBehind(path, headers)
        expect(statements.flatMap(describeScans), path).toEqual([])
        expect(statements.length, path).toBeLessThanOrEqual(MOST_STATEMENTS)
      }
    }
  },
)

test('a topic takes as many statements with 300 replies as with a few', async () => {
  const small = sample.topics.find(({ replyCount }) => replyCount > 0 && replyCount < 5)
  for (const pathOf of [
    ({ href }) => `${href}?unique`,
    ({ uri }) => `/xrpc/space.atbb.feed.getComments?post=${uri}`,
  ]) {
    const [few, many] = [
      await statementsBehind(pathOf(small), {}),
      await statementsBehind(pathOf(sample.longTopic), {}),
    ]
    expect(many.length).toBeLessThanOrEqual(few.length)
  }
})

test('no route scans a growing table, for an Owner either', async () => {
  const scene = buildScene('http://127.0.0.1:9')
  const { db } = scene.forum
  putMembership(scene.forum, { did: scene.bystander, role: scene.forum.structure().roles[0] })
  const headers = { cookie: `${SIGN_IN_COOKIE}=${createSignIn(scene.forum, scene.bystander)}` }
  const app = new Hono().route('/', createAppview(scene.forum)).route('/', createWeb(scene.forum))
  const { openApi, patterns } = await routesOf(app)
  const statements = new Map()
  db.observe((sql, bindings) => statements.set(sql, { sql, bindings }))
  for (const path of requestsFor(patterns, openApi, scene.subjects.slice(0, 2))) {
    await (await app.request(path, { headers })).body?.cancel()
  }
  expect(statements.size).toBeGreaterThan(80)
  expect([...statements.values()].flatMap(describeScans)).toEqual([])
})
