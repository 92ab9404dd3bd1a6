import { createAppview } from '@atbb/appview'
import { connectedApps, findAppToken, listApps, registerApp, removeApp } from '@atbb/forum/apps'
import { createSignIn, endSignIn, forumAsViewer } from '@atbb/forum/members'
import { moderate } from '@atbb/forum/moderation'
import { postingRight } from '@atbb/forum/posts'
import { blankForum, OfflineForum } from '@atbb/forum/testing'
import { createWeb } from '@atbb/web'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { AppClient, askGraphql, REDIRECT_URI } from './support/app-client.ts'

const SERVER = 'https://forum.example'

// Requests go straight to the app, as they come from a proxy that has ended TLS.
function senderTo(forum) {
  const app = new Hono().route('/', createAppview(forum)).route('/', createWeb(forum))
  return (url, init) => app.request(url.replace(SERVER, 'http://127.0.0.1:3000'), init)
}

function setUp(role = 'member') {
  const world = new OfflineForum({ publicUrl: SERVER })
  const { forum } = world
  const did = world.addMember('alice', role)
  const send = senderTo(forum)
  const { clientId } = registerApp(forum, forumAsViewer(forum), {
    name: 'Pocket <b>',
    redirectUris: REDIRECT_URI,
  })
  const viewerWith = async (headers, to = send) =>
    (await askGraphql(to, SERVER, '{ viewer { did } }', headers)).data.viewer?.did
  const newClient = (to = send) => new AppClient(to, SERVER, clientId)
  return {
    world,
    forum,
    send,
    alice: { did, signIn: createSignIn(forum, did) },
    client: newClient(),
    newClient,
    viewerWith,
  }
}

describe('the flow', () => {
  test.each([{}, { scope: 'atproto transition:generic' }])(
    'gives tokens that name the member, on refresh too: %j',
    async (asked) => {
      const { forum, client, alice, viewerWith } = setUp()
      const { code, state } = await client.authorize(alice, client.request(asked))
      expect(state).toBe('the-state')
      const first = await client.exchange(code)
      const second = await client.refresh(first.refresh_token)
      for (const tokens of [first, second]) {
        const secrets = { access_token: expect.any(String), refresh_token: expect.any(String) }
        expect(tokens).toEqual({
          ...secrets,
          token_type: 'DPoP',
          expires_in: 3600,
          scope: 'atproto',
          sub: alice.did,
        })
        expect(await viewerWith(client.headers(tokens.access_token))).toBe(alice.did)
      }
      expect(second.refresh_token).not.toBe(first.refresh_token)
      const file = forum.db.sqlite.serialize()
      for (const secret of [code, second.access_token, second.refresh_token])
        expect(file.includes(secret)).toBe(false)
    },
  )

  test('gives a Bearer token to an app that sends no proof, for an hour, and refreshes for 30 days', async () => {
    const { world, client, alice, viewerWith } = setUp()
    const { token_type, access_token, refresh_token } = await client.signIn(alice, '')
    const headers = { authorization: `Bearer ${access_token}` }
    expect([token_type, await viewerWith(headers)]).toEqual(['Bearer', alice.did])
    world.clock += 3_601_000
    expect(await viewerWith(headers)).toBeUndefined()
    world.clock += 29 * 86_400_000
    const renewed = await client.refresh(refresh_token, '')
    expect(renewed.sub).toBe(alice.did)
    world.clock += 31 * 86_400_000
    expect((await client.refresh(renewed.refresh_token, '')).error).toBe('invalid_grant')
  })

  test('publishes its metadata and keys, and takes a pushed request and a nonce without needing them', async () => {
    const { send, client, alice } = setUp()
    const json = async (path, init) => (await send(SERVER + path, init)).json()
    expect(await json('/.well-known/oauth-authorization-server')).toMatchObject({
      issuer: SERVER,
      token_endpoint: `${SERVER}/oauth/token`,
      code_challenge_methods_supported: ['S256'],
      scopes_supported: ['atproto'],
    })
    const { keys } = await json('/.well-known/jwks.json')
    expect([keys.length, keys[0].kty, keys[0].d]).toEqual([1, 'EC', undefined])
    const { request_uri } = await json('/oauth/par', { method: 'POST', body: client.request() })
    const { code } = await client.authorize(
      alice,
      new URLSearchParams({ client_id: client.clientId, request_uri }),
    )
    const proof = client.proof('/oauth/token', undefined, await json('/oauth/dpop/nonce'))
    expect((await client.exchange(code, proof)).sub).toBe(alice.did)
    expect((await json('/oauth/register', { method: 'POST' })).error_description).toMatch(
      'An admin registers apps',
    )
    expect(await client.next('/oauth/atp/callback?code=1')).toBe('/oauth/callback?code=1')
  })

  test('sends back a refusal, and never sends anything to an address that is not registered', async () => {
    const { client, alice } = setUp()
    expect(await client.authorize(alice, client.request(), 'deny')).toMatchObject({
      error: 'access_denied',
      error_description: expect.any(String),
      state: 'the-state',
    })
    for (const changes of [
      { code_challenge_method: 'plain' },
      { code_challenge: '', code_challenge_method: '' },
    ])
      expect(await client.next(`/oauth/authorize?${client.request(changes)}`)).toMatch(
        `${REDIRECT_URI}?error=invalid_request`,
      )
    for (const changes of [{ redirect_uri: `${REDIRECT_URI}/more` }, { client_id: 'unknown' }]) {
      const response = await client.visit(`/oauth/authorize?${client.request(changes)}`)
      expect([response.status, await response.text()]).toEqual([
        400,
        expect.stringContaining('cannot go on'),
      ])
    }
  })

  test('asks only in the browser that began, after a sign-in, and for the account shown', async () => {
    const { world, forum, client, newClient, alice } = setUp()
    const consent = await client.next(`/oauth/authorize?${client.request()}`)
    const allow = { did: alice.did, answer: 'allow' }
    expect((await newClient().visit(consent, alice.signIn, allow)).status).toBe(403)
    expect(await (await client.visit(consent)).text()).toMatch(/<h1>Sign in.*value="alice.test"/s)
    const bob = createSignIn(forum, world.addMember('bob'))
    expect(await (await client.visit(consent, bob)).text()).toMatch(
      /Pocket &lt;b&gt;.*is another account/s,
    )
    expect(await client.next(consent, bob, allow)).toBe(consent)
  })
})

