import { once } from 'node:events'
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import Sqlite from 'better-sqlite3'
import { beforeEach, expect, test } from 'vitest'
import {
  backUpDatabase,
  inspectDatabase,
  KeyValueStore,
  MIGRATIONS,
  NewerDatabaseError,
  openDatabase,
  restoreDatabase,
  schemaState,
} from '../index.ts'

let dir: string, live: string, backup: string

beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'atbb-files-'))
  live = join(dir, 'atbb.db')
  backup = join(dir, 'backup.db')
  write(live, 'first')
  return () => rmSync(dir, { recursive: true })
})

function write(path, value, migrations = MIGRATIONS) {
  const db = openDatabase(path, { migrations })
  new KeyValueStore(db).set('state', value)
  db.close()
}

const stateOf = (path) => inspectDatabase(path, (db) => new KeyValueStore(db).get('state'))
const restore = (from = backup, prepare?) =>
  restoreDatabase({ backup: from, target: live, keptSuffix: '.old', prepare })
const NEWER = [...MIGRATIONS, { name: '999-future', up: 'create table future (id integer)' }]

// Each transaction adds a row and counts it, so a torn copy's count would be wrong.
const WRITER = `
  const { parentPort, workerData: { module, path } } = require('node:worker_threads')
  import(module).then(({ openDatabase, KeyValueStore }) => {
    const db = openDatabase(path)
    const store = new KeyValueStore(db)
    for (let count = 1; !store.get('stop'); count++) {
      db.transaction(() => {
        store.set('row ' + count, 'x'.repeat(500))
        store.set('state', String(count))
      })
      if (count === 2000) parentPort.postMessage('busy')
      if (count >= 2000) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
    db.close()
  })`

test('a backup taken under writes is private, and restores one whole state', async () => {
  const workerData = { module: new URL('../index.ts', import.meta.url).href, path: live }
  const writer = new Worker(WRITER, { eval: true, workerData })
  const ended = once(writer, 'exit')
  await once(writer, 'message')
  backUpDatabase(live, backup)
  const copied = Number(stateOf(backup))
  await expect.poll(() => Number(stateOf(live))).toBeGreaterThan(copied)
  await expect(restore()).rejects.toThrow('is in use')
  const db = openDatabase(live, { busyTimeoutMs: 30_000 })
  new KeyValueStore(db).set('stop', 'now')
  await ended
  db.close()

  expect(await restore()).toBe(`${live}.old`)
  const countRows = "select count(*) from keyValue where key like 'row %'"
  expect(inspectDatabase(live, ({ sqlite }) => sqlite.prepare(countRows).pluck().get())).toBe(
    copied,
  )
  expect(Number(stateOf(live))).toBe(copied)
  expect(Number(stateOf(`${live}.old`))).toBeGreaterThan(copied)
  for (const path of [live, backup]) expect(statSync(path).mode & 0o777).toBe(0o600)
  expect(readdirSync(dir)).toEqual(['atbb.db', 'atbb.db.old', 'backup.db'])
})

test('a backup replaces only an earlier backup, and clears a killed one away', () => {
  writeFileSync(`${backup}.atbb-partial-4999999`, 'half')
  writeFileSync(join(dir, '.env'), 'FORUM_HANDLE=atbb.test')
  backUpDatabase(live, backup)
  write(live, 'second')
  backUpDatabase(live, backup)
  expect(stateOf(backup)).toBe('second')
  for (const target of [live, `${live}-wal`, join(dir, '.env')]) {
    expect(() => backUpDatabase(live, target)).toThrow('not an earlier backup')
  }
  expect(readdirSync(dir)).toEqual(['.env', 'atbb.db', 'backup.db'])
})

test('a failed backup leaves the earlier one', () => {
  backUpDatabase(live, backup)
  truncateSync(live, 20_000)
  expect(() => backUpDatabase(live, backup)).toThrow('damaged')
  expect(stateOf(backup)).toBe('first')
  expect(readdirSync(dir)).toEqual(['atbb.db', 'backup.db'])
})

function scribbleOn(path) {
  const file = openSync(path, 'r+')
  writeSync(file, Buffer.alloc(4096, 7), 0, 4096, 4096 * 6)
  closeSync(file)
}

function foreignDatabase(path) {
  rmSync(path)
  new Sqlite(path).exec('create table other (id integer)').close()
}

test.each([
  ['does not exist', (path) => rmSync(path)],
  ['not a SQLite database', (path) => writeFileSync(path, 'Not a database. '.repeat(100))],
  ['not an atBB database', (path) => writeFileSync(path, '')],
  ['not an atBB database', foreignDatabase],
  ['cut short', (path) => truncateSync(path, statSync(path).size / 2)],
  ['damaged', scribbleOn],
  ['newer release', (path) => write(path, 'later', NEWER)],
])('restoring refuses, and changes nothing: %s (%#)', async (message, spoil) => {
  backUpDatabase(live, backup)
  spoil(backup)
  const [bytes, names] = [readFileSync(live), readdirSync(dir)]
  await expect(restore()).rejects.toThrow(message)
  expect(readFileSync(live).equals(bytes)).toBe(true)
  expect(readdirSync(dir)).toEqual(names)
})

test('a copy that its preparation refuses replaces nothing', async () => {
  backUpDatabase(live, backup)
  await expect(restore(backup, () => Promise.reject(new Error('No')))).rejects.toThrow('No')
  expect(readdirSync(dir)).toEqual(['atbb.db', 'backup.db'])
})

test('an older backup is migrated, over a damaged database or a lost one with a stray log', async () => {
  write(backup, 'old', MIGRATIONS.slice(0, 2))
  writeFileSync(live, 'Ruined. '.repeat(1000))
  await restore()
  expect(inspectDatabase(live, schemaState)).toBe('current')
  expect(inspectDatabase(backup, schemaState)).toBe('older')

  rmSync(live)
  writeFileSync(`${live}-wal`, 'Stray')
  expect(await restore()).toBeUndefined()
  expect(existsSync(`${live}-wal`)).toBe(false)
  expect(stateOf(live)).toBe('old')
})

test("a newer release's database is refused, and left as it was", () => {
  write(live, 'later', NEWER)
  const bytes = readFileSync(live)
  expect(() => openDatabase(live)).toThrow(NewerDatabaseError)
  expect(() => inspectDatabase(live, schemaState)).toThrow('999-future')
  expect(readFileSync(live).equals(bytes)).toBe(true)
  expect(readdirSync(dir)).toEqual(['atbb.db'])
})
