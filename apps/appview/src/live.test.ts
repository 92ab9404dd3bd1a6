import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { moderate } from '@atbb/forum/moderation'
import { startLiveForum } from '@atbb/forum/testing'
import { documents as recordDocuments } from '@atbb/lexicon'
import { documents } from '@atbb/lexicon/xrpc'
import { getRequestListener } from '@hono/node-server'
import { afterAll, expect, test, vi } from 'vitest'
import { CheckedApi } from './testing/checked-api.ts'

const server = createServer().listen(0, '127.0.0.1')
await once(server, 'listening')
const publicUrl = `http://127.0.0.1:${server.address().port}`
const live = await startLiveForum({ publicUrl })
const { forum, devnet } = live
const api = new CheckedApi(forum)
server.on('request', getRequestListener(api.app.fetch))
afterAll(async () => {
  server.close().closeAllConnections()
  await live.close()
})

const alice = await live.addMember('alice')
const olive = await live.addMember('olive', 'owner')
const agent = await devnet.signIn({ ...alice, password: await devnet.createAppPassword(alice) })
const siteDid = (await api.get('/.well-known/did.json')).json.id
// From here on, only a call to the API brings a record into the index.
await forum.service.stop()

const bearer = (token) => ({ authorization: `Bearer ${token}` })
const asAlice = bearer(agent.session.accessJwt)
const serviceToken = async (claims) =>
  bearer((await agent.com.atproto.server.getServiceAuth({ aud: siteDid, ...claims })).data.token)
const GET_VIEWER = 'space.atbb.actor.getViewer'

async function put(collection, fields, rkey, by = agent) {
  const createdAt = new Date().toISOString()
  const record = { forum: { forum: forum.structure().settings.ref }, createdAt, ...fields }
  const write = { repo: by.assertDid, collection: `space.atbb.${collection}`, record, rkey }
  const { data } = await by.com.atproto.repo[rkey ? 'putRecord' : 'createRecord'](write)
  return { uri: data.uri, cid: data.cid }
}

const [{ uri: boardUri, cid: boardCid }] = forum.structure().boards
const heading = { title: 'Hello', text: '', board: { board: { uri: boardUri, cid: boardCid } } }
const rkeyOf = ({ uri }) => uri.split('/').at(-1)
const index = (kind, { uri }, headers = asAlice, did = alice.did) =>
  api.send('POST', `/api/index/${kind}`, { uri, did }, headers)
const read = async (topic) => (await api.get(`/api/post/${alice.did}/${rkeyOf(topic)}`)).json
const outcome = async (call) => `${(await call).status} ${(await call).text}`

async function indexedTopic() {
  const topic = await put('post', heading)
  expect((await index('post', topic)).json).toMatchObject({ ...topic, state: 'visible' })
  return topic
}

test("the guide's bot joins, posts, reads the transcript and replies", async () => {
  const bot = await live.addAccount('counter')
  const env = {
    FORUM_URL: publicUrl,
    BOT_PDS: devnet.pdsUrl,
    BOT_HANDLE: bot.handle,
    BOT_PASSWORD: await devnet.createAppPassword(bot),
  }
  const script = `${import.meta.dirname}/../../../examples/bot.ts`
  const { stdout } = await promisify(execFile)(process.execPath, [script], { env })
  const { text } = await api.get(
    `/api/post/${bot.did}/${rkeyOf({ uri: stdout.trim() })}/transcript`,
  )
  expect(text).toBe(
    '@counter.test: Hello from a bot\n  I count words.\n@counter.test: The transcript so far has 8 words.\n',
  )
})

test("a client calls methods through its PDS's proxy", async () => {
  const proxied = agent.withProxy('atbb_appview', siteDid)
  for (const lexicon of structuredClone([...recordDocuments, ...documents]))
    if (lexicon.id.startsWith('space.atbb.')) proxied.lex.add(lexicon)
  const topic = await put('post', heading)
  const vote = await put('vote', { subject: topic, direction: 1 })
  for (const { uri } of [topic, vote])
    await proxied.call('space.atbb.feed.indexRecord', {}, { uri })
  const { data } = await proxied.call('space.atbb.feed.getComments', { post: topic.uri })
  expect(data.post.viewer).toEqual({ vote: 'up', voteUri: vote.uri })
  expect((await api.procedure('feed.indexRecord', topic, asAlice)).json).toMatchObject(topic)
  await proxied.call('space.atbb.feed.withdrawPost', {}, { uri: topic.uri })
  await expect(
    proxied.call('space.atbb.feed.getComments', { post: topic.uri }),
  ).rejects.toMatchObject({
    error: 'NotFound',
  })
})

test('a service token may name the site or the forum, with or without a fragment', async () => {
  for (const aud of [siteDid, `${siteDid}#atbb_appview`, forum.did, `${forum.did}#atbb_appview`]) {
    const { json } = await api.query(
      'actor.getViewer',
      {},
      await serviceToken({ aud, lxm: GET_VIEWER }),
    )
    expect(json.account.did).toBe(alice.did)
  }
})

test('a token that names no method serves for REST, and not for XRPC', async () => {
  const headers = await serviceToken({})
  expect((await api.send('POST', '/api/join', {}, headers)).status).toBe(200)
  expect(await outcome(api.query('actor.getViewer', {}, headers))).toMatch(/^401 .*lxm/)
})

