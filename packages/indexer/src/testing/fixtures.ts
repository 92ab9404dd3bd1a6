import { hash } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { tidFrom } from '@atbb/atproto'
import { type Database, INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { onTestFinished } from 'vitest'
import { Indexer, type IndexerOptions } from '../indexer.ts'
import type { AccountEvent, DeleteEvent, Projector, PutEvent, RecordValue } from '../types.ts'
import type { JetstreamEvent } from './jetstream-stand-in.ts'

export const NOTE = 'com.example.note'
export const ALICE = 'did:plc:aaaaaaaaaaaaaaaaaaaaaaaa'
export const BOB = 'did:plc:bbbbbbbbbbbbbbbbbbbbbbbb'

export function rev(number: number): string {
  return tidFrom(1_700_000_000_000_000 + number, 0)
}

export function noteUri(rkey: string, did: string = ALICE): string {
  return `at://${did}/${NOTE}/${rkey}`
}

/** Alice's note, at rev `number` and, unless it is a snapshot, at second `number`. */
export function put(
  kind: PutEvent['kind'],
  rkey: string,
  number: number,
  record: RecordValue,
  more: Partial<PutEvent> = {},
): PutEvent {
  const time = kind === 'snapshot' ? undefined : number * 1000
  const cid = hash('sha1', JSON.stringify(record))
  return { kind, did: ALICE, collection: NOTE, rkey, rev: rev(number), time, cid, record, ...more }
}

export function remove(rkey: string, number: number, more: Partial<DeleteEvent> = {}): DeleteEvent {
  const time = number * 1000
  return { kind: 'delete', did: ALICE, collection: NOTE, rkey, rev: rev(number), time, ...more }
}

export function status(name: string, second: number, did: string = ALICE): AccountEvent {
  const active = name === 'active'
  return { kind: 'account', did, active, status: active ? undefined : name, time: second * 1000 }
}

export function onJetstream(event: PutEvent | DeleteEvent): JetstreamEvent {
  const { did, kind, time: _, ...commit } = event
  return { did, kind: 'commit', commit: { operation: kind, ...commit } }
}

export function temporaryFile(): string {
  const folder = mkdtempSync(join(tmpdir(), 'atbb-indexer-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'index.db')
}

export function openTestDatabase(path: string = ':memory:'): Database {
  const db = openDatabase(path, { migrations: INDEXER_MIGRATIONS, busyTimeoutMs: 200 })
  onTestFinished(() => db.close())
  return db
}

export function testIndexer(options: Partial<IndexerOptions> = {}): Indexer {
  return new Indexer({ collections: [NOTE], ...options, db: options.db ?? openTestDatabase() })
}

/** The visible notes' values, by record key. */
export function notesIn(indexer: Indexer): Record<string, RecordValue> {
  const { records } = indexer.list(NOTE, { limit: 100_000 })
  return Object.fromEntries(records.map(({ rkey, value }) => [rkey, value]))
}

export function rowsOf(indexer: Indexer, sql: string): unknown[] {
  return indexer.db.sqlite.prepare(sql).all()
}

/** Refuses `bad` notes and edits of `parent`, ignores `foreign` ones, and fails on `explode`. */
export function noteProjector(calls: string[] = []): Projector {
  return {
    collection: NOTE,
    check({ record }, previous) {
      if (record.foreign) return { status: 'ignored' }
      if (record.bad) return { status: 'refused', reason: 'bad' }
      const moved = previous && previous.value.parent !== record.parent
      return moved
        ? { status: 'refused', reason: 'moved', keepPrevious: true }
        : { status: 'accepted' }
    },
    put({ rkey, value }, cause) {
      if (value.explode) throw new Error('boom')
      calls.push(`${cause} ${rkey}`)
      return !value.hidden
    },
    remove: ({ rkey }) => void calls.push(`removed ${rkey}`),
  }
}
