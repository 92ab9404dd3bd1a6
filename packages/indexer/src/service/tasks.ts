import { classifyError, messageOf } from '@atbb/atproto'
import { storageFault } from '../errors.ts'
import { findJob, finishJob, type JobKind } from '../store/jobs.ts'
import { type ServiceContext, untilAborted } from './context.ts'
import { refreshAccount } from './identity.ts'
import { type RepositoryRead, reconcileRepository } from './reconcile.ts'
import { Slots } from './slots.ts'

export const READS_PER_HOST = 4

/** Reads repositories and identities, for the queue and for callers alike, within one set of limits. */
export class Tasks {
  readonly #perAccount = new Slots(1)
  readonly #perHost = new Slots(READS_PER_HOST)
  readonly #onRepositoryRead: ((read: RepositoryRead) => void) | undefined

  constructor(onRepositoryRead?: (read: RepositoryRead) => void) {
    this.#onRepositoryRead = onRepositoryRead
  }

  async repository(context: ServiceContext, did: string): Promise<RepositoryRead> {
    const read = await this.#run(context, 'repository', did, reconcileRepository)
    context.log.debug(read, 'Read a repository')
    this.#onRepositoryRead?.(read)
    return read
  }

  identity(context: ServiceContext, did: string): Promise<void> {
    return this.#run(context, 'identity', did, refreshAccount)
  }

  /** Whoever asked for the work, it counts as a run of the account's queued job. */
  #run<Result>(
    context: ServiceContext,
    kind: JobKind,
    did: string,
    work: (context: ServiceContext, did: string) => Promise<Result>,
  ): Promise<Result> {
    const { indexer, network, writer, timing, signal } = context
    return this.#perAccount.use(`${kind} ${did}`, async () => {
      signal.throwIfAborted()
      const job = findJob(indexer.db, kind, did)
      const finish = async (waitMs: number, error: string | null): Promise<void> => {
        const dueAt = Math.round(indexer.now() + waitMs)
        if (job) await writer.write(() => finishJob(indexer.db, job, dueAt, error))
      }
      try {
        const host = await untilAborted(network.resolvePds(did), signal)
        const result = await this.#perHost.use(host, () => {
          signal.throwIfAborted()
          return work(context, did)
        })
        // Spread out, so that accounts that were read together do not stay together.
        await finish(timing.rotationMs * (0.5 + Math.random() / 2), null)
        return result
      } catch (error) {
        if (signal.aborted || storageFault(error)) throw error
        const { retryAfterMs = 0 } = classifyError(error)
        await finish(Math.max(retryAfterMs, timing.retryMs(job?.failures ?? 0)), messageOf(error))
        throw error
      }
    })
  }
}
