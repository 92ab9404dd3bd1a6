import { once } from 'node:events'
import { createServer } from 'node:http'
import { createClient } from 'graphql-ws'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { FOLLOW, LIKE, NOTE, PROFILE } from '../testing/lexicons.ts'
import { SocketClient } from '../testing/socket-client.ts'
import { ALICE, BOB, World } from '../testing/world.ts'

const CREATED = 'subscription { note: comExampleNoteCreated { text } }'

async function serve(options, identify = async ({ did }) => did && { did }, throttle?) {
  const world = new World(options)
  const server = createServer().on('upgrade', (...args) =>
    world.api.upgrade(...args, { identify, throttle }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const url = `ws://127.0.0.1:${server.address().port}/graphql`
  return { world, url, open: (did) => SocketClient.open(url, {}, { did }) }
}

const dataOf = (client, id) => client.payloads(id).map(({ data }) => Object.values(data)[0])

test('sends creations with fresh joins, updates, and deletions without a body', async () => {
  const { world, open } = await serve()
  const client = await open()
  const ids = []
  for (const kind of ['Created', 'Updated', 'Deleted'])
    ids.push(
      await client.subscribe(
        `subscription { comExampleNote${kind} { uri text comExampleProfileByDid { name } } }`,
      ),
    )
  world.put(ALICE, PROFILE, { name: 'Alice' }, 'self')
  const { uri } = world.put(ALICE, NOTE, { text: 'first' }, 'a')
  await expect
    .poll(() => dataOf(client, ids[0]))
    .toEqual([{ uri, text: 'first', comExampleProfileByDid: { name: 'Alice' } }])
  world.put(ALICE, PROFILE, { name: 'Al' }, 'self')
  world.put(ALICE, NOTE, { text: 'second' }, 'a')
  await expect
    .poll(() => dataOf(client, ids[1]))
    .toEqual([{ uri, text: 'second', comExampleProfileByDid: { name: 'Al' } }])
  world.delete({ uri })
  await expect.poll(() => dataOf(client, ids[2])).toMatchObject([{ uri, text: null }])
})

test('skips a record that was hidden before its turn, and stops at "complete"', async () => {
  const { world, open } = await serve()
  const client = await open()
  const [ended, going] = [await client.subscribe(CREATED), await client.subscribe(CREATED)]
  client.send({ type: 'complete', id: ended })
  await client.settled()
  world.hide(world.note(ALICE, 'hidden'))
  world.note(ALICE, 'shown')
  await expect.poll(() => dataOf(client, going)).toEqual([{ text: 'shown' }])
  expect(dataOf(client, ended)).toEqual([])
})

test("works with graphql-ws's own client, which names the subprotocol", async () => {
  const { url } = await serve()
  const client = createClient({ url, connectionParams: { did: ALICE } })
  const { value } = await client.iterate({ query: '{ viewer { handle } }' }).next()
  expect(value).toEqual({ data: { viewer: { handle: 'alice.test' } } })
  await client.dispose()
})

test('notifies the viewer alone, filtered by arguments or by variables', async () => {
  const { world, open } = await serve()
  const [alice, bob, guest] = [await open(ALICE), await open(BOB), await open()]
  const query = (args = '') => `subscription { notificationCreated${args} { __typename } }`
  const all = await alice.subscribe(query())
  const likes = await alice.subscribe(
    query(`(subscriberDid: "${ALICE}", collections: [COM_EXAMPLE_NICELIKE])`),
  )
  const follows = await alice.subscribe(query(), {
    did: ALICE,
    collections: ['COM_EXAMPLE_FOLLOW'],
  })
  const bobs = await bob.subscribe(query())
  for (const [client, args, variables, code] of [
    [bob, `(subscriberDid: "${ALICE}")`, {}, 'FORBIDDEN'],
    [bob, '', { did: ALICE }, 'FORBIDDEN'],
    [guest, `(subscriberDid: "${ALICE}")`, {}, 'UNAUTHENTICATED'],
  ]) {
    const id = await client.subscribe(query(args), variables)
    await expect
      .poll(() => client.payloads(id, 'error'))
      .toMatchObject([[{ extensions: { code } }]])
  }
  const note = world.note(ALICE, 'mine')
  world.put(ALICE, LIKE, { subject: note })
  world.put(BOB, LIKE, { subject: note })
  world.put(BOB, FOLLOW, { subject: ALICE })
  const [like, follow] = ['ComExampleNiceLike', 'ComExampleFollow'].map((__typename) => ({
    __typename,
  }))
  await expect
    .poll(() => [all, likes, follows].map((id) => dataOf(alice, id)))
    .toEqual([[like, follow], [like], [follow]])
  await bob.settled()
  expect(dataOf(bob, bobs)).toEqual([])
})

test('limits subscriptions for a socket and for the server, and frees those of a closed socket', async () => {
  const { open } = await serve({ limits: { subscriptions: 101 } })
  const [first, second] = [await open(), await open()]
  const refusalOf = async (client) =>
    client.payloads(await client.subscribe(CREATED), 'error')[0]?.[0].message
  for (let n = 0; n < 100; n++) expect(await refusalOf(first)).toBeUndefined()
  expect(await refusalOf(first)).toMatch('A socket may have at most 100')
  expect(await refusalOf(second)).toBeUndefined()
  expect(await refusalOf(second)).toMatch('The server keeps at most 101')
  first.socket.close()
  await expect.poll(() => refusalOf(second)).toBeUndefined()
})

test('ends a subscription that falls too far behind, and keeps the socket', async () => {
  const { world, open } = await serve({ limits: { backlog: 10 } })
  const client = await open()
  const id = await client.subscribe(CREATED)
  for (let n = 0; n < 12; n++) world.note(ALICE, 'burst')
  await expect
    .poll(() => client.payloads(id, 'error')[0]?.[0].message)
    .toMatch('fall behind by at most 10')
  const again = await client.subscribe(CREATED)
  world.note(ALICE, 'calm')
  await expect.poll(() => dataOf(client, again)).toEqual([{ text: 'calm' }])
})

test('closes a socket for a bad, large or frequent message, an ended credential, and a stop', async () => {
  let isCurrent = true
  const identify = ({ did }) => did && { did, isCurrent: () => isCurrent }
  const { world, open } = await serve({ limits: { messagesPerMinute: 10 } }, identify)
  const [bad, large, frequent, revoked, polite] = await Promise.all([
    open(),
    open(),
    open(),
    open(ALICE),
    open(),
  ])
  bad.socket.send('nonsense')
  large.socket.send('x'.repeat(200_000))
  for (let n = 0; n < 10; n++) frequent.send({ type: 'ping' })
  const id = await revoked.subscribe(CREATED)
  isCurrent = false
  world.note(BOB, 'too late')
  await expect
    .poll(() => [bad, large, frequent, revoked].map(({ closeCode }) => closeCode))
    .toEqual([4400, 1009, 1013, 4403])
  expect(revoked.payloads(id)).toEqual([])
  await world.api.close()
  await expect.poll(() => polite.closeCode).toBe(1001)
  expect(world.faults).toEqual([])
})

test('takes an operation that does not wait for the acknowledgement', async () => {
  const { url } = await serve()
  const socket = new WebSocket(url)
  const heard = []
  socket.on('message', (data) => heard.push(JSON.parse(data).type))
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'connection_init' }))
  socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query: '{ __typename }' } }))
  await expect.poll(() => heard).toEqual(['connection_ack', 'next', 'complete'])
})

test('runs no mutation that is throttled, or whose credential has ended', async () => {
  const deleted = []
  const state = { isCurrent: true, reason: 'Slow down' }
  const writer = { delete: async ({ rkey }) => deleted.push(rkey) }
  const identify = () => ({ did: ALICE, writer, isCurrent: () => state.isCurrent })
  const client = await (await serve({}, identify, () => state.reason)).open()
  const deleting = (rkey) => `mutation { deleteComExampleNote(rkey: "${rkey}") { uri } }`
  const id = await client.subscribe(deleting('throttled'))
  expect(client.payloads(id, 'error')).toMatchObject([[{ message: 'Slow down' }]])
  state.reason = undefined
  await client.subscribe(deleting('allowed'))
  state.isCurrent = false
  client.send({ type: 'subscribe', id: 'last', payload: { query: deleting('revoked') } })
  await expect.poll(() => client.closeCode).toBe(4403)
  expect(deleted).toEqual(['allowed'])
})
