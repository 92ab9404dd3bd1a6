import { fetchLatestRev, messageOf, recordUri, tidTime } from '@atbb/atproto'
import { type Database, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS } from '../core/records.ts'
import { deleteWrite, OLDEST_REV } from './outbox.ts'

export interface UnsentWrite {
  id: number
  collection: string
  rkey: string
  /** Both are null for a deletion. */
  cid: string | null
  json: string | null
  queuedAt: number
}

export interface RestoreReview {
  /** The records whose waiting writes will not be sent. */
  dropped: string[]
  /** Why the forum's repository could not be read. */
  unreachable?: string
}

const selectUnsent = statement((q) =>
  q
    .selectFrom('outbox')
    .select(['id', 'collection', 'rkey', 'cid', 'json', 'queuedAt'])
    .where('abandoned', '=', 0)
    .orderBy('id'),
)

export function unsentWrites(db: Database): UnsentWrite[] {
  return db.all(selectUnsent)
}

/**
 * Writes are delivered in order. So if the repository has not changed since the last of them was
 * queued, no later decision is there. Otherwise only moderation actions are safe to send again:
 * they are never replaced, and their keys order them.
 */
async function mayBeSuperseded(forum: Forum, writes: UnsentWrite[]): Promise<UnsentWrite[]> {
  const newest = writes.at(-1)
  if (!newest) return []
  const rev = await fetchLatestRev(forum.network, forum.did).catch(() => undefined)
  if (rev && tidTime(rev) < newest.queuedAt) return []
  return writes.filter(({ collection }) => collection !== COLLECTIONS.modAction)
}

/**
 * Readies a restored database, before its forum starts. `carried` is what the replaced database
 * had yet to deliver, which is the latest word on those records.
 */
export async function reviewRestored(forum: Forum, carried: UnsentWrite[]): Promise<RestoreReview> {
  const { db, did, indexer, outbox } = forum
  const uriOf = ({ collection, rkey }: UnsentWrite): string => recordUri(did, collection, rkey)
  const doubtful = await mayBeSuperseded(forum, unsentWrites(db))
  db.transaction(() => {
    for (const write of doubtful) {
      db.run(deleteWrite, { id: write.id })
      indexer.settle(uriOf(write), write.cid, OLDEST_REV)
    }
    for (const { collection, rkey, json } of carried) {
      if (json === null) outbox.delete(collection, rkey)
      else outbox.put(collection, rkey, JSON.parse(json))
    }
    // Queues the read below, in case it fails.
    indexer.apply([{ kind: 'sync', did }])
  })
  const dropped = [...new Set(doubtful.map(uriOf)).difference(new Set(carried.map(uriOf)))]
  try {
    // Before the stream brings members' posts again: the posting limit would hide anew one that a
    // moderator has let through since.
    await forum.service.reconcile(did)
    return { dropped }
  } catch (error) {
    return { dropped, unreachable: messageOf(error) }
  }
}
