import { afterAll, expect, test } from 'vitest'
import { createNetwork, MemberOAuth, nextTid } from '../packages/atproto/src/index.ts'
import { serve } from '../packages/atproto/src/testing/serve.ts'
import { KeyValueStore, openDatabase } from '../packages/db/src/index.ts'
import { startDevnet } from '../packages/devnet/src/index.ts'
import { approveAtPds, denyAtPds, launchBrowser } from './support/browser.ts'

const NOTES = 'com.example.note'
let refreshes = 0

const [devnet, browser] = await Promise.all([startDevnet(), launchBrowser()])
const site = await serve((_, response) => response.end('Back at the site'))
const alice = await devnet.createAccount('alice')
const store = new KeyValueStore(openDatabase(':memory:'))
const network = createNetwork(devnet)
const fetch = async (input, init) => {
  const request = new Request(input, init)
  const body = await request.clone().text()
  const response = await network.fetch(request)
  if (response.ok && body.includes('grant_type=refresh_token')) refreshes++
  return response
}
const options = {
  network: { ...network, fetch },
  publicUrl: site.url.replace('127.0.0.1', 'localhost'),
  clientName: 'Notes',
  scopes: [`repo:${NOTES}`, 'blob:image/*'],
  store,
}
const oauth = new MemberOAuth(options)

afterAll(() => Promise.all([browser.close(), devnet.close(), site.close()]))

async function visitPds(answer, state) {
  const page = await browser.newPage()
  await page.goto(String(await oauth.authorize('\u202A@Alice.test\u202C ', state)))
  await answer(page, alice)
  const url = new URL(page.url())
  await page.close()
  expect(url.origin + url.pathname).toBe(`${site.url}/oauth/callback`)
  return url.searchParams
}

function changeTokens(changes) {
  const key = `oauth-session:${alice.did}`
  const session = JSON.parse(store.get(key))
  store.set(key, JSON.stringify({ ...session, tokenSet: { ...session.tokenSet, ...changes } }))
}

const EXPIRED = { expires_at: new Date(0).toISOString() }
const write = (writer) => writer.createRecord(NOTES, nextTid(), { text: 'hello' })

test('a denial is a clear error that carries the state', async () => {
  await expect(oauth.callback(await visitPds(denyAtPds, '/topic/1'))).rejects.toMatchObject({
    kind: 'auth',
    state: '/topic/1',
    message: expect.stringContaining('cancelled'),
  })
  await expect(oauth.writer(alice.did)).rejects.toMatchObject({ kind: 'auth' })
})

test('a member signs in at their PDS, and can write only what was asked for', async () => {
  const params = await visitPds(approveAtPds, '/new')
  expect(await oauth.callback(params)).toEqual({ did: alice.did, state: '/new' })
  await expect(oauth.callback(params)).rejects.toMatchObject({ kind: 'auth', state: undefined })

  const writer = await oauth.writer(alice.did)
  const image = await writer.uploadBlob(new Uint8Array([1, 2, 3]), 'image/png')
  const created = await writer.createRecord(NOTES, 'one', { image })
  expect(await writer.putRecord(NOTES, 'one', { image })).toEqual(created)
  await expect(writer.createRecord(NOTES, 'one', {})).rejects.toMatchObject({ kind: 'conflict' })
  await expect(writer.createRecord('com.example.other', 'one', {})).rejects.toMatchObject({
    kind: 'auth',
  })
})

test.each([
  ['has expired', EXPIRED],
  ['the PDS refuses before its time', { access_token: 'no.longer.valid' }],
])('three writes at once on a token that %s make one refresh', async (_, changes) => {
  // Each client stands for a process: they share nothing but the store.
  const writers = await Promise.all([1, 2, 3].map(() => new MemberOAuth(options).writer(alice.did)))
  changeTokens(changes)
  refreshes = 0
  const written = await Promise.all(writers.map(write))
  expect(new Set(written.map(({ uri }) => uri)).size).toBe(3)
  expect(refreshes).toBe(1)
})

test('an outage during a refresh does not end the sign-in', async () => {
  const writer = await oauth.writer(alice.did)
  changeTokens(EXPIRED)
  await devnet.stopPds()
  await expect(write(writer)).rejects.toMatchObject({
    kind: 'network',
    message: expect.stringContaining(devnet.pdsUrl),
  })
  await devnet.startPds()
  expect((await write(writer)).uri).toContain(alice.did)
})

test('revoking ends the sign-in here and at the PDS', async () => {
  const writer = await oauth.writer(alice.did)
  const key = `oauth-session:${alice.did}`
  const copy = store.get(key)
  await oauth.revoke(alice.did)
  await expect(write(writer)).rejects.toMatchObject({ kind: 'auth' })
  store.set(key, copy)
  await expect(write(writer)).rejects.toMatchObject({ kind: 'auth' })
  await expect(oauth.writer(alice.did)).rejects.toMatchObject({ kind: 'auth' })
})

test('an https site is a confidential client with one lasting key', async () => {
  const secure = { ...options, publicUrl: 'https://forum.example.com/' }
  const [first, second] = [new MemberOAuth(secure), new MemberOAuth(secure)]
  const [keys, sameKeys] = await Promise.all([first.jwks(), second.jwks()])
  expect(JSON.stringify(sameKeys)).toBe(JSON.stringify(keys))
  expect(keys.keys).toHaveLength(1)
  expect(keys.keys[0].d).toBeUndefined()
  expect(await first.clientMetadata()).toMatchObject({
    client_id: 'https://forum.example.com/oauth-client-metadata.json',
    jwks_uri: 'https://forum.example.com/oauth/client-jwks.json',
    token_endpoint_auth_method: 'private_key_jwt',
    scope: `atproto repo:${NOTES} blob:image/*`,
  })
  const plain = new MemberOAuth({ ...options, publicUrl: 'http://forum.example.com' })
  await expect(plain.clientMetadata()).rejects.toThrow(/needs https/)
})
