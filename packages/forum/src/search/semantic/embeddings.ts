import { setImmediate } from 'node:timers/promises'
import { messageOf } from '@atbb/atproto'
import {
  Analyser,
  type Embedder,
  type EmbedderOptions,
  openEmbedder,
  VectorIndex,
} from '@atbb/embeddings'
import { ForumError } from '../../core/errors.ts'
import type { Forum } from '../../core/forum.ts'
import { embedBatch, nextBatch, storeBatch } from './backlog.ts'
import { type PostLabel, postVectors } from './labels.ts'
import { queueFor, queueLength } from './queue.ts'

export interface EmbeddingOptions extends Omit<EmbedderOptions, 'onProgress' | 'signal'> {
  /** Opens the model. `openEmbedder` by default. */
  open?: ((options: EmbedderOptions) => Promise<Embedder>) | undefined
}

export interface EmbeddingStatus {
  state: 'ready' | 'loading' | 'off' | 'unavailable'
  /** Posts that wait to be embedded. */
  pending: number
  model?: string | undefined
  /** How much of the model has been downloaded, from 0 to 1, while that goes on. */
  progress?: number | undefined
  /** Why it is unavailable. For admins. */
  error?: string | undefined
}

/** A model that is ready, and its vectors. */
export interface Model {
  embedder: Embedder
  index: VectorIndex<PostLabel>
}

const POLL_MS = 200
const FIRST_RETRY_MS = 1000
const LAST_RETRY_MS = 120_000

/** The forum's model. Nothing waits for it: until it is ready, and whenever it fails, keywords serve. */
export class Embeddings {
  readonly analyser: Analyser = new Analyser()
  readonly #forum: Forum
  readonly #options: EmbeddingOptions | undefined
  readonly #stopping = new AbortController()
  #status: Omit<EmbeddingStatus, 'pending'>
  #model: Model | undefined
  #opened = false
  #retryMs = FIRST_RETRY_MS
  #retry: NodeJS.Timeout | undefined
  #poll: NodeJS.Timeout | undefined
  #working: Promise<void> | undefined

  constructor(forum: Forum, options: EmbeddingOptions | undefined) {
    this.#forum = forum
    this.#options = options
    this.#status = { state: options ? 'loading' : 'off' }
  }

  get enabled(): boolean {
    return this.#options !== undefined
  }

  /** The model, if it is ready. The first call starts to load it. */
  model(): Model | undefined {
    if (!this.#opened) void this.#open()
    return this.#model
  }

  requireModel(): Model {
    const model = this.model()
    if (!model) throw new ForumError('unavailable', 'Search by meaning is not available just now.')
    return model
  }

  status(): EmbeddingStatus {
    this.model()
    return { ...this.#status, pending: this.enabled ? queueLength(this.#forum.db) : 0 }
  }

  /** Runs work that asks the model. If that fails, so has the model, and the result is undefined. */
  async attempt<Result>(model: Model, work: Promise<Result>): Promise<Result | undefined> {
    try {
      return await work
    } catch (error) {
      if (this.#model === model) this.#fail(error)
      return undefined
    }
  }

  /** Loads the model and works through the queue. One process on a database should. */
  start(): void {
    if (!this.enabled) return
    this.model()
    this.#poll ??= setInterval(() => this.#work(), POLL_MS)
  }

  async stop(): Promise<void> {
    this.#stopping.abort()
    clearInterval(this.#poll)
    clearTimeout(this.#retry)
    this.#model?.embedder.close()
    this.#model = undefined
    this.analyser.close()
    await this.#working
  }

  async #open(): Promise<void> {
    this.#opened = true
    if (!this.#options) return
    const { db, log } = this.#forum
    const { open = openEmbedder, ...options } = this.#options
    const { signal } = this.#stopping
    let embedder: Embedder | undefined
    try {
      embedder = await open({ ...options, signal, onProgress: (done) => this.#downloaded(done) })
      signal.throwIfAborted()
      const store = postVectors(db)
      const index = new VectorIndex(store, store.spaceOf(embedder))
      await index.load()
      signal.throwIfAborted()
      this.#model = { embedder, index }
      this.#status = { state: 'ready', model: embedder.model }
      log.info({ model: embedder.model }, 'Search by meaning is ready')
      this.#work()
    } catch (error) {
      embedder?.close()
      if (!signal.aborted) this.#fail(error)
    }
  }

  #downloaded(progress: number): void {
    const quarter = (fraction = -1): number => Math.floor(fraction * 4)
    if (quarter(progress) > quarter(this.#status.progress)) {
      this.#forum.log.info({}, `Downloading the search model: ${quarter(progress) * 25}%`)
    }
    this.#status = { state: 'loading', progress }
  }

  #fail(cause: unknown): void {
    const error = messageOf(cause)
    if (error !== this.#status.error) {
      this.#forum.log.warn(
        { reason: error },
        'The search model is unavailable; search uses keywords alone until it is back',
      )
    }
    this.#model?.embedder.close()
    this.#model = undefined
    this.#status = { state: 'unavailable', error }
    this.#retry = setTimeout(() => this.#open(), this.#retryMs).unref()
    this.#retryMs = Math.min(LAST_RETRY_MS, this.#retryMs * 2)
  }

  #work(): void {
    if (!this.#poll || !this.#model) return
    this.#working ??= this.#drain(this.#model)
      .catch((err: unknown) =>
        this.#forum.log.warn({ err }, 'Could not store embeddings; trying again'),
      )
      .finally(() => {
        this.#working = undefined
      })
  }

  async #drain(model: Model): Promise<void> {
    const forum = this.#forum
    queueFor(forum.db, model.index.space.id)
    for (let posts = nextBatch(forum); posts.length > 0; posts = nextBatch(forum)) {
      const batch = await this.attempt(model, embedBatch(forum, model, posts))
      if (!batch || this.#model !== model) return
      storeBatch(forum, model, batch)
      // Posts without words never wait for the model, and would keep the thread to themselves.
      await setImmediate()
    }
    this.#retryMs = FIRST_RETRY_MS
  }
}
