import { startDevnet } from '@atbb/devnet'
import { afterAll, beforeEach, expect, test } from 'vitest'
import {
  BearerVerifier,
  bearerWriter,
  createNetwork,
  ForumAgent,
  MemorySecretStore,
  nextTid,
} from '../index.ts'
import { rateLimited, type WatchedNetwork, watch } from '../testing/faults.ts'

const AUDIENCE = 'did:web:forum.example.com'

const devnet = await startDevnet()
const account = await devnet.createAccount('atbb')
const other = await devnet.createAccount('alice')
let network: WatchedNetwork
let store: MemorySecretStore

beforeEach(() => {
  network = watch(createNetwork(devnet))
  store = new MemorySecretStore()
})

afterAll(() => devnet.close())

const agentWith = (changes) =>
  new ForumAgent({ network, store, handle: account.handle, password: account.password, ...changes })
const write = (writer) => writer.createRecord('com.example.note', nextTid(), {})
const count = (method) => network.calls.filter((call) => call === method).length
const expired = () => Response.json({ error: 'ExpiredToken' }, { status: 400 })
const recovered = (agent) => expect.poll(() => write(agent).then(() => agent.status.state))

test('the agent signs in on first use, once for all who share its store', async () => {
  const states = []
  const agent = agentWith({ handle: ' @ATBB.test', onStatus: ({ state }) => states.push(state) })
  expect([agent.status.state, network.calls]).toEqual(['signedOut', []])
  await Promise.all([agent, agent, agentWith()].map(write))
  expect(await agentWith().signIn()).toEqual({ did: account.did, handle: 'atbb.test' })
  expect([count('createSession'), states]).toEqual([1, ['ready']])
})

test('an expired token is refreshed, and a revoked sign-in replaced', async () => {
  const agent = agentWith()
  network.once('createRecord', expired)
  await write(agent)
  expect([count('createSession'), count('refreshSession')]).toEqual([1, 1])
  network.once('createRecord', expired)
  network.once('refreshSession', expired)
  await write(agent)
  expect(count('createSession')).toBe(2)
})

test('changed settings are honoured, and a wrong password is never tried again', async () => {
  await agentWith().signIn()
  const password = ` ${await devnet.createAppPassword(other)}\r\n`
  expect((await agentWith({ ...other, password }).signIn()).did).toBe(other.did)
  const wrong = agentWith({ password: 'mistyped' })
  for (const attempt of [() => wrong.signIn(), () => write(wrong)]) {
    await expect(attempt()).rejects.toThrow(/refused the password for atbb.test/)
  }
  expect([wrong.status.state, count('createSession')]).toEqual(['failed', 3])
  await expect(agentWith({ did: other.did }).signIn()).rejects.toThrow(
    `atbb.test is the account ${account.did}, but FORUM_DID is ${other.did}.`,
  )
})

test('calls made during a rate limit fail at once, with the time left', async () => {
  const agent = agentWith()
  network.once('createSession', () => rateLimited(600))
  for (const _ of [1, 2]) {
    const error = await write(agent).catch((failure) => failure)
    expect(error.kind).toBe('rateLimited')
    expect(error.retryAfterMs).toBeCloseTo(600_000, -5)
  }
  expect([agent.status.state, network.calls]).toEqual(['retrying', ['createSession']])
})

test('an unreachable PDS is named, and the agent recovers when it is back', async () => {
  const agents = [agentWith(), agentWith({ ...other, pdsUrl: devnet.pdsUrl })]
  await agents[0].signIn()
  await devnet.stopPds()
  for (const agent of agents) {
    const message = expect.stringContaining(devnet.pdsUrl)
    await expect(write(agent)).rejects.toMatchObject({ kind: 'network', message })
    expect(agent.status).toEqual({ state: 'retrying', message, retryAt: expect.any(Number) })
  }
  await devnet.startPds()
  for (const agent of agents) await recovered(agent).toBe('ready')
})

test("a PDS's service token holds for its audience and method only", async () => {
  const { server } = (await devnet.signIn(other)).com.atproto
  const lxm = 'com.example.getNotes'
  const { token } = (await server.getServiceAuth({ aud: AUDIENCE, lxm })).data
  const verify = (audience, options) =>
    new BearerVerifier({ network, audiences: [audience] }).verify(token, options)
  expect(await verify(AUDIENCE, { lxm })).toEqual({ did: other.did, kind: 'service' })
  expect((await verify(`${AUDIENCE}#forum`)).did).toBe(other.did)
  await expect(verify(AUDIENCE, { lxm: 'com.example.other' })).rejects.toThrow(/"lxm"/)
  await expect(verify('did:web:else.example.com')).rejects.toThrow(/"aud"/)
})

test("an app password's access token is checked at its PDS once, and can write", async () => {
  const password = await devnet.createAppPassword(other)
  const { accessJwt, refreshJwt } = (await devnet.signIn({ ...other, password })).session
  const verifier = new BearerVerifier({ network, audiences: [AUDIENCE] })
  for (const _ of [1, 2]) {
    expect(await verifier.verify(accessJwt)).toEqual({ did: other.did, kind: 'access' })
  }
  expect(count('getSession')).toBe(1)
  expect((await write(bearerWriter(network, other.did, accessJwt))).uri).toContain(other.did)
  for (const token of [refreshJwt, accessJwt.slice(0, -4), 'garbage', 'a.b.c', 'x'.repeat(1e5)]) {
    await expect(verifier.verify(token)).rejects.toMatchObject({ kind: 'auth' })
  }
})
