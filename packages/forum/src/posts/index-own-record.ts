import { classifyError, fetchRecord, parseRecordUri, type RecordPath } from '@atbb/atproto'
import type { Outcome, StoredRecord } from '@atbb/indexer'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, valueAtPath } from '../core/records.ts'
import { ensureMember, type Viewer } from '../members/viewer.ts'
import { explainState } from '../visibility/reveal.ts'
import { storedRecord } from './member-records.ts'
import { postHref } from './names.ts'
import { ensureKind, type PostKind } from './post-address.ts'
import { placeOfPost } from './topic-views.ts'
import { votesOn } from './vote-tally.ts'

export type RecordKind = PostKind | 'vote'

export interface Indexed {
  uri: string
  cid?: string
  /** A held post waits for a moderator. */
  state: 'visible' | 'held' | 'deleted'
  href?: string
}

function pathOf(viewer: Viewer, uri: string, kind: RecordKind | undefined): RecordPath {
  const path = parseRecordUri(uri)
  if (!path) throw new ForumError('invalid', "That is not a record's AT-URI, with a DID in it.")
  if (path.did !== viewer.did)
    throw new ForumError('forbidden', 'You can have only your own records indexed.')
  const wanted: string[] = kind
    ? [kind === 'vote' ? COLLECTIONS.vote : COLLECTIONS.post]
    : [COLLECTIONS.post, COLLECTIONS.vote]
  if (wanted.includes(path.collection)) return path
  throw new ForumError('invalid', `The record must be a ${wanted.join(' or a ')}.`)
}

async function fromPds<Result>(read: Promise<Result>): Promise<Result> {
  try {
    return await read
  } catch (cause) {
    const { kind, retryAfterMs } = classifyError(cause)
    if (kind === 'inactive') throw new ForumError('forbidden', 'Your account is not active.')
    const message = 'The record could not be read from your PDS. Try again shortly.'
    throw new ForumError('unavailable', message, { cause, retryAfterMs })
  }
}

async function indexDeletion(forum: Forum, uri: string): Promise<Indexed> {
  if (storedRecord(forum, uri)) await fromPds(forum.service.fetchAndApply(uri))
  // The stream may have told of the deletion first.
  if (forum.indexer.idOf(uri) !== undefined) return { uri, state: 'deleted' }
  throw new ForumError('notFound', 'Your PDS has no such record. Write it there first.')
}

function refusalOf(forum: Forum, outcome?: Outcome): ForumError {
  if (outcome?.status === 'refused') return new ForumError('invalid', `${outcome.reason}.`)
  return new ForumError('invalid', `The record must name this forum: ${forum.uri}`)
}

function postResult(forum: Forum, { id, uri, cid }: StoredRecord): Indexed {
  const state = placeOfPost(forum, id)?.state ?? 'orphan'
  if (state === 'visible' || state === 'held') return { uri, cid, state, href: postHref(uri) }
  const kind = state === 'orphan' ? 'invalid' : 'forbidden'
  throw new ForumError(kind, `The post does not show. ${explainState(state)}`)
}

function voteResult(forum: Forum, { id, uri, cid, accountId, value }: StoredRecord): Indexed {
  const subject = placeOfPost(forum, String(valueAtPath(value, 'subject', 'uri')))
  if (subject?.state !== 'visible')
    throw new ForumError('invalid', 'The post that this votes on is not on the forum.')
  const votes = votesOn(forum.db, { voterId: accountId, subjectId: subject.id })
  if (votes.find((vote) => vote.id === id)?.eligible) return { uri, cid, state: 'visible' }
  throw new ForumError('forbidden', 'The vote does not count: it was cast during a ban.')
}

/** Indexes a record of the viewer's as their PDS has it now, or says why the rules keep it out. */
export async function indexOwnRecord(
  forum: Forum,
  viewer: Viewer,
  uri: string,
  kind?: RecordKind,
): Promise<Indexed> {
  const path = pathOf(viewer, uri, kind)
  if (viewer.did !== forum.did) ensureMember(viewer)
  const found = await fromPds(fetchRecord(forum.network, path))
  if (!found) return indexDeletion(forum, uri)
  const { cid, rev, value: record } = found
  if (kind && kind !== 'vote') ensureKind(record.reply === undefined, kind)
  // It arrives now. Read as a snapshot it would be judged by its own date, which can be before a lock.
  const action = storedRecord(forum, uri) ? 'update' : 'create'
  const [outcome] = forum.indexer.apply([
    { kind: action, ...path, rev, cid, record, time: forum.now() },
  ])
  const stored = storedRecord(forum, uri)
  if (!stored || outcome?.status === 'refused') throw refusalOf(forum, outcome)
  return path.collection === COLLECTIONS.vote
    ? voteResult(forum, stored)
    : postResult(forum, stored)
}
