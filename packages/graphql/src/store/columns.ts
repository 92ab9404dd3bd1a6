import { createdAtSql, instantSql } from '@atbb/db'
import { type RawBuilder, sql } from 'kysely'
import {
  type Collection,
  isScalar,
  type Property,
  type ScalarKind,
  SYSTEM_FIELDS,
  type SystemField,
} from '../lexicon/model.ts'
import { pascalCase } from '../lexicon/names.ts'

export type Sql = RawBuilder<unknown>

/** A value of `record` that can be filtered, sorted or grouped by. */
export interface Column {
  name: string
  kind: ScalarKind | 'ref' | 'array'
  /** As a client reads it. */
  value: Sql
  /** For a datetime: Unix milliseconds, by which it is compared. */
  instant?: Sql
  system?: SystemField
  /** The key of the property, unless it is a system field. */
  key?: string
  /** Where the link index has the links inside it. */
  paths: string[]
}

export const INVALID_HANDLE = 'handle.invalid'

export const CREATED_AT: Sql = sql.raw(createdAtSql('record.'))

const SYSTEM_VALUES: Record<SystemField, Sql> = {
  uri: sql`(select value from uri where uri.id = record.id)`,
  cid: sql`record.cid`,
  did: sql`(select did from account where account.id = record.accountId)`,
  collection: sql`record.collection`,
  indexedAt: sql`strftime('%Y-%m-%dT%H:%M:%fZ', record.indexedAt / 1000.0, 'unixepoch')`,
  actorHandle: sql`(select coalesce(handle, ${sql.lit(INVALID_HANDLE)}) from account where account.id = record.accountId)`,
}

const RESERVED: readonly string[] = [...SYSTEM_FIELDS, 'labels', 'and', 'or']

/** A record's own `did`, say, gives way to the system field, and is called `recordDid`. */
export function topLevelName({ name }: Property): string {
  return RESERVED.includes(name) ? `record${pascalCase(name)}` : name
}

export function jsonPath(key: string): string {
  return `$.${JSON.stringify(key)}`
}

function propertyColumn(collection: Collection, property: Property): Column | undefined {
  const { key, shape } = property
  if (shape.kind === 'blob') return undefined
  const text = `record.json ->> '${jsonPath(key).replaceAll("'", "''")}'`
  const column = { name: topLevelName(property), key, value: sql.raw(`(${text})`), paths: [] }
  if (shape.kind === 'array') return { ...column, kind: 'array' }
  if (shape.kind === 'datetime') {
    const instant = key === 'createdAt' ? CREATED_AT : sql.raw(instantSql(text))
    return { ...column, kind: 'datetime', instant }
  }
  if (isScalar(shape)) return { ...column, kind: shape.kind, paths: [`.${key}`] }
  const paths = collection.links.filter((link) => link.key === key).flatMap((link) => link.paths)
  return { ...column, kind: 'ref', paths }
}

export function columnsOf(collection: Collection): Column[] {
  const system = SYSTEM_FIELDS.map((name): Column => {
    const column = { name, system: name, value: SYSTEM_VALUES[name], paths: [] }
    return name === 'indexedAt'
      ? { ...column, kind: 'datetime', instant: sql`record.indexedAt` }
      : { ...column, kind: 'string' }
  })
  const own = collection.shape.properties.flatMap((each) => propertyColumn(collection, each) ?? [])
  return [...system, ...own]
}
