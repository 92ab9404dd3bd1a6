import { hash } from 'node:crypto'
import { isTid, nextTid, parseRecordUri, recordUri, tidFrom, tidTime } from '@atbb/atproto'
import type { RecordValue, StoredRecord } from '@atbb/indexer'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf, type StrongRef } from '../core/records.ts'
import type { Actor } from '../members/actor.ts'
import { forumRef } from '../members/roster.ts'
import type { Viewer } from '../members/viewer.ts'
import { recordAction } from '../moderation/record-action.ts'
import { findBoard } from '../structure/model.ts'
import { standingOf } from '../visibility/standing.ts'
import { deleteRecord, storedRecord, writeRecord } from './member-records.ts'
import { type BodyInput, bodyFields, type HeadingInput, headingFields } from './post-input.ts'
import { findPost } from './post-views.ts'
import { topicById } from './topic-views.ts'

interface Submission {
  /** From `newSubmission`. Sending the same post twice under one submission makes one post. */
  submission?: string | undefined
}

export interface TopicInput extends BodyInput, HeadingInput, Submission {
  /** A slug or an AT-URI. */
  board: string
}

export interface ReplyInput extends BodyInput, Submission {
  /** The AT-URI of the topic or the reply that it answers. */
  parent: string
}

/** A token for a form to carry. */
export function newSubmission(): string {
  return nextTid()
}

/** The content is in the key too: a form sent again with other words must not lose them. */
function keyFor(submission: string | undefined, fields: RecordValue): string {
  if (!submission || !isTid(submission)) return nextTid()
  const digest = hash('sha256', JSON.stringify([submission, fields]), 'buffer')
  const micros = Math.floor(tidTime(submission)) * 1000 + (digest.readUInt16BE(0) % 1000)
  return tidFrom(micros, digest.readUInt16BE(2) % 1024)
}

function refOf({ uri, cid }: StrongRef): StrongRef {
  return { uri, cid }
}

function createPost(
  forum: Forum,
  actor: Actor,
  rkey: string,
  fields: RecordValue,
): Promise<StrongRef> | StrongRef {
  const earlier = storedRecord(forum, recordUri(actor.viewer.did, COLLECTIONS.post, rkey))
  if (earlier) return refOf(earlier)
  const record = {
    forum: { forum: forumRef(forum) },
    ...fields,
    createdAt: datetimeOf(forum.now()),
  }
  return writeRecord(forum, actor, { action: 'create', collection: COLLECTIONS.post, rkey, record })
}

export async function createTopic(
  forum: Forum,
  actor: Actor,
  input: TopicInput,
): Promise<StrongRef> {
  const board = findBoard(forum.structure(), input.board)
  if (!board) throw new ForumError('notFound', 'There is no such board.')
  const fields = {
    ...headingFields(input),
    ...bodyFields(forum, input),
    board: { board: refOf(board) },
  }
  return createPost(forum, actor, keyFor(input.submission, fields), fields)
}

export async function createReply(
  forum: Forum,
  actor: Actor,
  input: ReplyInput,
): Promise<StrongRef> {
  const parent = findPost(forum, input.parent)
  const topic = topicById(forum, parent?.topicId)
  if (!parent || !topic)
    throw new ForumError('notFound', 'The post that you are answering is no longer on the forum.')
  const body = bodyFields(forum, input)
  const rkey = keyFor(input.submission, { ...body, parent: parent.uri })
  return createPost(forum, actor, rkey, {
    ...body,
    reply: { root: refOf(topic), parent: refOf(parent) },
  })
}

function ownPost(forum: Forum, viewer: Viewer, uri: string): StoredRecord {
  const path = parseRecordUri(uri)
  if (path?.collection !== COLLECTIONS.post)
    throw new ForumError('invalid', "That is not a post's AT-URI.")
  if (path.did !== viewer.did)
    throw new ForumError('forbidden', 'Only its author can change a post.')
  const post = storedRecord(forum, uri)
  if (!post) throw new ForumError('notFound', 'That post is not on the forum.')
  return post
}

/** Replaces the text, and a topic's heading if a title is given. Fields that other clients added stay. */
export async function editPost(
  forum: Forum,
  actor: Actor,
  uri: string,
  input: BodyInput & Partial<HeadingInput>,
): Promise<StrongRef> {
  const { collection, rkey, value } = ownPost(forum, actor.viewer, uri)
  const { title } = input
  const heading = value.reply || title === undefined ? {} : headingFields({ ...input, title })
  const body = bodyFields(forum, input)
  // Facets count bytes, so those of another client hold only while the text is unchanged.
  const facets = body.text === value.text ? value.facets : body.facets
  return writeRecord(forum, actor, {
    action: 'update',
    collection,
    rkey,
    record: { ...value, ...heading, ...body, facets },
  })
}

export async function deletePost(forum: Forum, actor: Actor, uri: string): Promise<void> {
  const { collection, rkey } = ownPost(forum, actor.viewer, uri)
  await deleteRecord(forum, actor, collection, rkey)
}

/** Takes the viewer's own post off the forum for good. The record stays in their repository. */
export function withdrawPost(forum: Forum, viewer: Viewer, uri: string): void {
  const { id } = ownPost(forum, viewer, uri)
  if (!viewer.isMember) throw new ForumError('notFound', 'That post is not on the forum.')
  if (!standingOf(forum.db, id).withdrawn)
    recordAction(forum, { action: 'withdraw', subject: uri, createdBy: viewer.did })
}
