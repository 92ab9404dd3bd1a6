import { type Database, type InboxEntryTable, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { RecordRow } from '../store/records.ts'
import type { FoundLink } from './extract.ts'
import { didOfLink } from './normalize.ts'

export type Notification = Omit<InboxEntryTable, 'inboxId'>

export interface NotificationQuery {
  did: string
  /** Every collection by default. */
  collections?: string[]
  limit?: number
  /** The last notification of the page before. */
  after?: Pick<Notification, 'rkey' | 'uri'>
}

/** Sorts after every record key and collection. */
const LAST = '\x7f'

const selectAny = statement((q) => q.selectFrom('inbox').select('id').limit(1))

const selectInbox = statement((q, $: Params<{ did: string }>) =>
  q.selectFrom('inbox').select('id').where('did', '=', $('did')),
)

const insertInbox = statement((q, $: Params<{ did: string }>) =>
  q.insertInto('inbox').values({ did: $('did') }),
)

// '0' follows '/', so the range is every URI inside the repository.
const fillInbox = statement(
  (_, $: Params<{ inboxId: number; did: string; root: string }>) => sql`
    insert or ignore into inboxEntry (inboxId, collection, rkey, uri, recordId)
    select ${$('inboxId')}, record.collection, record.rkey, source.value, record.id
    from uri target
    cross join link on link.targetId = target.id
    cross join record on record.id = link.recordId
    cross join uri source on source.id = record.id
    where link.accountId is not (select id from account where did = ${$('did')})
      and (target.value in (${$('did')}, ${$('root')})
        or (target.value >= ${$('root')} || '/' and target.value < ${$('root')} || '0'))`,
)

const insertEntry = statement((q, $: Params<InboxEntryTable>) =>
  q.replaceInto('inboxEntry').values({
    inboxId: $('inboxId'),
    collection: $('collection'),
    rkey: $('rkey'),
    uri: $('uri'),
    recordId: $('recordId'),
  }),
)

const removeEntry = statement((q, $: Params<InboxEntryTable>) =>
  q
    .deleteFrom('inboxEntry')
    .where('inboxId', '=', $('inboxId'))
    .where('collection', '=', $('collection'))
    .where('rkey', '=', $('rkey'))
    .where('uri', '=', $('uri')),
)

const selectNextCollection = statement((q, $: Params<{ inboxId: number; after: string }>) =>
  q
    .selectFrom('inboxEntry')
    .select('collection')
    .where('inboxId', '=', $('inboxId'))
    .where('collection', '>', $('after'))
    .orderBy('collection')
    .limit(1),
)

const selectPage = statement(
  (q, $: Params<Omit<InboxEntryTable, 'recordId'> & { limit: number }>) =>
    q
      .selectFrom('inboxEntry')
      .select(['recordId', 'uri', 'collection', 'rkey'])
      .where('inboxId', '=', $('inboxId'))
      .where('collection', '=', $('collection'))
      .where(sql<boolean>`(rkey, uri) < (${$('rkey')}, ${$('uri')})`)
      .orderBy('rkey', 'desc')
      .orderBy('uri', 'desc')
      .limit($('limit')),
)

/** The DIDs that a record notifies: those that it links to, or into, other than its author's. */
export function notifiedDids(author: string, links: FoundLink[]): Set<string> {
  const dids = new Set<string>()
  for (const { target } of links) {
    const did = didOfLink(target)
    if (did !== undefined && did !== author) dids.add(did)
  }
  return dids
}

/** Keeps open inboxes current. An account that never asks for one costs nothing. */
export class InboxWriter {
  readonly #db: Database
  #anyOpen: boolean | undefined

  constructor(db: Database) {
    this.#db = db
  }

  add(row: RecordRow, links: FoundLink[]): void {
    for (const entry of this.#entries(row, links)) this.#db.run(insertEntry, entry)
  }

  remove(row: RecordRow, links: FoundLink[]): void {
    for (const entry of this.#entries(row, links)) this.#db.run(removeEntry, entry)
  }

  #entries({ id, did, uri, collection, rkey }: RecordRow, links: FoundLink[]): InboxEntryTable[] {
    this.#anyOpen ??= this.#db.get(selectAny) !== undefined
    if (!this.#anyOpen) return []
    return [...notifiedDids(did, links)].flatMap((owner) => {
      const inbox = this.#db.get(selectInbox, { did: owner })
      return inbox ? [{ inboxId: inbox.id, collection, rkey, uri, recordId: id }] : []
    })
  }
}

function openInbox(db: Database, did: string): number {
  return db.transaction(() => {
    const opened = db.get(selectInbox, { did })
    if (opened) return opened.id
    const inboxId = Number(db.run(insertInbox, { did }).lastInsertRowid)
    db.run(fillInbox, { inboxId, did, root: `at://${did}` })
    return inboxId
  })
}

function* collectionsIn(db: Database, inboxId: number): Generator<string> {
  let row = db.get(selectNextCollection, { inboxId, after: '' })
  while (row) {
    yield row.collection
    row = db.get(selectNextCollection, { inboxId, after: row.collection })
  }
}

function newestFirst(a: Notification, b: Notification): number {
  return (a.rkey === b.rkey ? a.uri < b.uri : a.rkey < b.rkey) ? 1 : -1
}

export function readInbox(db: Database, asked: NotificationQuery, limit: number): Notification[] {
  const { did, collections, after } = asked
  const inboxId = db.get(selectInbox, { did })?.id ?? openInbox(db, did)
  const page = { inboxId, rkey: after?.rkey ?? LAST, uri: after?.uri ?? LAST, limit }
  return [...new Set(collections ?? collectionsIn(db, inboxId))]
    .flatMap((collection) => db.all(selectPage, { ...page, collection }))
    .sort(newestFirst)
    .slice(0, limit)
}
