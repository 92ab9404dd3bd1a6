import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Devnet, startDevnet } from '@atbb/devnet'
import { SocketClient } from '@atbb/graphql/testing'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { AppClient, askGraphql, REDIRECT_URI } from './support/app-client.ts'
import { removeHomes, run, serve, stopCommands } from './support/command.ts'
import { initHome } from './support/forum-home.ts'

const STATUS = 'xyz.statusphere.status'
const properties = {
  status: { type: 'string' },
  about: { type: 'ref', ref: 'com.atproto.repo.strongRef' },
}
const LEXICON = {
  lexicon: 1,
  id: STATUS,
  defs: { main: { type: 'record', key: 'tid', record: { type: 'object', properties } } },
}

let devnet: Devnet
let home: Awaited<ReturnType<typeof initHome>>
let server: Awaited<ReturnType<typeof serve>>

beforeAll(async () => {
  devnet = await startDevnet()
  home = await initHome(devnet, 'bakery')
  const folder = join(home.dir, 'lexicons')
  mkdirSync(folder)
  writeFileSync(join(folder, 'status.json'), JSON.stringify(LEXICON))
  server = await serve(home.dir, { EXTRA_LEXICONS: folder, EXTRA_COLLECTIONS: STATUS })
})

afterAll(async () => {
  await stopCommands()
  await devnet?.close()
  removeHomes()
})

test('"atbb app" registers and removes an app while the server runs', async () => {
  const app = (...args) => run(['app', ...args, '--dir', home.dir])
  const clientId = (await app('add', 'Pocket', '--redirect-uri', REDIRECT_URI)).output.trim()
  const client = new AppClient(fetch, server.url, clientId)
  const begin = () => client.next(`/oauth/authorize?${client.request()}`)
  expect(await begin()).toMatch('/oauth/consent/')
  expect(JSON.parse((await app('list', '--json')).output)).toMatchObject([
    { id: clientId, name: 'Pocket' },
  ])
  expect((await app('remove', 'pocket')).code).toBe(0)
  expect(await begin()).toBe('')
})

test('a foreign lexicon gets queries, joins and subscriptions from settings alone, until a clean stop', async () => {
  const client = await SocketClient.open(`${server.url}/graphql`)
  const id = await client.subscribe(
    'subscription { event: xyzStatusphereStatusCreated { status aboutResolved { ... on SpaceAtbbPost { title } } } }',
  )
  const about = await home.owner.topic('Sourdough')
  await home.owner.put(STATUS, { status: 'Kneading', about })
  await expect
    .poll(() => client.payloads(id))
    .toEqual([{ data: { event: { status: 'Kneading', aboutResolved: { title: 'Sourdough' } } } }])

  const query = `{
    xyzStatusphereStatus(where: {status: {contains: "KNEAD"}}) { edges { node { spaceAtbbPostByDid { totalCount } } } }
    spaceAtbbPost { edges { node { xyzStatusphereStatusViaAbout { edges { node { status } } } } } }
  }`
  const one = (node) => ({ edges: [{ node }] })
  expect((await askGraphql(fetch, server.url, query)).data).toEqual({
    xyzStatusphereStatus: one({ spaceAtbbPostByDid: { totalCount: 1 } }),
    spaceAtbbPost: one({ xyzStatusphereStatusViaAbout: one({ status: 'Kneading' }) }),
  })

  expect(await server.stop()).toBe(0)
  await expect.poll(() => client.closeCode).toBe(1001)
})
