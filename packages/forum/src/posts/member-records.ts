import {
  cidForRecord,
  classifyError,
  fetchLatestRev,
  parseRecordUri,
  type RepoWriter,
  recordUri,
  type WriteResult,
} from '@atbb/atproto'
import type { RecordValue, StoredRecord } from '@atbb/indexer'
import { space, validateRecord } from '@atbb/lexicon'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, type StrongRef } from '../core/records.ts'
import { type Actor, atOwnPds } from '../members/actor.ts'
import { memberCollections } from '../members/oauth.ts'
import { ensureMember, type Viewer } from '../members/viewer.ts'
import { findBoard } from '../structure/model.ts'
import { faultInShape, placeOf, postRecords } from './post-record.ts'
import { ensureMayEdit, ensureMayPost } from './posting-rights.ts'
import { placeOfPost } from './topic-views.ts'

export interface RecordWrite {
  action: 'create' | 'update'
  collection: string
  rkey: string
  record: RecordValue
}

export function storedRecord(forum: Forum, uri: string): StoredRecord | undefined {
  const id = forum.indexer.idOf(uri)
  return id === undefined ? undefined : forum.indexer.record(id)
}

function ensureForThisForum(forum: Forum, record: { forum: { forum: { uri: string } } }): void {
  if (record.forum.forum.uri !== forum.uri)
    throw new ForumError('invalid', `The record must name this forum: ${forum.uri}`)
}

function checkPost(
  forum: Forum,
  viewer: Viewer,
  record: RecordValue,
  before: StoredRecord | undefined,
): void {
  const { value: post, reason } = postRecords.validate(record)
  if (reason !== undefined) throw new ForumError('invalid', reason)
  ensureForThisForum(forum, post)
  const fault = faultInShape(post)
  if (fault) throw new ForumError('invalid', `${fault}.`)
  if (before) {
    if (placeOf(post) !== placeOf(postRecords.read(before.value)))
      throw new ForumError('invalid', 'An edit cannot move a post.')
    ensureMayEdit(forum, viewer, placeOfPost(forum, before.id)?.topicId ?? before.id)
  } else if (post.reply) {
    const topicId = forum.indexer.idOf(post.reply.root.uri)
    if (topicId === undefined || placeOfPost(forum, post.reply.parent.uri)?.topicId !== topicId) {
      throw new ForumError('notFound', 'The post that this answers is not in that topic.')
    }
    ensureMayPost(forum, viewer, { topicId })
  } else {
    const board = findBoard(forum.structure(), post.board?.board.uri ?? '')
    if (!board) throw new ForumError('notFound', 'There is no such board.')
    ensureMayPost(forum, viewer, { board })
  }
}

function checkVote(forum: Forum, record: RecordValue): void {
  const { value: vote, reason } = validateRecord(space.atbb.vote.main, record)
  if (reason !== undefined) throw new ForumError('invalid', reason)
  ensureForThisForum(forum, vote)
  if (placeOfPost(forum, vote.subject.uri)?.state !== 'visible')
    throw new ForumError('notFound', 'That post is not on the forum.')
}

function ensureMembersWrite(forum: Forum, collection: string, uri: string): void {
  if (!memberCollections(forum).includes(collection))
    throw new ForumError('forbidden', `Members do not write ${collection} here.`)
  if (!parseRecordUri(uri)) throw new ForumError('invalid', 'That is not a valid record key.')
}

/** An earlier try may have reached the PDS although its answer never came back. */
async function createOnce(
  forum: Forum,
  writer: RepoWriter,
  { collection, rkey, record }: RecordWrite,
): Promise<WriteResult & { value?: RecordValue }> {
  try {
    return await writer.createRecord(collection, rkey, record)
  } catch (error) {
    if (classifyError(error).kind !== 'conflict') throw error
    const rev = await fetchLatestRev(forum.network, writer.did)
    const existing = await writer.getRecord(collection, rkey)
    const undated = (value: RecordValue): string => cidForRecord({ ...value, createdAt: null })
    if (!existing || undated(existing.value) !== undated(record)) throw error
    return { ...existing, rev }
  }
}

/** Checks a record against the forum's rules, writes it to the actor's PDS, and indexes it at once. */
export async function writeRecord(
  forum: Forum,
  actor: Actor,
  write: RecordWrite,
): Promise<StrongRef> {
  const { viewer } = actor
  const { action, collection, rkey } = write
  const uri = recordUri(viewer.did, collection, rkey)
  const record = JSON.parse(JSON.stringify({ ...write.record, $type: collection }))
  ensureMembersWrite(forum, collection, uri)
  ensureMember(viewer)
  const before = action === 'update' ? storedRecord(forum, uri) : undefined
  if (action === 'update' && !before)
    throw new ForumError('notFound', 'There is no such record to change.')
  if (collection === COLLECTIONS.post) checkPost(forum, viewer, record, before)
  if (collection === COLLECTIONS.vote) checkVote(forum, record)
  const time = forum.now()
  const {
    cid,
    rev,
    value = record,
  } = await atOwnPds<WriteResult & { value?: RecordValue }>(actor, (writer) =>
    before
      ? writer.putRecord(collection, rkey, record)
      : createOnce(forum, writer, { ...write, record }),
  )
  const [outcome] = forum.indexer.apply([
    { kind: action, did: viewer.did, collection, rkey, rev, cid, record: value, time },
  ])
  if (outcome?.status === 'refused') throw new ForumError('invalid', outcome.reason)
  return { uri, cid }
}

/** Deletes one of the actor's own records. No ban or lock stands in the way: it is theirs. */
export async function deleteRecord(
  forum: Forum,
  actor: Actor,
  collection: string,
  rkey: string,
): Promise<void> {
  const { did } = actor.viewer
  ensureMembersWrite(forum, collection, recordUri(did, collection, rkey))
  const { rev } = await atOwnPds(actor, (writer) => writer.deleteRecord(collection, rkey))
  forum.indexer.apply([{ kind: 'delete', did, collection, rkey, rev, time: forum.now() }])
}