describe('replays', () => {
  test('a code works once, with its verifier, and its second use ends the tokens of the first', async () => {
    const { client, alice, viewerWith } = setUp()
    const { code } = await client.authorize(alice)
    expect((await client.exchange(code, undefined, { code_verifier: 'x'.repeat(43) })).error).toBe(
      'invalid_grant',
    )
    const { access_token } = await client.exchange(code)
    expect(await viewerWith(client.headers(access_token))).toBe(alice.did)
    expect((await client.exchange(code)).error).toBe('invalid_grant')
    expect(await viewerWith(client.headers(access_token))).toBeUndefined()
  })

  test("a refresh token works once, with its key, and its second use ends that device's sign-in", async () => {
    const { client, newClient, alice, viewerWith } = setUp()
    const device = newClient()
    const [first, elsewhere] = [await client.signIn(alice), await device.signIn(alice)]
    expect((await device.refresh(first.refresh_token)).error).toBe('invalid_grant')
    const second = await client.refresh(first.refresh_token)
    expect(second.sub).toBe(alice.did)
    expect((await client.refresh(first.refresh_token)).error).toBe('invalid_grant')
    expect((await client.refresh(second.refresh_token)).error).toBe('invalid_grant')
    expect(await viewerWith(device.headers(elsewhere.access_token))).toBe(alice.did)
  })

  test('a proof works once, for its request, token, key and time', async () => {
    const { client, newClient, alice, viewerWith } = setUp()
    const proof = client.proof('/oauth/token')
    const { access_token: token, refresh_token } = await client.signIn(alice, proof)
    expect((await client.refresh(refresh_token, proof)).error).toBe('invalid_dpop_proof')
    const used = client.headers(token)
    expect(await viewerWith(used)).toBe(alice.did)
    const now = Date.now() / 1000
    const wrong = [
      { htm: 'GET' },
      { htu: `${SERVER}/other` },
      { ath: 'other' },
      { jti: '' },
      { iat: now - 400 },
      { iat: now + 400 },
    ]
    for (const headers of [
      used,
      newClient().headers(token),
      { authorization: `DPoP ${token}` },
      { authorization: `Bearer ${token}` },
      { authorization: 'Bearer no.such.token' },
      ...wrong.map((claims) => client.headers(token, '/graphql', claims)),
    ])
      expect(await viewerWith(headers)).toBeUndefined()
  })

  test('two servers on one database share keys, tokens and what has been used', async () => {
    const { forum, send, client, newClient, alice, viewerWith } = setUp()
    const other = senderTo(blankForum({ db: forum.db, publicUrl: SERVER }))
    const keysOf = async (to) => (await to(`${SERVER}/.well-known/jwks.json`)).json()
    expect(await keysOf(other)).toEqual(await keysOf(send))
    const headers = client.headers((await client.signIn(alice)).access_token)
    expect([await viewerWith(headers, other), await viewerWith(headers)]).toEqual([
      alice.did,
      undefined,
    ])
    const { refresh_token } = await client.signIn(alice, '')
    const raced = await Promise.all(
      [send, other].map((to) => newClient(to).refresh(refresh_token, '')),
    )
    expect(raced.map(({ error }) => error).sort()).toEqual(['invalid_grant', undefined])
  })
})

