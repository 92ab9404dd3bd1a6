import { parseRecordUri } from '@atbb/atproto'
import { bound, type Params, statement, type VoteTable } from '@atbb/db'
import type { Projector } from '@atbb/indexer'
import { space } from '@atbb/lexicon'
import { arrivalOf } from '../core/arrival.ts'
import type { ProjectionContext } from '../core/projection.ts'
import {
  ACCEPTED,
  COLLECTIONS,
  IGNORED,
  instantOf,
  namesAnotherForum,
  RecordReader,
  refused,
} from '../core/records.ts'
import type { Settler } from '../visibility/settler.ts'
import { isEligible, recount } from './vote-tally.ts'

const voteRecords = new RecordReader(space.atbb.vote.main)

const insertVote = statement((q, $: Params<Omit<VoteTable, 'counted'>>) =>
  q.insertInto('vote').values({
    ...bound($, ['id', 'voterId', 'subjectId', 'rkey', 'direction', 'judgedAt', 'eligible']),
    counted: 0,
  }),
)

const deleteVote = statement((q, $: Params<{ id: number }>) =>
  q
    .deleteFrom('vote')
    .where('id', '=', $('id'))
    .returning(['voterId', 'subjectId', 'direction', 'counted']),
)

export function voteProjector(context: ProjectionContext, settler: Settler): Projector {
  const { db } = context

  function remove({ id }: { id: number }): void {
    const vote = db.get(deleteVote, { id })
    if (!vote) return
    const { voterId, subjectId } = vote
    recount(db, settler.summaries, { voterId, subjectId }, vote.counted * vote.direction)
  }

  return {
    collection: COLLECTIONS.vote,

    check(event) {
      if (namesAnotherForum(event, context.uri)) return IGNORED
      const { value, reason } = voteRecords.validate(event.record)
      if (reason !== undefined) return refused(reason)
      const onPost = parseRecordUri(value.subject.uri)?.collection === COLLECTIONS.post
      return onPost
        ? ACCEPTED
        : refused("A vote's subject must be a post, named by its author's DID")
    },

    put(record, cause) {
      if (cause !== 'created') remove(record)
      const { subject, direction, createdAt } = voteRecords.read(record.value)
      const ballot = { voterId: record.accountId, subjectId: context.indexer.intern(subject.uri) }
      // An edit is a new vote.
      const judgedAt = record.editedAt ?? arrivalOf(record, instantOf(createdAt)).judgedAt
      const eligible = isEligible(settler.facts, { ...ballot, judgedAt })
      db.run(insertVote, {
        ...ballot,
        id: record.id,
        rkey: record.rkey,
        direction,
        judgedAt,
        eligible: Number(eligible),
      })
      recount(db, settler.summaries, ballot)
      return eligible
    },

    remove,
  }
}
