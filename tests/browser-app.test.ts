import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { fetchRecord, nextTid, parseRecordUri } from '@atbb/atproto'
import { createSignIn } from '@atbb/forum/members'
import { listReports, moderate } from '@atbb/forum/moderation'
import type { LiveAccount } from '@atbb/forum/testing'
import { SocketClient } from '@atbb/graphql/testing'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { askGraphql } from './support/app-client.ts'
import { approveAtPds } from './support/browser.ts'
import { accessibilityFaults, type Site, startSite } from './support/site.ts'

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' }
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='
const CREATE =
  'mutation ($input: SpaceAtbbPostInput!) { post: createSpaceAtbbPost(input: $input) { uri cid images { image { url(preset: "avatar") } } } }'

const example = createServer(async ({ url }, response) => {
  const name = /^\/(\w+\.\w+)/.exec(url)?.[1] ?? 'index.html'
  const file = await readFile(new URL(`../examples/browser-app/${name}`, import.meta.url))
  response.writeHead(200, { 'content-type': TYPES[name.split('.')[1]] }).end(file)
})

let site: Site
let alice: LiveAccount
let bob: LiveAccount
let bobToken: string
let place: { forum: object; board: object }

beforeAll(async () => {
  ;[site] = await Promise.all([startSite(), once(example.listen(0, '127.0.0.1'), 'listening')])
  ;[alice, bob] = await Promise.all([site.addMember('alice', 'admin'), site.addMember('bob')])
  const body = JSON.stringify({ identifier: bob.did, password: bob.password })
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body }
  const session = await fetch(`${site.devnet.pdsUrl}/xrpc/com.atproto.server.createSession`, init)
  bobToken = (await session.json()).accessJwt
  const { settings, boards } = site.forum.structure()
  place = {
    forum: { forum: settings.ref },
    board: { board: { uri: boards[0].uri, cid: boards[0].cid } },
  }
})

afterAll(async () => {
  example.close().closeAllConnections()
  await site?.close()
})

const asBob = (query, variables) =>
  askGraphql(fetch, site.url, query, { authorization: `Bearer ${bobToken}` }, variables)
const atPds = (uri) => fetchRecord(site.forum.network, parseRecordUri(uri))
const createdAt = () => new Date().toISOString()

test('the example signs in from another origin, posts, hears of a reply, and can be revoked', async () => {
  const appUrl = `http://localhost:${example.address().port}/`
  const admin = await site.pageAs(alice)
  await admin.goto('/admin/apps')
  await admin.getByLabel('Name').fill('Pocket forum')
  await admin.getByLabel('Redirect URIs').fill(appUrl)
  await admin.getByRole('button', { name: 'Register the app' }).click()
  const clientId = await admin.getByText(/^client_/).innerText()
  expect(await accessibilityFaults(admin)).toEqual([])

  const page = await site.newPage()
  await page.goto(appUrl)
  await page.getByLabel('Forum').fill(site.url)
  await page.getByLabel('Client ID').fill(clientId)
  await page.getByLabel('Handle').fill(alice.handle)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await page.getByRole('button', { name: 'Continue' }).click()
  await approveAtPds(page, alice)
  await page.getByRole('heading', { name: 'Allow Pocket forum?' }).waitFor()
  expect(await accessibilityFaults(page)).toEqual([])
  await page.getByRole('button', { name: 'Allow' }).click()
  await page.getByText('Signed in as alice.test').waitFor()

  await page.getByLabel('Title').fill('From my pocket')
  await page.getByRole('button', { name: 'Post' }).click()
  await page.getByText('From my pocket, by alice.test').waitFor()
  const { data } = await asBob('{ spaceAtbbPost(first: 1) { edges { node { uri cid } } } }')
  const topic = data.spaceAtbbPost.edges[0].node
  expect((await atPds(topic.uri)).value.title).toBe('From my pocket')

  await page.getByText('live', { exact: true }).waitFor()
  const reply = { forum: place.forum, reply: { root: topic, parent: topic }, text: 'Got it' }
  await bob.writer.createRecord('space.atbb.post', nextTid(), {
    $type: 'space.atbb.post',
    ...reply,
    createdAt: createdAt(),
  })
  await page.getByText('bob.test wrote: Got it').waitFor()

  await admin.goto('/settings/apps')
  expect(await accessibilityFaults(admin)).toEqual([])
  await admin.getByRole('button', { name: 'Revoke Pocket forum' }).click()
  await admin.getByText('No app is connected').waitFor()
  await asBob(CREATE, { input: { ...reply, text: 'Too late', createdAt: createdAt() } })
  await page.getByText('Authentication required').waitFor()
  expect(await page.getByText('Too late').count()).toBe(0)
  expect(site.problems).toEqual([])
})

