import { bound, type Params, statement, type Tables } from '@atbb/db'
import type { Projector, RecordValue, StoredRecord } from '@atbb/indexer'
import type { Validated } from '@atbb/lexicon'
import { sql } from 'kysely'
import type { ProjectionContext } from '../core/projection.ts'
import { ACCEPTED, COLLECTIONS, IGNORED, refused, valueAtPath } from '../core/records.ts'
import { firstDifference, type Timeline, timelineOf, withKnownHistory } from '../core/timeline.ts'
import type { Settler } from '../visibility/settler.ts'
import type { BoardAccess } from './model.ts'
import { boardRecords, categoryRecords, forumRecords, roleRecords } from './records.ts'

interface Kind {
  collection: string
  reader: { validate(record: RecordValue): Validated<unknown> }
  timeline(record: RecordValue): Timeline<unknown>
  /** Called when a record of this kind appears, goes, or is merged into another. */
  rearranged(settler: Settler, record: StoredRecord): void
}

const KINDS: Kind[] = [
  {
    collection: COLLECTIONS.forum,
    reader: forumRecords,
    timeline: (record) =>
      timelineOf(
        forumRecords.read(record),
        (fields: { holdFirstPosts?: number }) => fields.holdFirstPosts ?? 0,
      ),
    rearranged: (settler) => settler.rulesChanged(0),
  },
  {
    collection: COLLECTIONS.category,
    reader: categoryRecords,
    timeline: () => ({ earlier: [], present: null }),
    rearranged: () => {},
  },
  {
    collection: COLLECTIONS.board,
    reader: boardRecords,
    timeline: (record) =>
      timelineOf(boardRecords.read(record), ({ topicRoles, replyRoles }: BoardAccess) => ({
        topicRoles,
        replyRoles,
      })),
    rearranged: (settler, record) => settler.boardChanged(record.id),
  },
  {
    collection: COLLECTIONS.role,
    reader: roleRecords,
    timeline: (record) =>
      timelineOf(
        roleRecords.read(record),
        (fields: { permissions: string[] }) => fields.permissions,
      ),
    rearranged: (settler, record) => settler.roleChanged(record.uri),
  },
]

const selectRow = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('structure').select(['json', 'timeline']).where('id', '=', $('id')),
)

const replaceRow = statement((q, $: Params<Tables['structure']>) =>
  q
    .replaceInto('structure')
    .values(bound($, ['id', 'collection', 'uri', 'cid', 'json', 'timeline'])),
)

const deleteRow = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('structure').where('id', '=', $('id')),
)

// Random, not counted: a rolled-back version must never be given out again.
const newVersion = statement((q) =>
  q.updateTable('forumState').set({ structureVersion: sql`random() % 9007199254740991` }),
)

function mergeOf(record: unknown): string {
  return `${valueAtPath(record, 'mergedInto')} ${valueAtPath(record, 'mergedAt')}`
}

/** Projects the forum's own record, its categories, boards and roles. */
export function structureProjectors(context: ProjectionContext, settler: Settler): Projector[] {
  const { db } = context
  return KINDS.map((kind) => ({
    collection: kind.collection,

    check(event) {
      if (event.did !== context.did) return IGNORED
      if (kind.collection === COLLECTIONS.forum && event.rkey !== 'self') return IGNORED
      const { reason } = kind.reader.validate(event.record)
      return reason === undefined ? ACCEPTED : refused(reason)
    },

    put(record) {
      const { id, collection, uri, cid, value } = record
      const before = db.get(selectRow, { id })
      const known: Timeline<unknown> | undefined = before && JSON.parse(before.timeline)
      const timeline = withKnownHistory(kind.timeline(value), known, record)
      context.indexer.intern(uri)
      db.run(replaceRow, {
        id,
        collection,
        uri,
        cid,
        json: JSON.stringify(value),
        timeline: JSON.stringify(timeline),
      })
      db.run(newVersion)
      settler.structureChanged()
      if (!before || mergeOf(JSON.parse(before.json)) !== mergeOf(value))
        kind.rearranged(settler, record)
      const since = known && firstDifference(known, timeline)
      if (since !== undefined) settler.rulesChanged(since)
      return true
    },

    remove(record) {
      db.run(deleteRow, { id: record.id })
      db.run(newVersion)
      settler.structureChanged()
      kind.rearranged(settler, record)
    },
  }))
}
