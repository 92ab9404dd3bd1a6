import { messageOf } from '@atbb/atproto'
import { dueJobs, type Job, type JobKind } from '../store/jobs.ts'
import { type ServiceContext, sleep } from './context.ts'
import { READS_PER_HOST, type Tasks } from './tasks.ts'

export const READS_AT_ONCE = 12
const POLL_INTERVAL_MS = 200
/** How far to look past jobs whose host is busy. */
const LOOKAHEAD = 200

/** Works through one durable queue until the context is aborted. */
export async function runJobs(context: ServiceContext, tasks: Tasks, kind: JobKind): Promise<void> {
  const { indexer, log, signal } = context
  const running = new Map<number, { host: string | null; done: Promise<void> }>()

  async function run({ did, accountId, failures }: Job): Promise<void> {
    try {
      await tasks[kind](context, did)
    } catch (error) {
      const level = failures === 0 && !signal.aborted ? 'warn' : 'debug'
      log[level]({ did, error: messageOf(error) }, `Could not read an account's ${kind}`)
      await sleep(POLL_INTERVAL_MS, signal)
    }
    running.delete(accountId)
    startDue()
  }

  function hasRoomFor({ accountId, pdsUrl }: Job): boolean {
    if (running.size >= READS_AT_ONCE || running.has(accountId)) return false
    const neighbours = [...running.values()].filter(({ host }) => host === pdsUrl)
    return pdsUrl === null || neighbours.length < READS_PER_HOST
  }

  function startDue(): void {
    if (signal.aborted || running.size >= READS_AT_ONCE) return
    try {
      for (const job of dueJobs(indexer.db, kind, indexer.now(), LOOKAHEAD)) {
        if (hasRoomFor(job)) running.set(job.accountId, { host: job.pdsUrl, done: run(job) })
      }
    } catch (error) {
      log.error({ error: messageOf(error) }, `Could not read the ${kind} queue`)
    }
  }

  while (!signal.aborted) {
    startDue()
    await sleep(POLL_INTERVAL_MS, signal)
  }
  await Promise.all(Array.from(running.values(), ({ done }) => done))
}
