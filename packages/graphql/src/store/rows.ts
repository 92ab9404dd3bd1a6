import type { RecordValue } from '@atbb/indexer'
import { sql } from 'kysely'
import type { Sql } from './columns.ts'
import { type Meter, metered } from './meter.ts'
import { KEY_ID, linksTo, parents, SHOWS } from './scope.ts'

export interface StoredRow {
  id: number
  uri: string
  did: string
  handle: string | null
  collection: string
  cid: string | null
  indexedAt: number | null
  json: string
}

/** A record as resolvers see it. A deleted one has only its address. */
export interface Row extends Omit<StoredRow, 'json'> {
  value: RecordValue
}

export const ROW_COLUMNS: Sql = sql`record.id, uri.value as uri, account.did, account.handle,
  record.collection, record.cid, record.indexedAt, record.json`

export const ROW_JOINS: Sql = sql`cross join uri on uri.id = record.id
  cross join account on account.id = record.accountId`

export function toRow(meter: Meter, { json, ...stored }: StoredRow): Row {
  meter.carry(json.length)
  return { ...stored, value: JSON.parse(json) }
}

/** For each key, the record whose id this finds. */
function readEach(
  meter: Meter,
  keys: readonly string[],
  id: Sql,
  condition: Sql,
): Map<string, Row> {
  const found = meter.all(sql<StoredRow & { parent: string }>`
    select parent.value as parent, ${ROW_COLUMNS}
    from ${parents(keys)} cross join record on record.id = ${id} ${ROW_JOINS}
    where ${metered(1)} and ${condition}`)
  return new Map(found.map((stored) => [stored.parent, toRow(meter, stored)]))
}

export function readByUri(meter: Meter, uris: readonly string[]): Map<string, Row> {
  return readEach(meter, uris, KEY_ID, SHOWS)
}

/** What its author has just written, even if others may not see it yet. */
export function readWritten(meter: Meter, uri: string): Row | undefined {
  return readEach(meter, [uri], KEY_ID, sql`record.json is not null`).get(uri)
}

export interface OwnLinks {
  nsid: string
  paths: readonly string[]
  author: string
}

/** For each target, the author's newest record that links to it. */
export function readOwnLinks(
  meter: Meter,
  { nsid, paths, author }: OwnLinks,
  targets: readonly string[],
): Map<string, Row> {
  const accountId = sql`(select id from account where did = ${author})`
  const share = sql`from linker where ${linksTo(nsid, paths, 'linker')} and accountId = ${accountId}`
  const isTallied = sql`exists (select 1 from linkTally where ${linksTo(nsid, paths, 'linkTally')})`
  const last = sql.lit(Number.MAX_SAFE_INTEGER)
  // A much linked target has a tally, which says where an account's links begin, and if there is but one.
  const tallied = sql`link.seq between coalesce((select firstSeq ${share}), iif(${isTallied}, ${last}, 0))
    and coalesce((select firstSeq ${share} and links = 1), ${last})`
  const newest = sql`(select recordId from link
    where ${linksTo(nsid, paths)} and ${paths.length === 1 ? tallied : sql`1`}
      and graphql_read(0.1 + 0 * link.seq) and link.accountId = ${accountId}
    order by link.seq desc limit 1)`
  return readEach(meter, targets, newest, SHOWS)
}

/** An account that is not active has none to show. */
export function readHandle(meter: Meter, did: string): string | null {
  const [account] = meter.all(
    sql<Pick<Row, 'handle'>>`select handle from account where did = ${did} and active = 1`,
  )
  return account?.handle ?? null
}
