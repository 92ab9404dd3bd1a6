import { mayBeBarredSql } from '@atbb/db'
import { sql } from 'kysely'
import type { Sql } from './columns.ts'

/** The index that leads from a key to a collection's records. */
export type Scope =
  { by: 'collection' | 'uri' | 'did' | 'handle' } | { by: 'link'; paths: readonly string[] }

export const WHOLE_COLLECTION: Scope = { by: 'collection' }

/** Statements run once for each row of `parent`, which has the keys. */
export const KEY: Sql = sql`parent.value`
export const KEY_ID: Sql = sql`(select id from uri where uri.value = ${KEY})`

const BARRING_LABELS = ['!takedown', '!suspend']

export const BARRED: Sql = sql`(${sql.raw(mayBeBarredSql('record.'))} and exists (
  select 1 from json_each(record.json, '$.labels.values') label
  where label.type = 'object' and label.value ->> 'val' in (${sql.join(BARRING_LABELS.map(sql.lit))})))`

// The plus signs here and below keep SQLite from choosing another index than the scope's.
export const SHOWS: Sql = sql`+record.visible = 1 and not ${BARRED}`

export function parents(keys: readonly unknown[]): Sql {
  return sql`json_each(${JSON.stringify(keys)}) parent`
}

export function isOneOf(value: Sql, items: readonly unknown[]): Sql {
  return sql`${value} in (select value from json_each(${JSON.stringify(items)}))`
}

export function allOf(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` and `)})` : sql`1`
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? sql`(${sql.join(conditions, sql` or `)})` : sql`0`
}

/** Matches the rows of `table` that link to a key from one of these paths. */
export function linksTo(nsid: string, paths: readonly string[], table = 'link'): Sql {
  const ids = sql`(select id from linkPath where collection = ${nsid} and ${isOneOf(sql`linkPath.path`, paths)})`
  return sql`${sql.id(table)}.targetId = ${KEY_ID} and ${sql.id(table)}.pathId ${paths.length > 1 ? sql`in` : sql`=`} ${ids}`
}

function accountOfKey(by: string): Sql {
  return sql`(select id from account where ${sql.id('account', by)} = ${KEY})`
}

/** Whether a row of `record` belongs to the key, without using the scope's index to find it. */
export function belongs(nsid: string, scope: Scope): Sql {
  if (scope.by === 'collection') return sql`1`
  if (scope.by === 'uri') return sql`+record.id = ${KEY_ID}`
  if (scope.by !== 'link') return sql`+record.accountId = ${accountOfKey(scope.by)}`
  return sql`exists (select 1 from link where ${linksTo(nsid, scope.paths)} and link.seq = +record.seq)`
}

/** The `from` and `where` that find a key's records. The caller adds `SHOWS`. */
export function sourceOf(nsid: string, scope: Scope): Sql {
  switch (scope.by) {
    case 'collection':
      return sql`record where record.collection = ${nsid} and record.visible = 1`
    case 'uri':
      return sql`record where record.id = ${KEY_ID} and +record.collection = ${nsid}`
    case 'link':
      return sql`link cross join record on record.id = link.recordId where ${linksTo(nsid, scope.paths)}`
    default:
      return sql`record where record.accountId = ${accountOfKey(scope.by)} and record.collection = ${nsid}`
  }
}

/** How many records a key has at most, where the index keeps count. */
export function sizeOfKey(nsid: string, scope: Scope): Sql {
  if (scope.by === 'link')
    return sql`(select sum(links) from linkTally where ${linksTo(nsid, scope.paths, 'linkTally')})`
  if (scope.by === 'collection' || scope.by === 'uri') return sql`0`
  return sql`(select storedRecords from account where id = ${accountOfKey(scope.by)})`
}
