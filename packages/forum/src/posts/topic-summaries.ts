import { bound, literal, type Params, type PostTable, statement } from '@atbb/db'
import { sql } from 'kysely'
import { DAY_MS } from '../core/durations.ts'
import type { ProjectionContext } from '../core/projection.ts'
import type { Facts } from '../visibility/facts.ts'
import type { PostFollower } from '../visibility/follower.ts'
import { boardOf } from '../visibility/rule.ts'
import { relist } from './listings.ts'
import { PostCounter } from './post-counter.ts'

const selectTopic = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('topic')
    .innerJoin('post', 'post.id', 'topic.id')
    .select(['topic.key', 'tags', 'boardId', 'visible', 'answerId', 'replyCount', 'post.sortAt'])
    .select(sql<number>`up - down + originScore`.as('score'))
    .where('topic.id', '=', $('id')),
)

const selectLastReply = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('post')
    .select(['id', 'sortAt'])
    .where('topicId', '=', $('id'))
    .where('parentId', 'is not', null)
    .where('state', '=', 'visible')
    .orderBy('sortAt', 'desc')
    .orderBy('key', 'desc')
    .limit(literal(1)),
)

const selectSolves = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('post')
    .crossJoin('modAction')
    .select(['post.id', 'post.state', 'modAction.action'])
    .where('post.topicId', '=', $('id'))
    .whereRef('modAction.subjectId', '=', 'post.id')
    .where(sql`+modAction.action`, 'in', ['solve', 'unsolve'])
    .orderBy('modAction.rkey'),
)

const SUMMARY = [
  'boardId',
  'visible',
  'pinned',
  'lockedUntil',
  'replyCount',
  'lastPostId',
  'activeAt',
] as const

const updateTopic = statement(
  (q, $: Params<Record<'id' | (typeof SUMMARY)[number], number> & { answerId: number | null }>) =>
    q
      .updateTable('topic')
      .set({ ...bound($, [...SUMMARY, 'answerId']), version: sql`version + 1` })
      .where('id', '=', $('id')),
)

/**
 * Keeps each topic's summary, its listings and the post counts. Counts move only when a stored
 * state does, so no replay can count twice. Each topic is written once per batch.
 */
export class TopicSummaries {
  readonly #context: ProjectionContext
  readonly #followers: readonly PostFollower[]
  readonly #topics = new Map<number, { replies: number; answer: boolean }>()
  readonly #counts = new PostCounter('postCount')
  readonly #days = new PostCounter('activity')

  constructor(context: ProjectionContext, followers: readonly PostFollower[]) {
    this.#context = context
    this.#followers = followers
  }

  get pending(): boolean {
    return this.#topics.size > 0
  }

  /** Notes that something in a topic changed: with `answer`, perhaps which reply solves it. */
  touch(topicId: number, answer = false, replies = 0): void {
    const noted = this.#topics.get(topicId)
    this.#topics.set(topicId, {
      replies: (noted?.replies ?? 0) + replies,
      answer: noted?.answer || answer,
    })
  }

  count(post: PostTable, step: 1 | -1): void {
    const replies = post.parentId === null ? 0 : step
    this.touch(post.topicId, false, replies)
    this.#counts.add(post.authorId, step - replies, replies)
    this.#days.add(Math.floor(post.sortAt / DAY_MS), step - replies, replies)
  }

  store(facts: Facts): void {
    for (const [id, noted] of this.#topics) this.#storeTopic(facts, id, noted)
    this.#counts.store(this.#context.db)
    this.#days.store(this.#context.db)
    this.clear()
  }

  clear(): void {
    this.#topics.clear()
    this.#counts.clear()
    this.#days.clear()
  }

  #storeTopic(facts: Facts, id: number, noted: { replies: number; answer: boolean }): void {
    const { db } = this.#context
    const before = db.get(selectTopic, { id })
    if (!before) return
    const topic = facts.topic(id)
    const visible = topic?.visible ?? false
    const boardId = (topic && boardOf(facts.structure, topic)?.id) ?? 0
    const replyCount = before.replyCount + noted.replies
    const last = replyCount > 0 ? db.get(selectLastReply, { id }) : undefined
    const activeAt = Math.max(before.sortAt, last?.sortAt ?? before.sortAt)
    db.run(updateTopic, {
      id,
      boardId,
      visible: Number(visible),
      pinned: Number(topic?.standing.pinned ?? false),
      lockedUntil: topic?.standing.locks.at(-1)?.until ?? 0,
      answerId: noted.answer ? this.#answerIn(id) : before.answerId,
      replyCount,
      lastPostId: last?.id ?? id,
      activeAt,
    })
    if (before.visible) this.#counts.add(before.boardId, -1, -before.replyCount)
    if (visible) this.#counts.add(boardId, 1, replyCount)
    const { key, sortAt, score } = before
    const listed = {
      boardId,
      tags: JSON.parse(before.tags),
      key,
      sortAt,
      activeAt,
      score,
      replyCount,
    }
    relist(db, id, visible ? listed : undefined)
    if (visible && before.visible && boardId !== before.boardId) {
      for (const follower of this.#followers) follower.moved?.(id, boardId)
    }
  }

  #answerIn(topicId: number): number | null {
    let answer: { id: number; state: string } | undefined
    for (const row of this.#context.db.all(selectSolves, { id: topicId })) {
      if (row.action === 'solve' && row.id !== topicId) answer = row
      else if (row.action === 'unsolve' && (row.id === answer?.id || row.id === topicId))
        answer = undefined
    }
    return answer?.state === 'visible' ? answer.id : null
  }
}
