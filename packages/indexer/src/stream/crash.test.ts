import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import {
  NOTE,
  onJetstream,
  openTestDatabase,
  put,
  remove,
  temporaryFile,
  testIndexer,
} from '../testing/fixtures.ts'
import { JetstreamStandIn } from '../testing/jetstream-stand-in.ts'

const KILLS = 20
const RECORDS_PER_KILL = 90

test(`${KILLS} kills under writes lose nothing and double nothing`, async () => {
  const server = await JetstreamStandIn.start()
  onTestFinished(() => server.close())
  server.overlap = 30
  const path = temporaryFile()
  const indexer = testIndexer({ db: openTestDatabase(path) })
  indexer.db.sqlite.exec('create table calls (call text)')
  const calls = () => indexer.db.sqlite.prepare('select call from calls').pluck().all()
  const poll = (read) => expect.poll(read, { interval: 2 })
  const script = join(import.meta.dirname, '../testing/counting-process.ts')
  const expected = []
  for (let round = 0; round <= KILLS; round++) {
    const child = spawn(process.execPath, [script, path, server.url(), NOTE], { stdio: 'inherit' })
    const exited = once(child, 'exit')
    try {
      await poll(() => server.requests.length > round && indexer.cursor()).toBeTruthy()
      const before = expected.length
      for (let n = 0; n < RECORDS_PER_KILL; n++) {
        const rkey = `k${round}-${n}`
        const after = n % 2 ? remove(rkey, 2) : put('update', rkey, 2, { v: 2 })
        server.emit(onJetstream(put('create', rkey, 1, { v: 1 })), onJetstream(after))
        expected.push(`created ${rkey}`, `${n % 2 ? 'removed' : 'edited'} ${rkey}`)
      }
      await poll(() => calls().length).toBeGreaterThan(round < KILLS ? before : expected.length - 1)
    } finally {
      child.kill('SIGKILL')
      await exited
    }
  }
  expect(calls()).toEqual(expected)
}, 180_000)
