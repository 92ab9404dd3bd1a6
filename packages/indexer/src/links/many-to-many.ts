import type { Database } from '@atbb/db'
import { contentOf, isLive, readRecord } from '../store/records.ts'
import { extractLinks } from './extract.ts'
import { didOfRow, findTarget, GroupReader, type LinkQuery, type LinkRow } from './group-reader.ts'
import { normalizeLink } from './normalize.ts'
import { cursorAt, fillPage, LinkQueryError, limitOf, type Paging, placeOf } from './paging.ts'

export interface LinkingRecord {
  recordId: number
  uri: string
  did: string
  collection: string
  rkey: string
}

export interface ManyToManyQuery extends LinkQuery, Paging {
  /** Where the second link stands, with its leading dot. */
  pathToOther: string
  /** Only the records of these authors. */
  dids?: string[]
  /** Only these second links. */
  otherSubjects?: string[]
}

export interface ManyToManyPage {
  items: { linkRecord: LinkingRecord; otherSubject: string }[]
  cursor: string | null
}

export interface ManyToManyCounts {
  counts: { subject: string; total: number; distinct: number }[]
  cursor: string | null
}

/** Second links are read from the records themselves, so each request has a budget. */
const MAX_RECORDS_PER_PAGE = 2000
const MAX_LINKS_TO_COUNT = 10_000

export function linkingRecord({ recordId, uri }: LinkRow): LinkingRecord {
  const [, , did = '', collection = '', rkey = ''] = uri.split('/')
  return { recordId, uri, did, collection, rkey }
}

function secondLinks(db: Database, asked: ManyToManyQuery): (row: LinkRow) => string[] {
  const wanted = new Set(asked.otherSubjects?.map((other) => normalizeLink(other.trim()) ?? other))
  return ({ recordId }) => {
    const record = readRecord(db, recordId)
    return (isLive(record) ? extractLinks(contentOf(record)) : [])
      .filter(({ path }) => path === asked.pathToOther)
      .map(({ target }) => target)
      .filter((target) => wanted.size === 0 || wanted.has(target))
  }
}

export function manyToMany(db: Database, asked: ManyToManyQuery): ManyToManyPage {
  const start = placeOf(asked, 'asc')
  const rows = new GroupReader(db, asked, asked.dids).rows(
    start.at,
    'asc',
    MAX_RECORDS_PER_PAGE + 1,
  )
  const [unread] = rows.splice(MAX_RECORDS_PER_PAGE)
  const othersOf = secondLinks(db, asked)
  const { items, cursor } = fillPage(rows, start, limitOf(asked), (row) =>
    othersOf(row).map((otherSubject) => ({ linkRecord: linkingRecord(row), otherSubject })),
  )
  return { items, cursor: cursor ?? cursorAt(unread?.seq) }
}

export function manyToManyCounts(db: Database, asked: ManyToManyQuery): ManyToManyCounts {
  const [start, limit] = [placeOf(asked, 'asc'), limitOf(asked)]
  const reader = new GroupReader(db, asked, asked.dids)
  if (reader.total() > MAX_LINKS_TO_COUNT) {
    throw new LinkQueryError(
      `The subject has more than ${MAX_LINKS_TO_COUNT} links to group. Filter them by DID.`,
    )
  }
  const othersOf = secondLinks(db, asked)
  const groups = new Map<string, { total: number; dids: Set<string> }>()
  for (const row of reader.rows(0, 'asc', MAX_LINKS_TO_COUNT)) {
    const [subject] = othersOf(row)
    if (subject === undefined) continue
    const { total = 0, dids = new Set<string>() } = groups.get(subject) ?? {}
    groups.set(subject, { total: total + row.repeats, dids: dids.add(didOfRow(row)) })
  }
  const ordered = Array.from(groups, ([subject, { total, dids }]) => ({
    id: findTarget(db, subject),
    count: { subject, total, distinct: dids.size },
  }))
    .filter(({ id }) => id >= start.at)
    .sort((a, b) => a.id - b.id)
  const counts = ordered.slice(0, limit).map(({ count }) => count)
  return { counts, cursor: cursorAt(ordered[limit]?.id) }
}