test('expired, foreign, wrong-method and altered tokens are refused', async () => {
  const viewer = (headers) => outcome(api.query('actor.getViewer', {}, headers))
  const good = await serviceToken({ lxm: GET_VIEWER })
  const foreign = await serviceToken({ lxm: GET_VIEWER, aud: 'did:web:other.example' })
  expect(await viewer(foreign)).toMatch(/^401 .*aud/)
  expect(await outcome(api.query('feed.getTags', {}, good))).toMatch(/^401 .*lxm/)
  expect(await outcome(api.send('POST', '/api/join', {}, good))).toMatch(/^401 .*lxm/)

  const namingOlive = ({ authorization }, claim) => {
    const [head, body, signature] = authorization.split('.')
    const claims = { ...JSON.parse(Buffer.from(body, 'base64url')), [claim]: olive.did }
    const altered = Buffer.from(JSON.stringify(claims)).toString('base64url')
    return { authorization: [head, altered, signature].join('.') }
  }
  const others = [namingOlive(good, 'iss'), namingOlive(asAlice, 'sub'), bearer('junk')]
  for (const headers of [...others, bearer(agent.session.refreshJwt), { authorization: 'Bearer' }])
    expect(await viewer(headers)).toMatch(/^401 /)

  expect(await viewer(good)).toMatch(/^200 /)
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 120_000)
  expect(await viewer(good).finally(() => clock.mockRestore())).toMatch(/^401 .*expired/)
})

test('the credential, the did and the URI must agree', async () => {
  const topic = await put('post', heading)
  const olives = { uri: topic.uri.replace(alice.did, olive.did) }
  expect((await index('post', topic, {})).status).toBe(401)
  expect((await index('post', topic, asAlice, olive.did)).status).toBe(403)
  expect((await index('post', olives, asAlice, olive.did)).status).toBe(403)
  expect((await index('post', olives)).status).toBe(403)
  expect((await read(topic)).error).toBe('NotFound')
})

test('creating, editing and deleting show as soon as the index call answers', async () => {
  const topic = await indexedTopic()
  const answer = { reply: { root: topic, parent: topic } }
  const reply = await put('post', { ...answer, text: 'First' })
  expect((await index('comment', reply)).status).toBe(200)
  await put('post', { ...answer, text: 'Edited' }, rkeyOf(reply))
  const vote = await put('vote', { subject: reply, direction: -1 })
  for (const call of [index('comment', reply), index('comment', reply), index('vote', vote)])
    expect((await call).status).toBe(200)
  expect((await read(topic)).comments).toMatchObject([{ body: 'Edited', score: -1 }])
  await alice.writer.deleteRecord('space.atbb.vote', rkeyOf(vote))
  expect((await index('vote', vote)).json.state).toBe('deleted')
  expect((await read(topic)).comments).toMatchObject([{ score: 0 }])
})

test('a record that the rules refuse gets the reason', async () => {
  const topic = await indexedTopic()
  const refusal = async (kind, fields) =>
    outcome(index(kind, await put(kind === 'vote' ? 'vote' : 'post', fields)))
  const elsewhere = { forum: { ...topic, uri: `at://${olive.did}/space.atbb.forum.forum/self` } }
  const missing = { ...topic, uri: topic.uri.replace(rkeyOf(topic), '3aaaaaaaaaaaa') }
  expect(await outcome(index('post', missing))).toMatch(/^404 .*no such record/)
  expect(await refusal('post', { text: 'No title' })).toMatch(/^400 .*title/)
  expect(await refusal('post', { ...heading, forum: elsewhere })).toMatch(/^400 .*this forum/)
  expect(await refusal('comment', heading)).toMatch(/^400 .*not a reply/)
  expect(await outcome(index('vote', topic))).toMatch(/^400 .*space.atbb.vote/)
  expect(await refusal('vote', { subject: missing, direction: 1 })).toMatch(
    /^400 .*not on the forum/,
  )

  const act = (action, subject) =>
    moderate(forum, olive.actor().viewer, { action, subjects: [subject], reason: 'Enough' })
  const beforeTheLock = new Date().toISOString()
  act('lock', topic.uri)
  const late = { reply: { root: topic, parent: topic }, text: 'Late', createdAt: beforeTheLock }
  expect(await refusal('comment', late)).toMatch(/^403 .*locked/)
  expect((await read(topic)).comments).toEqual([])
  await put('post', { ...heading, text: 'Changed' }, rkeyOf(topic))
  expect(await outcome(index('post', topic))).toMatch(/^403 .*locked/)
  expect(JSON.stringify(await read(topic))).not.toContain('Changed')

  const outsider = await devnet.signIn(await devnet.createAccount('outsider'))
  const theirs = await put('post', heading, undefined, outsider)
  const asOutsider = bearer(outsider.session.accessJwt)
  expect(await outcome(index('post', theirs, asOutsider, outsider.assertDid))).toMatch(
    /^403 .*Join/,
  )
  act('ban', alice.did)
  expect(await refusal('post', heading)).toMatch(/^403 .*banned/)
})
