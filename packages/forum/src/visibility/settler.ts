import { type Params, type PostTable, statement } from '@atbb/db'
import type { IndexHooks, StoredRecord } from '@atbb/indexer'
import { sql } from 'kysely'
import type { ProjectionContext } from '../core/projection.ts'
import { lastChange } from '../core/timeline.ts'
import { TopicSummaries } from '../posts/topic-summaries.ts'
import { recountVotesBy } from '../posts/vote-tally.ts'
import * as affected from './affected.ts'
import { Facts } from './facts.ts'
import type { JudgedPost, PostFollower } from './follower.ts'
import { judge } from './rule.ts'
import { standingOf } from './standing.ts'

const updateState = statement((q, $: Params<Pick<PostTable, 'id' | 'state'>>) =>
  q
    .updateTable('post')
    .set({ state: $('state') })
    .where('id', '=', $('id')),
)

const newContentVersion = statement((q) =>
  q.updateTable('forumState').set({ contentVersion: sql`contentVersion + 1` }),
)

function take<Item>(items: Set<Item>): Item[] {
  const taken = [...items]
  items.clear()
  return taken
}

/**
 * Applies the visibility rule. Projectors say what changed; before the batch commits, every post
 * and vote that this may affect is judged again, and the counts follow.
 */
export class Settler implements IndexHooks {
  readonly summaries: TopicSummaries
  readonly followers: PostFollower[] = []
  readonly #context: ProjectionContext
  readonly #authors = new Set<number>()
  readonly #posts = new Set<number>()
  readonly #repliesOf = new Set<number>()
  #facts: Facts | undefined

  constructor(context: ProjectionContext) {
    this.#context = context
    this.summaries = new TopicSummaries(context, this.followers)
  }

  get facts(): Facts {
    this.#facts ??= new Facts(this.#context)
    return this.#facts
  }

  /** An account's status, membership, bans or approvals changed. */
  accountChanged(accountId: number): void {
    this.facts.forgetAuthor(accountId)
    this.#authors.add(accountId)
  }

  postChanged(postId: number): void {
    this.facts.forgetTopic(postId)
    this.#posts.add(postId)
  }

  /** Something changed that a topic's replies are judged by. */
  threadChanged(topicId: number): void {
    this.facts.forgetTopic(topicId)
    this.#repliesOf.add(topicId)
  }

  structureChanged(): void {
    this.facts.forgetStructure()
  }

  boardChanged(boardId: number): void {
    for (const id of affected.topicsEverIn(this.#context.db, this.facts.structure, boardId)) {
      this.postChanged(id)
      this.threadChanged(id)
    }
  }

  roleChanged(uri: string): void {
    for (const id of affected.accountsEverHolding(this.#context.db, uri)) this.accountChanged(id)
  }

  rulesChanged(since: number): void {
    for (const id of affected.postsWrittenSince(this.#context.db, since)) this.#posts.add(id)
  }

  /** Judges a post as the rules stand. The caller stores its state, then calls `stateStored`. */
  judge(post: PostTable, arrived?: StoredRecord, ownBoardId?: number): JudgedPost {
    const { facts } = this
    const standing = standingOf(this.#context.db, post.id)
    const { state, privileged = false } = judge(facts, {
      isTopic: post.parentId === null,
      author: facts.author(post.authorId),
      judgedAt: post.judgedAt,
      editedAt: post.editedAt,
      standing,
      topic:
        ownBoardId === undefined
          ? facts.topic(post.topicId)
          : { ownBoardId, standing, visible: true },
    })
    let record = arrived
    return {
      post: { ...post, state },
      standing,
      privileged,
      record: () => {
        record ??= this.#context.indexer.record(post.id)
        if (!record) throw new Error(`Post ${post.id} has no record`)
        return record
      },
    }
  }

  /** Follows up a post's new state. `before` is absent for a new post, `judged` for a deleted one. */
  stateStored(post: PostTable, before: PostTable | undefined, judged?: JudgedPost): void {
    const shows = post.state === 'visible'
    const showed = before?.state === 'visible'
    this.summaries.touch(post.topicId, judged?.standing.solves ?? true)
    // Posts from before the queue began decide whether their author's later ones are held.
    const earliest = Math.min(post.judgedAt, before?.judgedAt ?? post.judgedAt)
    const moved = before?.state !== post.state || before.judgedAt !== post.judgedAt
    if (moved && earliest < lastChange(this.facts.structure.settings.holdFirstPosts)) {
      if (!this.facts.author(post.authorId).isForum) this.#authors.add(post.authorId)
    }
    if (showed) this.summaries.count(before, -1)
    if (shows) this.summaries.count(post, 1)
    if (shows === showed) return
    if (post.parentId === null) this.threadChanged(post.id)
    for (const follower of this.followers) {
      if (shows && judged) follower.shown?.(judged, this.facts)
      else follower.concealed?.(post)
    }
  }

  beforeCommit(): void {
    if (!this.#facts && !this.summaries.pending) return
    const { db } = this.#context
    while (this.#authors.size + this.#posts.size + this.#repliesOf.size > 0) {
      for (const id of take(this.#authors)) {
        recountVotesBy(this.#context, this.facts, this.summaries, id)
        for (const follower of this.followers) follower.accountChanged?.(id, this.facts)
        for (const postId of affected.postsBy(db, id)) this.#posts.add(postId)
      }
      for (const id of take(this.#posts)) this.#judgeAgain(affected.postById(db, id))
      for (const id of take(this.#repliesOf)) {
        for (const reply of affected.repliesIn(db, id)) this.#judgeAgain(reply)
      }
    }
    this.summaries.store(this.facts)
    db.run(newContentVersion)
    this.#facts = undefined
    for (const follower of this.followers) follower.settled?.()
  }

  rolledBack(): void {
    for (const pending of [this.#authors, this.#posts, this.#repliesOf]) pending.clear()
    this.summaries.clear()
    this.#facts = undefined
    for (const follower of this.followers) follower.rolledBack?.()
  }

  #judgeAgain(before: PostTable | undefined): void {
    if (!before || before.state === 'deleted') return
    const judged = this.judge(before)
    const { id, state, topicId } = judged.post
    if (id === topicId) this.summaries.touch(id)
    if (state === before.state) return
    this.#context.db.run(updateState, { id, state })
    this.#context.indexer.setVisible(id, state === 'visible')
    this.stateStored(judged.post, before, judged)
  }
}
