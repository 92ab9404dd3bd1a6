import { literal, type Params, statement } from '@atbb/db'
import type { ProjectionContext } from '../core/projection.ts'
import type { Timeline } from '../core/timeline.ts'
import type { Structure } from '../structure/model.ts'
import { type Period, type Standing, standingOf } from './standing.ts'

export interface AuthorFacts {
  id: number
  did: string
  isForum: boolean
  active: boolean
  membership: { role: Timeline<string>; joinedAt: number } | undefined
  bans: Period[]
}

export interface TopicFacts {
  ownBoardId: number
  standing: Standing
  visible: boolean
}

const selectAuthor = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('account')
    .leftJoin('membership', (join) =>
      join.onRef('membership.accountId', '=', 'account.id').on('membership.current', '=', 1),
    )
    .select(['account.did', 'account.active', 'membership.timeline', 'membership.joinedAt'])
    .where('account.id', '=', $('id')),
)

const selectTopic = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('topic')
    .innerJoin('post', 'post.id', 'topic.id')
    .select(['topic.ownBoardId', 'post.state'])
    .where('topic.id', '=', $('id'))
    .where('post.state', '!=', 'deleted')
    .where('post.parentId', 'is', null),
)

const approvedPosts = statement((q, $: Params<{ authorId: number; time: number; most: number }>) =>
  q
    .selectFrom('modAction')
    .select('subjectId')
    .distinct()
    .where('accountId', '=', $('authorId'))
    .where('action', '=', literal('approve'))
    .where('createdAt', '<=', $('time'))
    .limit($('most')),
)

const admittedPosts = statement((q, $: Params<{ authorId: number; time: number; most: number }>) =>
  q
    .selectFrom('post')
    .select('id')
    .where('authorId', '=', $('authorId'))
    .where('judgedAt', '<', $('time'))
    .where('state', 'in', ['visible', 'orphan'])
    .limit($('most')),
)

/** What the visibility rule needs to know, read once for as long as nothing changes it. */
export class Facts {
  readonly now: number
  readonly #context: ProjectionContext
  readonly #authors = new Map<number, AuthorFacts>()
  readonly #topics = new Map<number, TopicFacts | undefined>()
  #structure: Structure | undefined

  constructor(context: ProjectionContext) {
    this.#context = context
    this.now = context.now()
  }

  get structure(): Structure {
    this.#structure ??= this.#context.structure()
    return this.#structure
  }

  author(id: number): AuthorFacts {
    let author = this.#authors.get(id)
    if (!author) {
      const { db, did } = this.#context
      const row = db.get(selectAuthor, { id })
      author = {
        id,
        did: row?.did ?? '',
        isForum: row?.did === did,
        active: row?.active === 1,
        membership: row?.timeline
          ? { role: JSON.parse(row.timeline), joinedAt: row.joinedAt ?? 0 }
          : undefined,
        bans: standingOf(db, id).bans,
      }
      this.#authors.set(id, author)
    }
    return author
  }

  /** Undefined when the topic is deleted, has not arrived, or is not a topic. */
  topic(id: number): TopicFacts | undefined {
    if (!this.#topics.has(id)) {
      const { db } = this.#context
      const row = db.get(selectTopic, { id })
      this.#topics.set(
        id,
        row && {
          ownBoardId: row.ownBoardId,
          standing: standingOf(db, id),
          visible: row.state === 'visible',
        },
      )
    }
    return this.#topics.get(id)
  }

  /** Whether moderators had approved `count` of the author's posts by then. */
  hadApprovals(authorId: number, count: number, time: number): boolean {
    return this.#context.db.all(approvedPosts, { authorId, time, most: count }).length >= count
  }

  /** Whether the rules had let in `count` of the author's posts before then. */
  hadPosts(authorId: number, count: number, time: number): boolean {
    return this.#context.db.all(admittedPosts, { authorId, time, most: count }).length >= count
  }

  forgetAuthor(id: number): void {
    this.#authors.delete(id)
  }

  forgetTopic(id: number): void {
    this.#topics.delete(id)
  }

  forgetStructure(): void {
    this.#structure = undefined
  }
}
