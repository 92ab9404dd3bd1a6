import { type Database, type Params, query, type RecordTable, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { RecordValue, StoredRecord } from '../types.ts'

export interface RecordRow extends RecordTable {
  uri: string
  did: string
  /** `json`, once it has been parsed. */
  value?: RecordValue
}

export interface LiveRow extends RecordRow {
  cid: string
  json: string
}

export function isLive(row: RecordRow | undefined): row is LiveRow {
  return row !== undefined && row.cid !== null
}

export function contentOf(row: LiveRow): RecordValue {
  const value: RecordValue = row.value ?? JSON.parse(row.json)
  row.value = value
  return value
}

export function toStored(row: LiveRow): StoredRecord {
  return {
    id: row.id,
    uri: row.uri,
    accountId: row.accountId,
    did: row.did,
    collection: row.collection,
    rkey: row.rkey,
    cid: row.cid,
    value: contentOf(row),
    firstSeenAt: row.firstSeenAt,
    arrivedAt: row.arrivedAt,
    notBefore: row.notBefore,
    editedAt: row.editedAt,
  }
}

const rows = query
  .selectFrom('record')
  .innerJoin('uri', 'uri.id', 'record.id')
  .innerJoin('account', 'account.id', 'record.accountId')
  .selectAll('record')
  .select(['uri.value as uri', 'account.did'])

const selectById = statement((_, $: Params<{ id: number }>) =>
  rows.where('record.id', '=', $('id')),
)

const selectNewest = statement(
  (_, $: Params<{ collection: string; before: number; limit: number }>) =>
    rows
      .where('collection', '=', $('collection'))
      .where('visible', '=', sql.lit(1))
      .where('seq', '<', $('before'))
      .orderBy('seq', 'desc')
      .limit($('limit')),
)

const selectOfAccount = statement((q, $: Params<{ accountId: number }>) =>
  q.selectFrom('record').select(['id', 'collection']).where('accountId', '=', $('accountId')),
)

export function readRecord(db: Database, id: number): RecordRow | undefined {
  return db.get(selectById, { id })
}

export function newestRecords(
  db: Database,
  page: { collection: string; before: number; limit: number },
): RecordRow[] {
  return db.all(selectNewest, page)
}

/** Every row of an account, tombstones included. */
export function recordsOf(db: Database, accountId: number): { id: number; collection: string }[] {
  return db.all(selectOfAccount, { accountId })
}
