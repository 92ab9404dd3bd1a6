import { type Database, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { StoredRecord } from '../types.ts'
import { extractLinks } from './extract.ts'
import { findTarget, GroupReader, type LinkQuery, readLinks } from './group-reader.ts'
import { type Notification, type NotificationQuery, notifiedDids, readInbox } from './inbox.ts'
import {
  type LinkingRecord,
  linkingRecord,
  type ManyToManyCounts,
  type ManyToManyPage,
  type ManyToManyQuery,
  manyToMany,
  manyToManyCounts,
} from './many-to-many.ts'
import { cursorAt, fillPage, limitOf, type Paging, placeOf } from './paging.ts'
import { countGroup, type LinkGroup } from './tallies.ts'

export interface LinkCount {
  records: number
  distinctDids: number
}

export interface BacklinksQuery extends LinkQuery, Paging {
  /** Only the links of these authors. */
  dids?: string[]
  /** Oldest first. */
  reverse?: boolean
}

export interface RecordsPage {
  records: LinkingRecord[]
  cursor: string | null
}

const MAX_PATHS_PER_TARGET = 200

// Hops from one path to the next, over however many links lie between.
const selectPaths = statement(
  (_, $: Params<{ targetId: number }>) =>
    sql<{ pathId: number; collection: string; path: string }>`
      with recursive used (pathId) as (
        select min(pathId) from link where targetId = ${$('targetId')}
        union all
        select (select min(pathId) from link where targetId = ${$('targetId')} and pathId > used.pathId)
        from used where used.pathId is not null
        limit ${sql.lit(MAX_PATHS_PER_TARGET)}
      )
      select pathId, collection, path from used cross join linkPath on linkPath.id = pathId`,
)

/**
 * Who links to what, among the visible records. Targets are normalised as stored ones are, paths
 * have their leading dot, and a bad limit or cursor throws a `LinkQueryError`.
 */
export class Links {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  count(asked: LinkQuery): LinkCount {
    return this.#count(new GroupReader(this.#db, asked).group)
  }

  /** The counts for every collection and path that links to a target. */
  all(target: string): Record<string, Record<string, LinkCount>> {
    const targetId = findTarget(this.#db, target)
    const counts: Record<string, Record<string, LinkCount>> = {}
    for (const { pathId, collection, path } of this.#db.all(selectPaths, { targetId })) {
      counts[collection] = { ...counts[collection], [path]: this.#count({ targetId, pathId }) }
    }
    return counts
  }

  /** Newest first. A record that repeats the link is listed each time. */
  backlinks(asked: BacklinksQuery): RecordsPage & { total: number } {
    const order = asked.reverse ? 'asc' : 'desc'
    const [start, limit] = [placeOf(asked, order), limitOf(asked)]
    const reader = new GroupReader(this.#db, asked, asked.dids)
    // One more for the cursor, and one in case an earlier page used up the first.
    const rows = reader.rows(start.at, order, limit + 2)
    const { items, cursor } = fillPage(rows, start, limit, (row) =>
      Array.from({ length: row.repeats }, () => linkingRecord(row)),
    )
    return { total: reader.total(), records: items, cursor }
  }

  /** Authors by their earliest surviving link, newest first. */
  linkingDids(asked: LinkQuery & Paging): { total: number; dids: string[]; cursor: string | null } {
    const limit = limitOf(asked)
    const reader = new GroupReader(this.#db, asked)
    const authors = reader.authors(placeOf(asked, 'desc').at, limit + 1)
    return {
      total: this.#count(reader.group).distinctDids,
      dids: authors.slice(0, limit).map(({ did }) => did),
      cursor: cursorAt(authors[limit]?.seq),
    }
  }

  /** Each record that links to a target, once, newest first: from any path, or those named. */
  recordsLinkingTo(asked: Partial<LinkQuery> & { target: string } & Paging): RecordsPage {
    const limit = limitOf(asked)
    const targetId = findTarget(this.#db, asked.target)
    const range = { targetId, from: placeOf(asked, 'desc').at, limit: limit + 1 }
    const found = this.#db
      .all(selectPaths, { targetId })
      .filter(({ collection }) => collection === (asked.collection ?? collection))
      .filter(({ path }) => path === (asked.path ?? path))
      .flatMap(({ pathId }) => readLinks(this.#db, { ...range, pathId }, 'desc'))
    const rows = [...new Map(found.map((row) => [row.seq, row])).values()]
    rows.sort((a, b) => b.seq - a.seq)
    return { records: rows.slice(0, limit).map(linkingRecord), cursor: cursorAt(rows[limit]?.seq) }
  }

  /** The second links of the records that link to a target, oldest first. */
  manyToMany(asked: ManyToManyQuery): ManyToManyPage {
    return manyToMany(this.#db, asked)
  }

  /** Those records, grouped by their first second link. */
  manyToManyCounts(asked: ManyToManyQuery): ManyToManyCounts {
    return manyToManyCounts(this.#db, asked)
  }

  /**
   * Others' records that link to a DID or to its records, by rkey and then URI, descending.
   * The first call for a DID writes its index, so call it only for a verified viewer.
   */
  notifications(asked: NotificationQuery): Notification[] {
    return readInbox(this.#db, asked, limitOf(asked))
  }

  /** Whose notifications a record is among. */
  notifiedBy({ did, value }: Pick<StoredRecord, 'did' | 'value'>): Set<string> {
    return notifiedDids(did, extractLinks(value))
  }

  #count(group: LinkGroup): LinkCount {
    const { links, accounts } = countGroup(this.#db, group)
    return { records: links, distinctDids: accounts }
  }
}
