import { AtprotoError, createNetwork, passwordWriter } from '@atbb/atproto'
import { startDevnet } from '@atbb/devnet'
import { afterAll, expect, test } from 'vitest'
import { runReadmeExample } from '../../../../tests/support/readme.ts'
import { openStackExchange, runImport } from '../index.ts'
import { DUMP, questionsDump } from '../testing/samples.ts'

const POST = 'space.atbb.post'
const devnet = await startDevnet()
afterAll(() => devnet.close())

async function newForum(name) {
  const account = await devnet.createAccount(name)
  const network = createNetwork({ plcUrl: devnet.plcUrl, pdsUrl: devnet.pdsUrl })
  const writer = await passwordWriter(network, {
    identifier: account.handle,
    password: account.password,
  })
  const forum = await writer.putRecord('space.atbb.forum.forum', 'self', { name })
  const reported = []
  async function run(path, options) {
    const source = await openStackExchange(path)
    const onWritten = (records) => void reported.push(...records)
    return runImport(source, { writer, forum, onWritten, ...options }).finally(source.close)
  }
  const stored = () => Array.fromAsync(writer.listRecords(POST))
  return { account, writer, reported, run, stored }
}

test('records have the CIDs that the PDS gives them, and a second run adds nothing', async () => {
  const { writer, reported, run } = await newForum('twice')
  await writer.putRecord('space.atbb.forum.board', 'own', { name: 'Tea', slug: 'tea' })
  const first = await run(DUMP)
  expect(first).toMatchObject({ written: 7, alreadyThere: 0, boards: [{ slug: 'tea-2' }] })
  for (const { collection, rkey, cid, record } of reported) {
    expect(await writer.getRecord(collection, rkey)).toMatchObject({ cid, value: record })
  }
  expect(await run(DUMP)).toEqual({ ...first, written: 0, alreadyThere: 7 })
})

test('an interrupted run resumes', async () => {
  const { run, stored } = await newForum('resumed')
  const dump = questionsDump(Array(250).fill('Sample'))
  const stop = new AbortController()
  await expect(run(dump, { signal: stop.signal, onWritten: () => stop.abort() })).rejects.toThrow(
    'aborted',
  )
  expect(await run(dump)).toMatchObject({ written: 52, alreadyThere: 200 })
  const posts = await stored()
  expect(posts).toHaveLength(250)
  expect(new Set(posts.map(({ value }) => value.board.board.cid)).size).toBe(1)
})

test("large posts go in batches under the PDS's size limit", async () => {
  const { run, stored } = await newForum('large')
  await run(questionsDump(Array(25).fill('茶'.repeat(30_000))))
  expect(await stored()).toHaveLength(25)
})

test('a rate limit and a lost answer are waited out, and each record is reported once', async () => {
  const { writer, reported, run, stored } = await newForum('patient')
  let calls = 0
  const faulty = {
    did: writer.did,
    getRecord: writer.getRecord.bind(writer),
    listRecords: writer.listRecords.bind(writer),
    async applyWrites(writes) {
      if (++calls === 1) throw new AtprotoError('rateLimited', 'Slow down', { retryAfterMs: 20 })
      const result = await writer.applyWrites(writes)
      if (calls === 2) throw new AtprotoError('network', 'Timed out', { retryAfterMs: 10 })
      return result
    },
  }
  const waits = []
  await run(DUMP, { writer: faulty, onWait: (...wait) => waits.push(wait) })
  expect(waits).toEqual([
    [20, 'The PDS is limiting our rate'],
    [10, 'The PDS failed: Timed out'],
  ])
  expect(reported).toHaveLength(7)
  expect(await stored()).toHaveLength(4)
})

test("the README's example runs", async () => {
  const { account, stored } = await newForum('documented')
  const { plcUrl: PLC_URL, pdsUrl: PDS_URL } = devnet
  const env = { PLC_URL, PDS_URL, HANDLE: account.handle, PASSWORD: account.password, DUMP }
  await runReadmeExample('importer', { env })
  expect(await stored()).toHaveLength(4)
})