test("mutations reach the member's PDS, under the forum's rules", async () => {
  const { forum } = site
  const upload = (data) =>
    asBob(
      `mutation { image: uploadBlob(data: "${data}", mimeType: "image/png") { ref mimeType size } }`,
    )
  expect((await upload('bm90IGFuIGltYWdl')).errors[0].extensions.code).toBe('BAD_USER_INPUT')
  const { image } = (await upload(PNG)).data
  const input = {
    ...place,
    title: 'A picture',
    text: '',
    images: [{ image }],
    createdAt: createdAt(),
  }
  const { uri, cid, images } = (await asBob(CREATE, { input })).data.post
  expect(images[0].image.url).toBe(`${site.url}/img/avatar/${bob.did}/${image.ref}`)
  expect((await fetch(images[0].image.url)).headers.get('content-type')).toBe('image/webp')

  const rkey = uri.split('/').at(-1)
  const update = `mutation ($input: SpaceAtbbPostInput!) { updateSpaceAtbbPost(rkey: "${rkey}", input: $input) { text } }`
  expect((await asBob(update, { input: { ...input, text: 'Edited' } })).errors).toBeUndefined()
  expect((await atPds(uri)).value.text).toBe('Edited')

  const report = `mutation { createReport(subjectUri: "${uri}", reasonType: SPAM) { id status createdAt } }`
  expect((await asBob(report)).data.createReport).toMatchObject({ status: 'PENDING' })
  expect(listReports(forum, alice.actor().viewer, {}).items).toHaveLength(1)

  moderate(forum, alice.actor().viewer, { action: 'lock', subjects: [uri], reason: 'Enough' })
  const reply = { root: { uri, cid }, parent: { uri, cid } }
  const refused = await asBob(CREATE, {
    input: { forum: place.forum, reply, text: 'More', createdAt: createdAt() },
  })
  expect(refused.errors).toMatchObject([{ message: 'This topic is locked.', path: ['post'] }])
  expect(
    (await asBob('mutation { deleteSpaceAtbbModAction(rkey: "a") { uri } }')).errors[0].message,
  ).toMatch('Cannot query field')

  await asBob(`mutation { deleteSpaceAtbbPost(rkey: "${rkey}") { uri } }`)
  expect(await atPds(uri)).toBeFalsy()
})

test("a socket's viewer comes from its upgrade or its init payload, and a cookie only from the site", async () => {
  const cookie = `atbb=${createSignIn(site.forum, alice.did)}`
  for (const [options, payload, viewer] of [
    [{ headers: { authorization: `Bearer ${bobToken}` } }, {}, { did: bob.did }],
    [{}, { headers: { Authorization: `Bearer ${bobToken}` } }, { did: bob.did }],
    [{}, { Authorization: 'Bearer wrong', did: bob.did }, null],
    [{ headers: { cookie }, origin: site.url }, {}, { did: alice.did }],
    [{ headers: { cookie }, origin: 'https://app.example' }, {}, null],
  ]) {
    const client = await SocketClient.open(`${site.url}/graphql`, options, payload)
    const id = await client.subscribe('{ viewer { did } }')
    await expect.poll(() => client.payloads(id)).toEqual([{ data: { viewer } }])
  }
})

test('GraphiQL runs a query and a subscription from our own files, under its security policy', async () => {
  const page = await site.pageAs(alice)
  const origins = new Set()
  page.on(
    'request',
    (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin),
  )
  await page.goto('/graphql')
  await page.getByText('spaceAtbbPostViaReplyRoot').waitFor()
  await page.getByRole('button', { name: /^Execute query/ }).click()
  await page.getByText('"alice.test"').first().waitFor()
  await page.getByText('spaceAtbbPostViaReplyRoot').first().click()
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.insertText('subscription { spaceAtbbPostCreated { title } }')
  // GraphiQL takes a moment to notice that the document is now a subscription.
  const tryLive = async () => {
    const shown = await page.locator('main').innerText()
    if (!(await page.getByRole('button', { name: /^Stop/ }).isVisible()))
      await page.keyboard.press('Control+Enter')
    await asBob(CREATE, { input: { ...place, title: 'Just in', text: '', createdAt: createdAt() } })
    return shown
  }
  await expect.poll(tryLive, { interval: 500 }).toMatch('Just in')
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click()
  await page.getByText('Root Types').waitFor()
  expect([[...origins], site.problems]).toEqual([[site.url], []])
})
