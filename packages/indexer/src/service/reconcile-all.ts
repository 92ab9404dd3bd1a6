import { messageOf } from '@atbb/atproto'
import { statement } from '@atbb/db'
import { sql } from 'kysely'
import { storageFault } from '../errors.ts'
import type { ServiceContext } from './context.ts'
import { READS_AT_ONCE } from './job-runner.ts'
import type { Tasks } from './tasks.ts'

export interface ReconcileSummary {
  /** How many were read, which leaves out those that failed. */
  repositories: number
  records: number
  failed: { did: string; error: string }[]
}

export interface ReconcileProgress {
  did: string
  done: number
  /** It grows when a repository's records have further accounts tracked. */
  total: number
  records: number
}

const selectTracked = statement((q) =>
  q.selectFrom('account').select('did').where('tracked', '=', sql.lit(1)),
)

export async function reconcileTracked(
  context: ServiceContext,
  tasks: Tasks,
  onProgress?: (progress: ReconcileProgress) => void,
): Promise<ReconcileSummary> {
  const { indexer, log, signal } = context
  const summary: ReconcileSummary = { repositories: 0, records: 0, failed: [] }
  const seen = new Set<string>()

  /** One account's failure is reported. The database's, or a stop, ends everything. */
  function describe(error: unknown): string {
    if (signal.aborted || storageFault(error)) throw error
    return messageOf(error)
  }

  async function read(did: string): Promise<void> {
    try {
      const { records } = await tasks.repository(context, did)
      summary.repositories++
      summary.records += records
    } catch (error) {
      summary.failed.push({ did, error: describe(error) })
    }
    await tasks.identity(context, did).catch((error: unknown) => {
      log.warn({ did, error: describe(error) }, "Could not read an account's identity")
    })
    const done = summary.repositories + summary.failed.length
    onProgress?.({ did, done, total: seen.size, records: summary.records })
  }

  for (;;) {
    const tracked = indexer.db.all(selectTracked).map(({ did }) => did)
    const waiting = tracked.filter((did) => !seen.has(did)).reverse()
    if (waiting.length === 0) return summary
    for (const did of waiting) seen.add(did)
    const workers = Array.from({ length: READS_AT_ONCE }, async () => {
      for (let did = waiting.pop(); did; did = waiting.pop()) await read(did)
    })
    await Promise.allSettled(workers)
    await Promise.all(workers)
  }
}
