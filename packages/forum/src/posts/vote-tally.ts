import { bound, type Database, type Params, statement, type VoteTable } from '@atbb/db'
import { sql } from 'kysely'
import type { ProjectionContext } from '../core/projection.ts'
import type { Facts } from '../visibility/facts.ts'
import { objectionToAuthor } from '../visibility/rule.ts'
import { noteScoreChange } from './score-history.ts'
import type { TopicSummaries } from './topic-summaries.ts'

export interface Tally {
  up: number
  down: number
}

export type Ballot = Pick<VoteTable, 'voterId' | 'subjectId'>

const selectBallot = statement((q, $: Params<Ballot>) =>
  q
    .selectFrom('vote')
    .selectAll()
    .where('subjectId', '=', $('subjectId'))
    .where('voterId', '=', $('voterId'))
    .orderBy('rkey', 'desc'),
)

const selectByVoter = statement((q, $: Params<{ voterId: number }>) =>
  q.selectFrom('vote').selectAll().where('voterId', '=', $('voterId')),
)

const updateFlags = statement((q, $: Params<Pick<VoteTable, 'id' | 'eligible' | 'counted'>>) =>
  q
    .updateTable('vote')
    .set(bound($, ['eligible', 'counted']))
    .where('id', '=', $('id')),
)

const selectTally = statement((q, $: Params<{ subjectId: number }>) =>
  q
    .selectFrom('vote')
    .select([
      sql<number>`count(*) filter (where direction = 1)`.as('up'),
      sql<number>`count(*) filter (where direction = -1)`.as('down'),
    ])
    .where('subjectId', '=', $('subjectId'))
    .where('counted', '=', 1),
)

const addToPost = statement((q, $: Params<Tally & { id: number }>) =>
  q
    .updateTable('post')
    .set({ up: sql`up + ${$('up')}`, down: sql`down + ${$('down')}` })
    .where('id', '=', $('id'))
    .returning(['topicId', 'up', 'down']),
)

/** For a post whose votes may have arrived before it. */
export function tallyOf(db: Database, subjectId: number): Tally {
  return db.get(selectTally, { subjectId }) ?? { up: 0, down: 0 }
}

/** One account's vote records on one subject, newest first. */
export function votesOn(db: Database, ballot: Ballot): VoteTable[] {
  return db.all(selectBallot, ballot)
}

export function isEligible(facts: Facts, vote: Pick<VoteTable, 'voterId' | 'judgedAt'>): boolean {
  return !objectionToAuthor(facts, facts.author(vote.voterId), vote.judgedAt)
}

/**
 * Counts the voter's newest eligible vote on a subject, and no other. `removed` is the direction
 * of a counted vote whose row has just gone.
 */
export function recount(
  db: Database,
  summaries: TopicSummaries,
  ballot: Ballot,
  removed = 0,
): void {
  const votes = votesOn(db, ballot)
  const winner = votes.find(({ eligible }) => eligible)
  const was = votes.find(({ counted }) => counted)?.direction ?? removed
  for (const vote of votes) {
    const counted = Number(vote === winner)
    if (counted !== vote.counted)
      db.run(updateFlags, { id: vote.id, eligible: vote.eligible, counted })
  }
  const now = winner?.direction ?? 0
  if (now === was) return
  const up = Number(now === 1) - Number(was === 1)
  const down = Number(now === -1) - Number(was === -1)
  const post = db.get(addToPost, { id: ballot.subjectId, up, down })
  if (!post) return
  noteScoreChange(db, ballot.subjectId, { up: post.up - up, down: post.down - down })
  summaries.touch(post.topicId)
}

export function recountVotesBy(
  { db, indexer }: ProjectionContext,
  facts: Facts,
  summaries: TopicSummaries,
  voterId: number,
): void {
  const subjects = new Set<number>()
  for (const vote of db.all(selectByVoter, { voterId })) {
    const eligible = isEligible(facts, vote)
    if (Number(eligible) === vote.eligible) continue
    db.run(updateFlags, { id: vote.id, eligible: Number(eligible), counted: vote.counted })
    indexer.setVisible(vote.id, eligible)
    subjects.add(vote.subjectId)
  }
  for (const subjectId of subjects) recount(db, summaries, { voterId, subjectId })
}
