import { parseRecordUri } from '@atbb/atproto'
import {
  bound,
  type NotificationKind,
  type NotificationTable,
  type Params,
  statement,
} from '@atbb/db'
import type { StoredRecord } from '@atbb/indexer'
import { mentionedDids } from '@atbb/markup'
import type { ProjectionContext } from '../core/projection.ts'
import { POST_LIMITS } from '../posts/post-input.ts'
import { postRecords } from '../posts/post-record.ts'
import { postById } from '../visibility/affected.ts'
import type { Facts } from '../visibility/facts.ts'
import type { JudgedPost, PostFollower } from '../visibility/follower.ts'
import { boardOf } from '../visibility/rule.ts'
import { watchesOn } from './watches.ts'

const THE_POST = 0
const ACCEPTANCE = -1
const TOLD_ACTIONS = ['hide', 'unhide', 'approve', 'lock', 'unlock', 'pin', 'move', 'ban', 'unban']
/** What a first read of a repository finds is history, unless it is as fresh as this. */
const FRESH_MS = 3_600_000

const insertNotification = statement((q, $: Params<NotificationTable>) =>
  q
    .insertInto('notification')
    .orIgnore()
    .values(bound($, ['postId', 'recipientId', 'eventId', 'kind', 'at', 'shown', 'read'])),
)

// What was done to a post is still told to its author when the post does not show.
const updateShown = statement((q, $: Params<{ postId: number; shown: number }>) =>
  q
    .updateTable('notification')
    .set({ shown: $('shown') })
    .where('postId', '=', $('postId'))
    .where('eventId', '<=', THE_POST),
)

const deleteAbout = statement((q, $: Params<{ postId: number }>) =>
  q.deleteFrom('notification').where('postId', '=', $('postId')).where('eventId', '<=', THE_POST),
)

/** A rebuild brings old notifications back as read, in their old places. */
function timingOf(
  record: StoredRecord,
  writtenAt: number,
  now: number,
): { at: number; read: number } {
  const isHistory =
    record.arrivedAt === null && record.notBefore === null && now - writtenAt > FRESH_MS
  return isHistory ? { at: writtenAt, read: 1 } : { at: now, read: 0 }
}

/** Everyone whom a post concerns, each with the most direct reason. */
function audienceOf(
  { db, indexer }: ProjectionContext,
  { post, record }: JudgedPost,
  facts: Facts,
): Map<number, NotificationKind> {
  const { reply, text, facets } = postRecords.read(record().value)
  const topic = reply ? undefined : facts.topic(post.id)
  const watches = watchesOn(db, (topic && boardOf(facts.structure, topic)?.id) ?? post.topicId)
  const answered = reply && parseRecordUri(reply.parent.uri)?.did
  const starter = reply && parseRecordUri(reply.root.uri)?.did
  const mentioned = facets ? mentionedDids(text, facets).slice(0, POST_LIMITS.mentions) : []
  const audience = new Map<number, NotificationKind>()
  for (const { accountId, since } of watches) {
    if (since <= post.judgedAt) audience.set(accountId, reply ? 'watchedTopic' : 'watchedBoard')
  }
  for (const did of [starter, ...mentioned, answered]) {
    const id = did && indexer.idOf(did)
    if (id)
      audience.set(
        id,
        did === answered ? 'reply' : mentioned.includes(did) ? 'mention' : 'watchedTopic',
      )
  }
  for (const { accountId, level } of watches) if (level === 'muted') audience.delete(accountId)
  audience.delete(post.authorId)
  return audience
}

/** Writes notifications as posts begin to show and as moderators act. */
export function notifier(context: ProjectionContext): PostFollower {
  const { db } = context

  function announce(judged: JudgedPost, facts: Facts): void {
    const { post } = judged
    // The forum's own posts are imports.
    if (facts.author(post.authorId).isForum) return
    const timing = timingOf(judged.record(), post.sortAt, facts.now)
    for (const [recipientId, kind] of audienceOf(context, judged, facts)) {
      if (!facts.author(recipientId).membership) continue
      db.run(insertNotification, {
        postId: post.id,
        recipientId,
        eventId: THE_POST,
        kind,
        shown: 1,
        ...timing,
      })
    }
  }

  return {
    shown(judged, facts) {
      db.run(updateShown, { postId: judged.post.id, shown: 1 })
      announce(judged, facts)
    },
    revised: announce,
    concealed: ({ id }) => db.run(updateShown, { postId: id, shown: 0 }),
    deleted: ({ id }) => db.run(deleteAbout, { postId: id }),

    moderated({ id, action, subjectId, accountId, createdById, createdAt }, record) {
      const forumId = record.accountId
      const automatic = action === 'approve' && createdById === forumId
      if (accountId === createdById || accountId === forumId || automatic) return
      const postId = subjectId === accountId ? 0 : subjectId
      const about = {
        postId,
        recipientId: accountId,
        ...timingOf(record, createdAt, context.now()),
      }
      if (action === 'solve') {
        const shown = Number(postById(db, postId)?.state === 'visible')
        db.run(insertNotification, { ...about, eventId: ACCEPTANCE, kind: 'answer', shown })
      } else if (TOLD_ACTIONS.includes(action)) {
        db.run(insertNotification, { ...about, eventId: id, kind: 'moderation', shown: 1 })
      }
    },
  }
}
