import { isDid, parseIdentifier, parseRecordUri, recordUri } from '@atbb/atproto'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, type StrongRef, valueAtPath } from '../core/records.ts'
import { findProfile } from '../members/profiles.ts'
import type { Viewer } from '../members/viewer.ts'
import type { Reader } from '../visibility/reveal.ts'
import { withdrawPost } from './post-actions.ts'
import type { PostSource } from './post-views.ts'
import { findTopic, placeOfPost, type TopicView } from './topic-views.ts'

export type PostKind = 'topic' | 'reply'

/** A post's AT-URI from its author, by handle or DID, and its key. */
export function postUriOf(forum: Forum, author: string, rkey: string): string {
  const identifier = parseIdentifier(author) ?? author
  const did = isDid(identifier) ? identifier : findProfile(forum, identifier)?.did
  return recordUri(did ?? identifier, COLLECTIONS.post, rkey)
}

/** A post's AT-URI as the index knows it, though it may have named its author by handle. */
export function canonicalPostUri(forum: Forum, uri: string): string {
  const [, , author = '', collection, rkey] = uri.split('/')
  return collection === COLLECTIONS.post && rkey ? postUriOf(forum, author, rkey) : uri
}

/** One answer for every topic that does not show, so that it tells nothing about any. */
export function requireTopic(forum: Forum, uri: string, reader: Reader = {}): TopicView {
  const topic = findTopic(forum, canonicalPostUri(forum, uri), reader)
  if (!topic) throw new ForumError('notFound', 'There is no such topic on this forum.')
  return topic
}

export function ensureKind(isTopic: boolean, kind: PostKind): void {
  if (isTopic === (kind === 'topic')) return
  throw new ForumError('invalid', `That is a ${isTopic ? 'topic' : 'reply'}, not a ${kind}.`)
}

/** Withdraws only the kind of post that was meant: a topic takes its replies along. */
export function withdrawAs(forum: Forum, viewer: Viewer, uri: string, kind: PostKind): void {
  const place = parseRecordUri(uri)?.did === viewer.did ? placeOfPost(forum, uri) : undefined
  if (place) ensureKind(place.parentId === null, kind)
  withdrawPost(forum, viewer, uri)
}

/** The post that a reply's record says it answers. */
export function parentRefOf(source: PostSource | undefined): StrongRef | undefined {
  const [uri, cid] = ['uri', 'cid'].map((key) =>
    valueAtPath(source?.record, 'reply', 'parent', key),
  )
  return typeof uri === 'string' && typeof cid === 'string' ? { uri, cid } : undefined
}
