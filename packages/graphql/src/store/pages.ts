import { sql } from 'kysely'
import type { Sql } from './columns.ts'
import type { Filter, Keys } from './filter.ts'
import { type Meter, metered } from './meter.ts'
import type { Order, SortValue } from './order.ts'
import { ROW_COLUMNS, ROW_JOINS, type Row, type StoredRow, toRow } from './rows.ts'
import {
  allOf,
  BARRED,
  belongs,
  linksTo,
  parents,
  SHOWS,
  sizeOfKey,
  sourceOf,
  WHOLE_COLLECTION,
} from './scope.ts'

/** A collection's records that some keys lead to, and that pass a filter. */
export interface Selection extends Keys {
  nsid: string
  filter: Filter
}

export interface Window {
  order: Order
  size: number
  /** The page is the last `size` records, and not the first. */
  backward: boolean
  after: SortValue[] | undefined
  before: SortValue[] | undefined
}

export interface Page {
  edges: { node: Row; cursor: string }[]
  hasNextPage: boolean
  hasPreviousPage: boolean
}

type Found = StoredRow & { parent: string; place: string }

/** Counting an index's entries is this much quicker than reading their records. */
const ENTRIES_PER_READ = 50
const SEQ = sql`record.seq`

function passes({ filter }: Selection): Sql {
  return allOf([metered(filter.weight), SHOWS, filter.condition ?? sql`1`])
}

/** The `from` and `where` that give each record of a selection once, whichever keys lead to it. */
export function everyRecord(selection: Selection): Sql {
  const { nsid, scope, keys } = selection
  const ofKeys = sql`${parents(keys)} cross join ${sourceOf(nsid, scope)} and ${passes(selection)}`
  return scope.by === 'link'
    ? sql`record where record.id in (select record.id from ${ofKeys})`
    : ofKeys
}

/**
 * A key with many records is quicker to find in the collection's order of creation than to sort.
 * Sorting reads them all; the walk meets one in every `all / many`.
 */
function crowdedKeys(meter: Meter, { nsid, scope, keys }: Selection, window: Window): Set<string> {
  if (!window.order.startsWithCreation || /collection|uri/.test(scope.by)) return new Set()
  const crowded = meter.all(sql<{ value: string }>`select parent.value from ${parents(keys)}
    where ${sizeOfKey(nsid, scope)} > sqrt(${window.size + 1} * (select latest from recordSeq))`)
  return new Set(crowded.map(({ value }) => value))
}

/** The ids of the key's page, and of one record more. */
function idsOfPage(selection: Selection, window: Window, walks: boolean): Sql {
  const { nsid, scope } = selection
  const { order, after, before, backward, size } = window
  const seq = scope.by === 'link' && !walks ? sql`link.seq` : SEQ
  const conditions = [
    passes(selection),
    ...(walks ? [belongs(nsid, scope)] : []),
    ...(after ? [order.beyond(after, seq, false)] : []),
    ...(before ? [order.beyond(before, seq, true)] : []),
  ]
  return sql`select record.id from ${sourceOf(nsid, walks ? WHOLE_COLLECTION : scope)}
    and ${allOf(conditions)} order by ${order.orderBy(seq, backward)} limit ${size + 1}`
}

/** Rows of `parent` and `id`, among which is every key's page. */
function candidates(meter: Meter, selection: Selection, window: Window): Sql {
  const { scope, keys } = selection
  const crowded = crowdedKeys(meter, selection, window)
  const pagesOf = (part: Selection, walks: boolean): Sql =>
    sql`select parent.value as parent, found.id from ${parents(part.keys)}
      cross join record found on found.id in (${idsOfPage(part, window, walks)})`
  // The links of one path are stored in order, and those of several are not.
  const scopes =
    scope.by === 'link' ? scope.paths.map((path) => ({ ...scope, paths: [path] })) : [scope]
  const quiet = keys.filter((key) => !crowded.has(key))
  const parts = scopes.map((each) => pagesOf({ ...selection, scope: each, keys: quiet }, false))
  if (crowded.size > 0) parts.push(pagesOf({ ...selection, keys: [...crowded] }, true))
  return sql.join(parts, sql` union `)
}

