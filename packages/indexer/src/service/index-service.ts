import { setMaxListeners } from 'node:events'
import type { Network } from '@atbb/atproto'
import type { Indexer } from '../indexer.ts'
import { Follower } from '../stream/follower.ts'
import { createSource, streamUrls } from '../stream/sources.ts'
import type { Outcome } from '../types.ts'
import {
  DEFAULT_TIMING,
  type Log,
  type ServiceContext,
  SILENT_LOG,
  type Timing,
} from './context.ts'
import { runJobs } from './job-runner.ts'
import { type Reconciled, type RepositoryRead, reconcileRecord } from './reconcile.ts'
import { type ReconcileProgress, type ReconcileSummary, reconcileTracked } from './reconcile-all.ts'
import { type IndexStatus, readStatus, StatusBeacon } from './status.ts'
import { Tasks } from './tasks.ts'
import { Writer, type WriterOptions } from './writer.ts'

export interface IndexServiceOptions {
  indexer: Indexer
  network: Network
  /**
   * Jetstream or `subscribeRepos` URLs, separated by commas, to fail over between. By default the
   * public Jetstream servers, or on a local network its PDS.
   */
  streamUrl?: string
  log?: Log
  onRepositoryRead?: (read: RepositoryRead) => void
  timing?: Partial<Timing>
}

/** Someone waits on a direct call, so it gives up on a locked database where the stream pauses. */
const CALLER_PATIENCE_MS = 5000

/** Feeds an index from the network. Only the stream and the queues need `start`. */
export class IndexService {
  static readonly readStatus: typeof readStatus = readStatus
  readonly #options: IndexServiceOptions
  readonly #urls: URL[]
  readonly #tasks: Tasks
  readonly #working = new Set<Promise<unknown>>()
  #lifetime = new AbortController()
  #beacon: StatusBeacon | undefined

  constructor(options: IndexServiceOptions) {
    this.#options = options
    this.#urls = streamUrls(options.streamUrl, options.network)
    this.#tasks = new Tasks(options.onRepositoryRead)
  }

  /** Follows the stream and works the queues until `stop`. It does not wait for a connection. */
  start(): void {
    if (this.#beacon) return
    if (this.#urls.length === 0) throw new TypeError('A local network needs a `streamUrl`.')
    const { indexer, log = SILENT_LOG } = this.#options
    const publish = (): void => this.#beacon?.publish()
    const context = this.#context(Infinity, (reason) => {
      if (reason) log.error({}, reason)
      else log.info({}, 'Indexing has resumed')
      publish()
    })
    const sources = this.#urls.map((url) => createSource(url, indexer, context.network))
    const follower = new Follower(context, sources, publish)
    this.#beacon = new StatusBeacon(indexer.db, () => ({
      ...follower.state(),
      paused: context.writer.paused,
    }))
    this.#watch(follower.run())
    this.#watch(runJobs(context, this.#tasks, 'repository'))
    this.#watch(runJobs(context, this.#tasks, 'identity'))
  }

  /** Applies the events already received. Reads under way are dropped, and stay queued. */
  async stop(): Promise<void> {
    const lifetime = this.#lifetime
    lifetime.abort(new Error('The index service was stopped.'))
    await Promise.allSettled(this.#working)
    if (this.#lifetime !== lifetime) return
    this.#lifetime = new AbortController()
    this.#beacon?.close()
    this.#beacon = undefined
  }

  status(): IndexStatus {
    return readStatus(this.#options.indexer.db)
  }

  /** Reads one repository and applies the differences. Throws if it cannot be read. */
  async reconcile(did: string): Promise<Reconciled> {
    const read = await this.#watch(this.#tasks.repository(this.#context(), did))
    return { added: read.added, updated: read.updated, removed: read.removed }
  }

  /** Reads every tracked account, those that become tracked on the way included. */
  reconcileAll(
    options: { onProgress?: (progress: ReconcileProgress) => void } = {},
  ): Promise<ReconcileSummary> {
    return this.#watch(reconcileTracked(this.#context(), this.#tasks, options.onProgress))
  }

  /** Resolves the handle and PDS anew, and reads a tracked account's profile. */
  refreshIdentity(did: string): Promise<void> {
    return this.#watch(this.#tasks.identity(this.#context(), did))
  }

  /** Indexes one record as its PDS has it now, or its deletion. Throws if the PDS cannot say. */
  fetchAndApply(uri: string): Promise<Outcome> {
    return this.#watch(reconcileRecord(this.#context(), uri.trim()))
  }

  #watch<Result>(work: Promise<Result>): Promise<Result> {
    const forget = (): boolean => this.#working.delete(work)
    this.#working.add(work)
    work.then(forget, forget)
    return work
  }

  #context(patienceMs = CALLER_PATIENCE_MS, onPause?: WriterOptions['onPause']): ServiceContext {
    const { indexer, network, log = SILENT_LOG, timing } = this.#options
    const { signal } = this.#lifetime
    setMaxListeners(0, signal)
    return {
      indexer,
      network: { ...network, fetch: (url, init) => network.fetch(url, { ...init, signal }) },
      writer: new Writer(indexer, { signal, patienceMs, onPause }),
      log,
      timing: { ...DEFAULT_TIMING, ...timing },
      signal,
    }
  }
}
