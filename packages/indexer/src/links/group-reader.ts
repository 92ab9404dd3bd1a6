import { type Database, itemsOf, type Params, query, type Statement, statement } from '@atbb/db'
import { sql } from 'kysely'
import { findUri } from '../store/uris.ts'
import { normalizeLink } from './normalize.ts'
import { LinkQueryError } from './paging.ts'
import { findPath, type LinkSource } from './paths.ts'
import { countGroup, inGroup, type LinkGroup, readTally } from './tallies.ts'

export interface LinkQuery extends LinkSource {
  target: string
}

export interface LinkRow {
  seq: number
  repeats: number
  recordId: number
  uri: string
}

export type Order = 'asc' | 'desc'

/** `from` is inclusive. */
type Range = LinkGroup & { from: number; limit: number }

const MAX_DIDS_IN_FILTER = 500
/** No `uri` or `linkPath` row has this id. */
const UNKNOWN = 0

function bothWays<Values>(
  build: (order: Order, from: '>=' | '<=') => Statement<Values, LinkRow>,
): Record<Order, Statement<Values, LinkRow>> {
  return { asc: build('asc', '>='), desc: build('desc', '<=') }
}

const selectLinks = bothWays((order, from) =>
  statement((q, $: Params<Range>) =>
    q
      .selectFrom('link')
      .innerJoin('uri', 'uri.id', 'recordId')
      .select(['seq', 'repeats', 'recordId', 'uri.value as uri'])
      .where(inGroup($))
      .where('seq', from, $('from'))
      .orderBy('seq', order)
      .limit($('limit')),
  ),
)

// Starts from the author's records, so that the cost does not follow the target's links.
const selectLinksBy = bothWays((order, from) =>
  statement((q, $: Params<Range & { accountId: number; collection: string }>) =>
    q
      .selectFrom('record')
      .crossJoin('link')
      .crossJoin('uri')
      .select(['link.seq', 'repeats', 'recordId', 'uri.value as uri'])
      .where('record.accountId', '=', $('accountId'))
      .where('collection', '=', $('collection'))
      .where('record.seq', from, $('from'))
      .where(inGroup($))
      .whereRef('link.seq', '=', sql`+record.seq`)
      .whereRef('uri.id', '=', 'recordId')
      .orderBy('record.seq', order)
      .limit($('limit')),
  ),
)

const accountIds = query.selectFrom('account').select('id')

const selectShares = statement((q, $: Params<LinkGroup & { dids: string }>) =>
  q
    .selectFrom('linker')
    .select(['accountId', 'links'])
    .where(inGroup($))
    .where('accountId', 'in', accountIds.where('did', 'in', itemsOf<string>($('dids')))),
)

const selectTalliedDids = statement((q, $: Params<Range>) =>
  q
    .selectFrom('linker')
    .innerJoin('account', 'account.id', 'accountId')
    .select(['did', 'firstSeq as seq'])
    .where(inGroup($))
    .where('firstSeq', '<=', $('from'))
    .orderBy('firstSeq', 'desc')
    .limit($('limit')),
)

export function findTarget(db: Database, target: string): number {
  return findUri(db, normalizeLink(target.trim()) ?? target) ?? UNKNOWN
}

export function readLinks(db: Database, range: Range, order: Order): LinkRow[] {
  return db.all(selectLinks[order], range)
}

export function didOfRow({ uri }: LinkRow): string {
  return uri.split('/', 3)[2] ?? ''
}

/** Reads the links to one target from one path, of everyone or of some authors. */
export class GroupReader {
  readonly group: LinkGroup
  readonly #db: Database
  readonly #collection: string
  readonly #dids: string[]

  constructor(db: Database, { target, collection, path }: LinkQuery, dids: string[] = []) {
    if (dids.length > MAX_DIDS_IN_FILTER) {
      throw new LinkQueryError(`A filter may name at most ${MAX_DIDS_IN_FILTER} DIDs.`)
    }
    const pathId = findPath(db, { collection, path }) ?? UNKNOWN
    this.group = { targetId: findTarget(db, target), pathId }
    this.#db = db
    this.#collection = collection
    this.#dids = dids.map((did) => did.trim())
  }

  total(): number {
    if (this.#dids.length === 0) return countGroup(this.#db, this.group).links
    const shares = this.#isTallied()
      ? this.#shares().map(({ links }) => links)
      : this.#few().map(({ repeats }) => repeats)
    return shares.reduce((sum, links) => sum + links, 0)
  }

  rows(from: number, order: Order, limit: number): LinkRow[] {
    const range = { ...this.group, from, limit }
    if (this.#dids.length === 0) return readLinks(this.#db, range, order)
    const sign = order === 'asc' ? 1 : -1
    const collection = this.#collection
    const rows = this.#isTallied()
      ? this.#shares().flatMap(({ accountId }) =>
          this.#db.all(selectLinksBy[order], { ...range, accountId, collection }),
        )
      : this.#few().filter(({ seq }) => sign * (seq - from) >= 0)
    return rows.sort((a, b) => sign * (a.seq - b.seq)).slice(0, limit)
  }

  /** Authors by their earliest link, newest first. */
  authors(from: number, limit: number): { did: string; seq: number }[] {
    if (this.#isTallied()) return this.#db.all(selectTalliedDids, { ...this.group, from, limit })
    const earliest = new Map(this.#few().map((row) => [didOfRow(row), row.seq]))
    return Array.from(earliest, ([did, seq]) => ({ did, seq }))
      .filter(({ seq }) => seq <= from)
      .sort((a, b) => b.seq - a.seq)
      .slice(0, limit)
  }

  #isTallied(): boolean {
    return readTally(this.#db, this.group) !== undefined
  }

  #shares(): { accountId: number; links: number }[] {
    return this.#db.all(selectShares, { ...this.group, dids: JSON.stringify(this.#dids) })
  }

  /** The whole of a group that is too small for a tally, newest first. */
  #few(): LinkRow[] {
    const all = { ...this.group, from: Number.MAX_SAFE_INTEGER, limit: -1 }
    const rows = readLinks(this.#db, all, 'desc')
    return this.#dids.length === 0 ? rows : rows.filter((row) => this.#dids.includes(didOfRow(row)))
  }
}
