import { bound, type Params, type PostTable, statement, type Tables } from '@atbb/db'
import type { Projector, StoredRecord, Verdict } from '@atbb/indexer'
import { renderMarkdown, slugify } from '@atbb/markup'
import { arrivalOf } from '../core/arrival.ts'
import { oneLine } from '../core/input.ts'
import type { ProjectionContext } from '../core/projection.ts'
import {
  ACCEPTED,
  COLLECTIONS,
  IGNORED,
  instantOf,
  namesAnotherForum,
  refused,
} from '../core/records.ts'
import { postById } from '../visibility/affected.ts'
import type { Settler } from '../visibility/settler.ts'
import { normalizeTags, postKey } from './names.ts'
import {
  extrasOf,
  faultInShape,
  type PostRecord,
  placeOf,
  postRecords,
  webUrl,
} from './post-record.ts'
import { tallyOf } from './vote-tally.ts'

const replacePost = statement((q, $: Params<PostTable>) =>
  q
    .replaceInto('post')
    .values(
      bound($, [
        'id',
        'key',
        'authorId',
        'topicId',
        'parentId',
        'state',
        'sortAt',
        'judgedAt',
        'editedAt',
        'live',
        'up',
        'down',
        'originScore',
      ]),
    ),
)

const replaceContent = statement((q, $: Params<Tables['postContent']>) =>
  q
    .replaceInto('postContent')
    .values(bound($, ['id', 'uri', 'cid', 'createdAt', 'extras', 'html'])),
)

const selectCreatedAt = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('postContent').select('createdAt').where('id', '=', $('id')),
)

const deleteContent = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('postContent').where('id', '=', $('id')),
)

type Heading = Pick<
  Tables['topic'],
  'id' | 'key' | 'title' | 'slug' | 'url' | 'tags' | 'ownBoardId'
>

const upsertTopic = statement((q, $: Params<Heading>) => {
  const heading = bound($, ['title', 'slug', 'url', 'tags', 'ownBoardId'])
  return q
    .insertInto('topic')
    .values({ ...heading, ...bound($, ['id', 'key']) })
    .onConflict((conflict) => conflict.doUpdateSet(heading))
})

const blankTopic = statement((q, $: Params<{ id: number }>) =>
  q
    .updateTable('topic')
    .set({ title: '', slug: '', url: null, tags: '[]' })
    .where('id', '=', $('id')),
)

function headingOf(post: PostTable, value: PostRecord, ownBoardId: number): Heading {
  const title = oneLine(value.title ?? '')
  const tags = JSON.stringify(normalizeTags(value.tags ?? []))
  return {
    id: post.id,
    key: post.key,
    title,
    slug: slugify(title) || 'topic',
    url: webUrl(value.url) ?? null,
    tags,
    ownBoardId,
  }
}

const MOVED: Verdict = {
  status: 'refused',
  reason: "An edit cannot change a reply's root or parent, or a topic's board",
  keepPrevious: true,
}

export function postProjector(context: ProjectionContext, settler: Settler): Projector {
  const { db } = context

  function rowOf(
    record: StoredRecord,
    value: PostRecord,
    createdAt: string,
    before: PostTable | undefined,
  ): PostTable {
    const { indexer } = context
    const byForum = record.did === context.did
    const { sortAt, judgedAt } = arrivalOf(record, instantOf(createdAt))
    const { up, down } = before ?? tallyOf(db, record.id)
    const { reply } = value
    const topicId = reply ? indexer.intern(reply.root.uri) : record.id
    return {
      id: record.id,
      key: postKey(record.uri),
      authorId: record.accountId,
      topicId,
      parentId: !reply
        ? null
        : reply.parent.uri === reply.root.uri
          ? topicId
          : indexer.intern(reply.parent.uri),
      state: 'orphan',
      sortAt,
      judgedAt: byForum ? sortAt : judgedAt,
      editedAt: record.editedAt,
      live: Number(!byForum && record.arrivedAt !== null),
      up,
      down,
      originScore: (byForum && value.origin?.score) || 0,
    }
  }

  return {
    collection: COLLECTIONS.post,

    check(event, previous) {
      if (namesAnotherForum(event, context.uri)) return IGNORED
      const { value, reason } = postRecords.validate(event.record)
      if (reason !== undefined) return refused(reason)
      if (previous && placeOf(value) !== placeOf(postRecords.read(previous.value))) return MOVED
      const fault = faultInShape(value)
      return fault ? refused(fault) : ACCEPTED
    },

    put(record, cause) {
      const { id, uri, cid } = record
      const value = postRecords.read(record.value)
      const before = postById(db, id)
      const createdAt =
        (cause !== 'created' && db.get(selectCreatedAt, { id })?.createdAt) || value.createdAt
      const boardUri = value.reply ? undefined : value.board?.board.uri
      const ownBoardId = boardUri && context.indexer.intern(boardUri)
      const judged = settler.judge(
        rowOf(record, value, createdAt, before),
        record,
        ownBoardId || undefined,
      )
      const { post } = judged
      db.run(replacePost, post)
      if (cause !== 'retimed') {
        const extras = extrasOf(value, record.did === context.did)
        const html = renderMarkdown(value.text, { facets: value.facets })
        db.run(replaceContent, {
          id,
          uri,
          cid,
          createdAt,
          extras: extras ? JSON.stringify(extras) : null,
          html,
        })
      }
      if (ownBoardId) {
        db.run(upsertTopic, headingOf(post, value, ownBoardId))
        if (cause === 'created') settler.threadChanged(id)
      }
      // A re-creation may leave one topic for another.
      if (before && before.topicId !== post.topicId) settler.summaries.touch(before.topicId, true)
      settler.stateStored(post, before, judged)
      if (post.state === 'visible' && before?.state === 'visible') {
        for (const follower of settler.followers) follower.revised?.(judged, settler.facts)
      }
      return post.state === 'visible'
    },

    remove({ id }) {
      const before = postById(db, id)
      if (!before) return
      const post: PostTable = { ...before, state: 'deleted' }
      db.run(replacePost, post)
      db.run(deleteContent, { id })
      if (post.parentId === null) {
        db.run(blankTopic, { id })
        settler.threadChanged(id)
      }
      settler.stateStored(post, before)
      for (const follower of settler.followers) follower.deleted?.(post)
    },
  }
}
