import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  fetchLatestRev,
  fetchRecord,
  fetchRepoStatus,
  parseRecordUri,
  type Repository,
  readRepository,
  recordUri,
} from '@atbb/atproto'
import { type Params, statement } from '@atbb/db'
import { readAccount } from '../store/accounts.ts'
import type { IndexEvent, Outcome, PutEvent } from '../types.ts'
import { type ServiceContext, untilAborted } from './context.ts'

export interface Reconciled {
  added: number
  updated: number
  removed: number
}

export interface RepositoryRead extends Reconciled {
  did: string
  /** How many of its records the index now holds. */
  records: number
}

/** Differences wait for the end of the read, so that a failure changes nothing, up to this size. */
const MAX_HELD_BYTES = 8 * 2 ** 20
const SWEEP_PAGE = 2000

const selectVersion = statement((q, $: Params<{ uri: string }>) =>
  q
    .selectFrom('uri')
    .innerJoin('record', 'record.id', 'uri.id')
    .select(['record.id', 'cid'])
    .where('value', '=', $('uri')),
)

const selectNextCollection = statement((q, $: Params<{ accountId: number; after: string }>) =>
  q
    .selectFrom('record')
    .select(({ fn }) => fn.min<string | null>('collection').as('collection'))
    .where('accountId', '=', $('accountId'))
    .where('collection', '>', $('after')),
)

// Tombstones have `seq` 0, and so are never in the range.
const selectLive = statement(
  (q, $: Params<{ accountId: number; collection: string; after: number }>) =>
    q
      .selectFrom('record')
      .select(['id', 'seq', 'rkey', 'rev'])
      .where('accountId', '=', $('accountId'))
      .where('collection', '=', $('collection'))
      .where('seq', '>', $('after'))
      .orderBy('seq')
      .limit(SWEEP_PAGE),
)

function countApplied(outcomes: Outcome[]): number {
  return outcomes.filter(({ status }) => status === 'applied').length
}

/** Applies what is new or different, and returns the ids of the stored records that were listed. */
async function applyListed(
  { indexer, writer, signal }: ServiceContext,
  { rev, records }: Repository,
  read: RepositoryRead,
): Promise<Set<number>> {
  const { did } = read
  const listed = new Set<number>()
  const added: PutEvent[] = []
  const updated: PutEvent[] = []
  let heldBytes = 0
  const flush = async (): Promise<void> => {
    heldBytes = 0
    if (added.length > 0) read.added += countApplied(await writer.apply(added.splice(0)))
    if (updated.length > 0) read.updated += countApplied(await writer.apply(updated.splice(0)))
  }
  const listing = records[Symbol.asyncIterator]()
  for (;;) {
    const next = await untilAborted(listing.next(), signal)
    if (next.done) break
    const { collection, rkey, cid, value } = next.value
    const stored = indexer.db.get(selectVersion, { uri: recordUri(did, collection, rkey) })
    if (stored?.cid) listed.add(stored.id)
    if (stored?.cid === cid) continue
    const held = stored?.cid ? updated : added
    held.push({ kind: 'snapshot', did, collection, rkey, rev, cid, record: value })
    heldBytes += roughSize(value)
    if (heldBytes > MAX_HELD_BYTES) await flush()
  }
  await flush()
  return listed
}

function roughSize(value: unknown): number {
  try {
    return JSON.stringify(value).length
  } catch {
    // It nests too deeply even to measure. `apply` refuses it.
    return MAX_HELD_BYTES
  }
}

/** Deletes what the repository no longer lists, but nothing that is as new as the listing. */
async function sweep(
  { indexer, writer, signal }: ServiceContext,
  { did, rev, listed }: { did: string; rev: string; listed: Set<number> },
): Promise<number> {
  const { db } = indexer
  const accountId = readAccount(db, did)?.id ?? 0
  const nextCollection = (after: string): string | null | undefined =>
    db.get(selectNextCollection, { accountId, after })?.collection
  let removed = 0
  for (let name = nextCollection(''); name; name = nextCollection(name)) {
    const collection = name
    for (let after: number | undefined = 0; after !== undefined; ) {
      const rows: { id: number; seq: number; rkey: string; rev: string }[] = db.all(selectLive, {
        accountId,
        collection,
        after,
      })
      const deletes = rows
        .filter((row) => row.rev < rev && !listed.has(row.id))
        .map(({ rkey }): IndexEvent => ({ kind: 'delete', did, collection, rkey, rev }))
      if (deletes.length > 0) removed += countApplied(await writer.apply(deletes))
      after = rows[SWEEP_PAGE - 1]?.seq
      await nextTurn()
      signal.throwIfAborted()
    }
  }
  return removed
}

/** Brings the index into line with one account's status and repository. */
export async function reconcileRepository(
  context: ServiceContext,
  did: string,
): Promise<RepositoryRead> {
  const { indexer, network, writer, signal } = context
  const read = { did, added: 0, updated: 0, removed: 0, records: 0 }
  const startedAt = indexer.now()
  // The answer outranks what the stream said before, even by a clock that is ahead of ours.
  const time = Math.max(startedAt, readAccount(indexer.db, did)?.statusAt ?? 0)
  const { active, status } = await untilAborted(fetchRepoStatus(network, did), signal)
  const account = readAccount(indexer.db, did)
  const isNews = Boolean(account?.active) !== active || (!active && account?.status !== status)
  if (account && isNews) {
    await writer.apply([{ kind: 'account', did, active, status, time, confirmed: true }])
  }
  if (!active) return read
  const { collections } = indexer
  const repository = await untilAborted(readRepository(network, did, { collections }), signal)
  const listed = await applyListed(context, repository, read)
  read.removed = await sweep(context, { did, rev: repository.rev, listed })
  read.records = listed.size + read.added
  await writer.write(() => indexer.markRead(did, startedAt))
  return read
}

/** Brings the index into line with one record, as its PDS has it now. */
export async function reconcileRecord(context: ServiceContext, uri: string): Promise<Outcome> {
  const { indexer, network, writer, signal } = context
  const path = parseRecordUri(uri)
  if (!path) return { status: 'refused', reason: 'The address is not the AT-URI of a record' }
  if (!indexer.indexes(path.collection)) return { status: 'ignored' }
  // An absence has no rev of its own, so one is read first in case it comes to a delete.
  const isHeld = Boolean(indexer.db.get(selectVersion, { uri })?.cid)
  const rev = isHeld ? await untilAborted(fetchLatestRev(network, path.did), signal) : undefined
  const found = await untilAborted(fetchRecord(network, path), signal)
  const events: IndexEvent[] = []
  if (found) {
    events.push({ kind: 'snapshot', ...path, rev: found.rev, cid: found.cid, record: found.value })
  } else if (rev) events.push({ kind: 'delete', ...path, rev })
  return (await writer.apply(events))[0] ?? { status: 'ignored' }
}