function toPage(meter: Meter, found: Found[], window: Window): Page {
  const { order, size, backward, after, before } = window
  const places = found.map(({ place }): SortValue[] => JSON.parse(place))
  const start = backward ? before : after
  const edges = found.slice(0, size).map((stored, index) => {
    const place = places[index] ?? []
    const neighbours = [places[index - 1] ?? start, places[index + 1]]
    const hasTwin = neighbours.some((other) => order.areTwins(place, other))
    return { node: toRow(meter, stored), cursor: order.cursorOf(place, stored.cid ?? '', hasTwin) }
  })
  const hasMore = found.length > size
  return backward
    ? { edges: edges.reverse(), hasNextPage: before !== undefined, hasPreviousPage: hasMore }
    : { edges, hasNextPage: hasMore, hasPreviousPage: after !== undefined }
}

/** One page for each key. */
export function readPages(meter: Meter, selection: Selection, window: Window): Map<string, Page> {
  const { order, backward } = window
  const found = meter.all(sql<Found>`
    select chosen.parent, ${ROW_COLUMNS}, ${order.values()} as place
    from (${candidates(meter, selection, window)}) chosen
    cross join record on record.id = chosen.id ${ROW_JOINS}
    order by ${order.orderBy(SEQ, backward)}`)
  const byKey = Map.groupBy(found, ({ parent }) => parent)
  return new Map(selection.keys.map((key) => [key, toPage(meter, byKey.get(key) ?? [], window)]))
}

/** One page of all the keys' records together. */
export function readPage(meter: Meter, selection: Selection, window: Window): Page {
  const { order, backward, size } = window
  const found = meter.all(sql<Found>`
    select '' as parent, ${ROW_COLUMNS}, ${order.values()} as place from record ${ROW_JOINS}
    where record.id in (select id from (${candidates(meter, selection, window)}))
    order by ${order.orderBy(SEQ, backward)} limit ${size + 1}`)
  return toPage(meter, found, window)
}

/** How many records the key has, where that is known without reading them. */
function knownCount({ nsid, scope, filter }: Selection): Sql {
  const barred = sql`(select count(*) from record where record.collection = ${nsid}
    and ${BARRED} and ${metered(1)} and +record.visible = 1 and ${belongs(nsid, scope)})`
  if (filter.condition) return sql`null`
  if (scope.by === 'collection')
    return sql`(select count(*) from ${sourceOf(nsid, scope)}) - ${barred}`
  // A tally counts links, and a list may hold one link twice.
  if (scope.by !== 'link' || scope.paths.length > 1 || scope.paths[0]?.includes('['))
    return sql`null`
  return sql`(select links - ${barred} from linkTally where ${linksTo(nsid, scope.paths, 'linkTally')})`
}

/** How many records each key has. */
export function readCounts(meter: Meter, selection: Selection): Map<string, number> {
  const { nsid, scope, keys, filter } = selection
  const counted = sql`(select count(distinct record.id) from ${sourceOf(nsid, scope)} and ${passes(selection)})`
  const counts = meter.all(sql<{ key: string; count: number }>`
    select parent.value as key, coalesce(${knownCount(selection)}, ${counted}) as count from ${parents(keys)}`)
  if (scope.by === 'collection' && !filter.condition)
    meter.read((counts[0]?.count ?? 0) / ENTRIES_PER_READ)
  return new Map(counts.map(({ key, count }) => [key, count]))
}

/** How many records the keys have together. */
export function readCount(meter: Meter, selection: Selection): number {
  if (selection.keys.length === 1) return [...readCounts(meter, selection).values()][0] ?? 0
  const counts = meter.all(
    sql<{ count: number }>`select count(*) as count from ${everyRecord(selection)}`,
  )
  return counts[0]?.count ?? 0
}
