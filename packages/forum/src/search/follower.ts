import { bound, type Database, type Params, statement, type Tables } from '@atbb/db'
import type { VectorItem } from '@atbb/embeddings'
import type { StoredRecord } from '@atbb/indexer'
import type { ProjectionContext } from '../core/projection.ts'
import { WHOLE_FORUM } from '../posts/listings.ts'
import { postById, repliesIn } from '../visibility/affected.ts'
import type { JudgedPost, PostFollower } from '../visibility/follower.ts'
import { facetsOf, type PostFacts } from './keyword/facets.ts'
import { fold } from './keyword/folding.ts'
import { labelsOf, type PostLabel, postVectors } from './semantic/labels.ts'
import { dequeue, enqueue } from './semantic/queue.ts'

const replaceWords = statement((q, $: Params<Tables['postSearch']>) =>
  q.replaceInto('postSearch').values(bound($, ['rowid', 'title', 'body', 'facets'])),
)

const deleteWords = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('postSearch').where('rowid', '=', $('id')),
)

const selectScopes = statement((q, $: Params<{ topicId: number }>) =>
  q
    .selectFrom('listing')
    .select('scope')
    .where('topicId', '=', $('topicId'))
    .where('scope', '!=', WHOLE_FORUM)
    .orderBy('scope'),
)

/** A topic's tags, then its board. */
function scopesOf(db: Database, topicId: number): number[] {
  return db.all(selectScopes, { topicId }).map(({ scope }) => scope)
}

// The tokenizer drops Markdown's punctuation, so indexing does not pay for a second parse.
function wordsOf({ value }: StoredRecord): { title: string; body: string } {
  const text = String(value.text).replace(/\]\([^()\s]*\)/g, ' ')
  if (value.reply) return { title: '', body: fold(text) }
  return { title: fold(String(value.title)), body: fold(`${text} ${value.url ?? ''}`) }
}

/**
 * Keeps keywords, vectors and the embedding queue in step with what shows. It writes once a batch has
 * settled and in order of id, because FTS5 starts a new segment at every id that is lower than the last.
 */
export class SearchFollower implements PostFollower {
  readonly #context: ProjectionContext
  /** A post without an entry to write no longer shows. */
  readonly #changed = new Map<
    number,
    { post: PostFacts; record?: () => StoredRecord } | undefined
  >()
  /** Topics that may have changed board or tags, with the scopes that they had. */
  readonly #refiled = new Map<number, string>()

  constructor(context: ProjectionContext) {
    this.#context = context
  }

  shown(judged: JudgedPost): void {
    const { id, topicId } = judged.post
    // Deleted and created again in one batch: its replies never stopped showing.
    if (id === topicId && this.#changed.has(id)) this.moved(id)
    this.#changed.set(id, judged)
  }

  revised(judged: JudgedPost): void {
    const { id, topicId } = judged.post
    this.#changed.set(id, judged)
    if (id !== topicId || this.#refiled.has(id)) return
    this.#refiled.set(id, scopesOf(this.#context.db, id).join())
  }

  concealed({ id }: PostFacts): void {
    this.#changed.set(id, undefined)
  }

  moved(topicId: number): void {
    this.#refiled.set(topicId, '')
  }

  settled(): void {
    const { db, indexer } = this.#context
    for (const [topicId, before] of this.#refiled) {
      if (before !== scopesOf(db, topicId).join()) this.#includeThread(topicId)
    }
    const scopes = new Map<number, number[]>()
    const gone: number[] = []
    const showing: Omit<VectorItem<PostLabel>, 'chunks'>[] = []
    for (const [id, entry] of [...this.#changed].sort(([a], [b]) => a - b)) {
      const record = entry && (entry.record?.() ?? indexer.record(id))
      if (!record) {
        db.run(deleteWords, { id })
        gone.push(id)
        continue
      }
      const { post } = entry
      const filed = scopes.get(post.topicId) ?? scopesOf(db, post.topicId)
      scopes.set(post.topicId, filed)
      db.run(replaceWords, { rowid: id, ...wordsOf(record), facets: facetsOf(post, filed) })
      showing.push({ id, version: record.cid, labels: labelsOf(post, filed.at(-1) ?? 0) })
    }
    if (gone.length > 0) {
      postVectors(db).remove(gone)
      dequeue(db, gone)
    }
    if (showing.length > 0) {
      const embedded = postVectors(db).revise(showing)
      enqueue(
        db,
        showing.map(({ id }) => id).filter((id) => !embedded.has(id)),
      )
    }
    this.rolledBack()
  }

  rolledBack(): void {
    this.#changed.clear()
    this.#refiled.clear()
  }

  #includeThread(topicId: number): void {
    const { db } = this.#context
    for (const post of [postById(db, topicId), ...repliesIn(db, topicId)]) {
      if (post?.state !== 'visible' || this.#changed.has(post.id)) continue
      this.#changed.set(post.id, { post })
    }
  }
}
