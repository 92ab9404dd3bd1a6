// The forum as it is deployed: behind a TLS proxy, where it is a confidential OAuth client.
import { once } from 'node:events'
import { get } from 'node:https'
import { join } from 'node:path'
import { KeyValueStore, openDatabase } from '@atbb/db'
import { freePort, startDevnet } from '@atbb/devnet'
import { SocketClient } from '@atbb/graphql/testing'
import { afterAll, expect, test } from 'vitest'
import { approveAtPds, launchBrowser } from './support/browser.ts'
import { Command, getJson, removeHomes, stopCommands } from './support/command.ts'
import { initHome } from './support/forum-home.ts'
import { startTlsProxy } from './support/tls-proxy.ts'

const [devnet, browser] = await Promise.all([startDevnet(), launchBrowser()])
const home = await initHome(devnet, 'bread')
const alice = await devnet.createAccount('alice')
const port = await freePort()
const proxy = await startTlsProxy(port)
const { url } = proxy

const settings = { PUBLIC_URL: url, PORT: String(port), TRUST_PROXY: 'on' }
const serve = () => new Command(['serve', '--dir', home.dir], settings).until('Serving')
let server = await serve()

const context = await browser.newContext({ baseURL: url, ignoreHTTPSErrors: true })
const page = await context.newPage()
page.setDefaultTimeout(25_000)
const db = openDatabase(join(home.dir, 'atbb.db'))
const secrets = new KeyValueStore(db)
const SESSION = `oauth-session:${alice.did}`

const press = (name) => page.getByRole('button', { name, exact: true }).first().click()
const cookie = async () => `atbb=${(await context.cookies(url)).find(isSignIn).value}`
const isSignIn = ({ name }) => name === 'atbb'

async function alicesPosts() {
  const query = `repo=${alice.did}&collection=space.atbb.post`
  return (await getJson(`${devnet.pdsUrl}/xrpc/com.atproto.repo.listRecords?${query}`)).records
}

afterAll(async () => {
  db.close()
  await Promise.all([browser.close(), stopCommands(), proxy.close()])
  await devnet.close()
  removeHomes()
})

test('publishes a confidential client, and only the public half of its key', async () => {
  const metadata = await getJson(`${url}/oauth-client-metadata.json`)
  expect(metadata).toMatchObject({
    client_id: `${url}/oauth-client-metadata.json`,
    client_name: 'Bread Club',
    redirect_uris: [`${url}/oauth/callback`],
    token_endpoint_auth_method: 'private_key_jwt',
  })
  const { keys } = await getJson(metadata.jwks_uri)
  expect(keys).toEqual([expect.objectContaining({ kty: 'EC', crv: 'P-256' })])
  expect(keys[0]).not.toHaveProperty('d')
})

test('a visitor signs in at the reference PDS, joins and posts, with Secure cookies', async () => {
  await page.goto('/login')
  await page.getByLabel('Your handle').fill(alice.handle)
  await press('Continue')
  await approveAtPds(page, alice)
  await Promise.all([page.waitForEvent('load'), press('Join the forum')])
  expect(JSON.parse(secrets.get(SESSION)).authMethod.method).toBe('private_key_jwt')
  const cookies = await context.cookies(url)
  expect(cookies.some(isSignIn)).toBe(true)
  expect(cookies.filter(({ secure, httpOnly }) => !secure || !httpOnly)).toEqual([])

  await page.goto('/b/general')
  await page.getByRole('link', { name: 'New topic' }).first().click()
  await page.getByLabel('Title').fill('Over https')
  await press('Post topic')
  await page.waitForURL(`${url}/t/**`)
  expect(await alicesPosts()).toMatchObject([{ value: { title: 'Over https' } }])
})

test('every absolute address is the public one', async () => {
  expect(await page.locator('link[rel=canonical]').getAttribute('href')).toBe(page.url())
  const paths = ['/robots.txt', '/sitemap.xml', '/feed.atom', '/api/openapi.json']
  for (const path of [...paths, '/.well-known/oauth-authorization-server']) {
    const text = await (await fetch(url + path)).text()
    expect(text, path).toContain(url)
    expect(text, path).not.toMatch(new RegExp(`:${port}\\b|${url.replace('https', 'http')}`))
  }
})

test('a reply arrives by server-sent events and by WebSocket', async () => {
  const socket = await SocketClient.open(`${url}/graphql`)
  const id = await socket.subscribe('subscription { post: spaceAtbbPostCreated { text } }')
  await Promise.all([page.waitForResponse(`${url}/live?*`), page.reload()])
  const [{ uri, cid }] = await alicesPosts()
  await home.owner.reply({ uri, cid }, { uri, cid }, 'Heard you')
  await page.getByText('Heard you').waitFor()
  await expect.poll(() => socket.payloads(id)).toEqual([{ data: { post: { text: 'Heard you' } } }])
})

test("forms and the cookie count only from the forum's own https origin", async () => {
  for (const [origin, own] of [
    [url, true],
    [url.replace('https', 'http'), false],
    ['https://other.internal', false],
  ]) {
    const headers = { origin, cookie: await cookie() }
    const form = { method: 'POST', headers: { origin }, redirect: 'manual' }
    expect((await fetch(`${url}/logout`, form)).status, origin).toBe(own ? 303 : 403)
    const socket = await SocketClient.open(`${url}/graphql`, { headers })
    const id = await socket.subscribe('{ viewer { did } }')
    const viewer = own ? { did: alice.did } : null
    await expect.poll(() => socket.payloads(id)).toEqual([{ data: { viewer } }])
  }
})

// Only Linux has more than one loopback address.
test.runIf(process.platform === 'linux')('limits count each visitor apart', async () => {
  async function remaining(localAddress, headers = {}) {
    const [reply] = await once(get(`${url}/healthz`, { localAddress, headers }), 'response')
    return Number(reply.resume().headers['ratelimit-remaining'])
  }
  const first = await remaining('127.0.0.2')
  expect(await remaining('127.0.0.3')).toBe(first)
  expect(await remaining('127.0.0.2', { 'x-forwarded-for': '192.0.2.1' })).toBe(first - 1)
})

test('after a restart, the same key renews an expired token', async () => {
  expect(await server.stop()).toBe(0)
  const session = JSON.parse(secrets.get(SESSION))
  session.tokenSet.expires_at = new Date(0).toISOString()
  secrets.set(SESSION, JSON.stringify(session))
  server = await serve()

  await page.reload()
  await page.getByLabel('Your reply to the topic').fill('Still here')
  await press('Post reply')
  await expect.poll(alicesPosts).toHaveLength(2)
  const { refresh_token } = JSON.parse(secrets.get(SESSION)).tokenSet
  expect(refresh_token).not.toBe(session.tokenSet.refresh_token)
})