describe("an app's token", () => {
  test('works in the other APIs, and has no power of staff', async () => {
    const { world, forum, send, client, alice } = setUp('owner')
    const { access_token } = await client.signIn(alice)
    const path = '/xrpc/space.atbb.actor.getViewer'
    const response = await send(SERVER + path, {
      headers: client.headers(access_token, path, { htm: 'GET' }),
    })
    expect((await response.json()).permissions).toEqual([
      'space.atbb.permission.createTopics',
      'space.atbb.permission.createPosts',
    ])

    const { viewer } = findAppToken(forum, access_token)
    const topic = world.topic(world.addMember('bob'), 'Locked soon')
    expect(() =>
      moderate(forum, viewer, { action: 'hide', subjects: [topic.uri], reason: 'No' }),
    ).toThrow('lacks the permission')
    expect(() => listApps(forum, viewer)).toThrow('lacks the permission')
    world.act('lock', topic)
    world.addBoard('news', { topicRoles: [world.role('admin').uri] })
    const board = (slug) => ({ board: forum.structure().boards.find((each) => each.slug === slug) })
    const places = [board('general'), board('news'), { topicId: forum.indexer.idOf(topic.uri) }]
    const rightsOf = (who) => places.map((to) => postingRight(forum, who, to).allowed)
    expect([rightsOf(world.viewer(alice.did)), rightsOf(viewer)]).toEqual([
      [true, true, true],
      [true, false, false],
    ])
  })

  test.each(['member', 'admin', 'app'])('ends when the %s says so', async (who) => {
    const { forum, client, alice, viewerWith } = setUp()
    const { clientId } = client
    const { access_token, refresh_token } = await client.signIn(alice)
    expect(connectedApps(forum, alice)).toMatchObject([{ clientId }])
    if (who === 'member') await client.visit('/settings/apps/revoke', alice.signIn, { clientId })
    if (who === 'admin') removeApp(forum, forumAsViewer(forum), { app: 'pocket <B> ' })
    if (who === 'app')
      await client.visit('/oauth/revoke', undefined, { client_id: clientId, token: refresh_token })
    expect(await viewerWith(client.headers(access_token))).toBeUndefined()
    expect((await client.refresh(refresh_token)).error).toMatch(/^invalid_(grant|client)$/)
    expect(connectedApps(forum, alice)).toEqual([])
  })

  test("keeps the forum's access to the member's PDS when they sign out of the site", async () => {
    const { forum, client, alice } = setUp()
    await client.signIn(alice)
    expect(endSignIn(forum, alice.signIn)).toEqual({ did: alice.did, wasLast: false })
  })
})

test("the site's cookie counts only from the site's own origin", async () => {
  const { alice, viewerWith } = setUp()
  const cookie = `atbb=${alice.signIn}`
  expect(await viewerWith({ cookie, origin: SERVER })).toBe(alice.did)
  expect(await viewerWith({ cookie, origin: 'https://app.example' })).toBeUndefined()
  expect(await viewerWith({ cookie })).toBeUndefined()
})

test('only an admin registers apps, and only with addresses that are safe to return to', async () => {
  const { forum, client, alice } = setUp()
  expect(
    (await client.visit('/admin/apps', alice.signIn, { name: 'Mine', redirectUris: REDIRECT_URI }))
      .status,
  ).toBe(403)
  const register = (redirectUris, name = 'Second') =>
    registerApp(forum, forumAsViewer(forum), { name, redirectUris })
  for (const uri of [
    '',
    'app.example',
    'http://app.example/',
    'https://*.example/',
    'https://a.example/#x',
    'data:,x',
  ])
    expect(() => register(uri), uri).toThrow(/redirect URI/)
  expect(() => register(REDIRECT_URI, 'POCKET <b>')).toThrow('already an app')
  expect(register(' http://localhost:8080\r\n').redirectUris).toEqual([
    'http://localhost:8080',
    'http://localhost:8080/',
  ])
})
