import { once } from 'node:events'
import { createServer } from 'node:http'
import { createAppview } from '@atbb/appview'
import { freePort, startDevnet } from '@atbb/devnet'
import { startLiveForum } from '@atbb/forum/testing'
import { AtpAgent } from '@atproto/api'
import { Secp256k1Keypair } from '@atproto/crypto'
import { afterAll, expect, onTestFinished, test } from 'vitest'

// The forum follows the first PDS's firehose, so it hears nothing that the second one says.
const live = await startLiveForum()
const { forum, devnet } = live
const second = await startDevnet({ plcUrl: devnet.plcUrl })
const api = createAppview(forum)

afterAll(async () => {
  await second.close()
  await live.close()
})

const get = async (path) => (await api.request(path)).json()
const topicsOf = async (did) =>
  (await get('/api/feed/new')).posts
    .filter((post) => post.did === did)
    .map(({ handle, title }) => `${handle}: ${title}`)

async function send(agent, path, lxm, body) {
  const { data } = await agent.com.atproto.server.getServiceAuth({ aud: forum.did, lxm })
  const headers = { authorization: `Bearer ${data.token}` }
  return (await api.request(path, { method: 'POST', headers, body: JSON.stringify(body) })).json()
}

async function startTopic(agent, title) {
  const about = await get('/xrpc/space.atbb.forum.getForum')
  const [{ uri, cid }] = forum.structure().boards
  const { data } = await agent.com.atproto.repo.createRecord({
    repo: agent.did,
    collection: 'space.atbb.post',
    record: {
      forum: { forum: about.forum },
      board: { board: { uri, cid } },
      title,
      text: '',
      createdAt: new Date().toISOString(),
    },
  })
  return { uri: data.uri, did: agent.did }
}

const join = (agent) => send(agent, '/api/join', 'space.atbb.member.join', {})
const index = (agent, topic) => send(agent, '/api/index/post', 'space.atbb.feed.indexRecord', topic)
const pdsDid = (pds) => `did:web:${new URL(pds.pdsUrl).hostname}`
const CREATE_ACCOUNT = 'com.atproto.server.createAccount'

/** Opens an inactive account for a DID that exists already. */
async function openAccount(pds, did, handle, token) {
  const agent = new AtpAgent({ service: pds.pdsUrl })
  await agent.createAccount(
    { did, handle, email: `${handle}@devnet.test`, password: 'a-password' },
    { headers: { authorization: `Bearer ${token}` } },
  )
  // The agent would go on at the PDS that the DID document still names.
  agent.sessionManager.pdsUrl = undefined
  const { data } = await agent.com.atproto.identity.getRecommendedDidCredentials()
  return { agent, credentials: data }
}

/** The first steps of a move, up to where the DID document has to change. */
async function copyToSecond(from, handle) {
  const { did } = from
  const auth = await from.com.atproto.server.getServiceAuth({
    aud: pdsDid(second),
    lxm: CREATE_ACCOUNT,
  })
  const opened = await openAccount(second, did, handle, auth.data.token)
  const { data: car } = await from.com.atproto.sync.getRepo({ did })
  await opened.agent.com.atproto.repo.importRepo(car, { encoding: 'application/vnd.ipld.car' })
  return opened
}

/** Serves a DID document on loopback, and opens its account at the first PDS. */
async function webAccount(handle) {
  const port = await freePort()
  const did = `did:web:localhost%3A${port}`
  let document = {}
  const host = createServer((_, response) =>
    response.setHeader('content-type', 'application/json').end(JSON.stringify(document)),
  )
  await once(host.listen(port, '127.0.0.1'), 'listening')
  onTestFinished(() => host.close().closeAllConnections())

  function publish({ alsoKnownAs, verificationMethods, services }) {
    const publicKeyMultibase = verificationMethods.atproto.replace('did:key:', '')
    const serviceEndpoint = services.atproto_pds.endpoint
    document = {
      '@context': ['https://www.w3.org/ns/did/v1'],
      id: did,
      alsoKnownAs,
      verificationMethod: [
        { id: `${did}#atproto`, type: 'Multikey', controller: did, publicKeyMultibase },
      ],
      service: [{ id: '#atproto_pds', type: 'AtprotoPersonalDataServer', serviceEndpoint }],
    }
  }

  const key = await Secp256k1Keypair.create()
  publish({
    alsoKnownAs: [`at://${handle}`],
    verificationMethods: { atproto: key.did() },
    services: { atproto_pds: { endpoint: devnet.pdsUrl } },
  })
  const exp = Math.floor(Date.now() / 1000) + 60
  const signed = [
    { typ: 'JWT', alg: key.jwtAlg },
    { iss: did, aud: pdsDid(devnet), lxm: CREATE_ACCOUNT, exp },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  const signature = Buffer.from(await key.sign(Buffer.from(signed))).toString('base64url')
  const { agent, credentials } = await openAccount(devnet, did, handle, `${signed}.${signature}`)
  publish(credentials)
  await agent.com.atproto.server.activateAccount()
  return { did, agent, publish }
}

test('a member moves to another PDS, and outlasts what the old one says of them', async () => {
  const mia = await live.addMember('mia')
  const old = await devnet.signIn(mia)
  await startTopic(old, 'Before')
  await expect.poll(() => topicsOf(mia.did)).toEqual(['mia.test: Before'])

  const { agent, credentials } = await copyToSecond(old, 'moved.test')
  const token = await devnet.plcOperationToken(mia)
  const { data } = await old.com.atproto.identity.signPlcOperation({ token, ...credentials })
  await agent.com.atproto.identity.submitPlcOperation({ operation: data.operation })
  await agent.com.atproto.server.activateAccount()
  await startTopic(agent, 'Unheard')
  await old.com.atproto.server.deactivateAccount({})
  const both = ['moved.test: Unheard', 'moved.test: Before']
  await expect.poll(() => topicsOf(mia.did)).toEqual(both)

  expect(await index(agent, await startTopic(agent, 'After'))).toMatchObject({ state: 'visible' })
  await startTopic(agent, 'Unheard again')
  await devnet.deleteAccount(mia)
  await expect
    .poll(() => topicsOf(mia.did))
    .toEqual(['moved.test: Unheard again', 'moved.test: After', ...both])
})

test('a did:web account joins, posts, moves, and comes back in a rebuild', async () => {
  const { did, agent: old, publish } = await webAccount('wes.test')
  expect(await join(old)).toEqual({ status: 'member' })
  const topic = await startTopic(old, 'From the web')
  await expect.poll(() => topicsOf(did)).toEqual(['wes.test: From the web'])
  for (const author of [did, encodeURIComponent(did)]) {
    expect((await get(`/api/post/${author}/${topic.uri.split('/').at(-1)}`)).post.uri).toBe(
      topic.uri,
    )
    expect((await get(`/api/user/${author}`)).user).toMatchObject({ did, handle: 'wes.test' })
  }

  const { agent, credentials } = await copyToSecond(old, 'wesley.test')
  publish(credentials)
  await agent.com.atproto.server.activateAccount()
  await startTopic(agent, 'Moved')
  await old.com.atproto.server.deactivateAccount({})
  await expect
    .poll(() => topicsOf(did))
    .toEqual(['wesley.test: Moved', 'wesley.test: From the web'])

  const rebuilt = live.openAgain()
  await rebuilt.service.reconcileAll()
  const { posts } = await (await createAppview(rebuilt).request('/api/feed/new')).json()
  const titles = posts.filter((post) => post.did === did).map(({ title }) => title)
  expect(titles).toEqual(['Moved', 'From the web'])
})
