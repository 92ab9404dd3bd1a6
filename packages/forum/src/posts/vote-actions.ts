import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf, keyAfter } from '../core/records.ts'
import type { Actor } from '../members/actor.ts'
import { forumRef } from '../members/roster.ts'
import { deleteRecord, writeRecord } from './member-records.ts'
import { findPost, type PostView } from './post-views.ts'
import { votesOn } from './vote-tally.ts'

/** Sets the actor's vote on a post, or with 0 takes it back. Returns the post as it then stands. */
export async function vote(
  forum: Forum,
  actor: Actor,
  uri: string,
  direction: 1 | -1 | 0,
): Promise<PostView> {
  const { viewer } = actor
  const post = findPost(forum, uri, { viewer })
  if (!post) throw new ForumError('notFound', 'That post is not on the forum.')
  if (post.viewerVote?.direction === direction) return post
  const earlier = votesOn(forum.db, { voterId: viewer.id, subjectId: post.id })
  if (direction !== 0) {
    const record = {
      forum: { forum: forumRef(forum) },
      subject: { uri: post.uri, cid: post.cid },
      direction,
      createdAt: datetimeOf(forum.now()),
    }
    await writeRecord(forum, actor, {
      action: 'create',
      collection: COLLECTIONS.vote,
      rkey: keyAfter(earlier[0]?.rkey),
      record,
    })
  }
  // All of them, oldest first, or an older vote would come to count.
  for (const { rkey } of earlier.reverse()) await deleteRecord(forum, actor, COLLECTIONS.vote, rkey)
  return findPost(forum, uri, { viewer }) ?? post
}
