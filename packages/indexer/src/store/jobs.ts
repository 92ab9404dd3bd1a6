import { type Database, type IndexJobTable, type Params, query, statement } from '@atbb/db'
import { sql } from 'kysely'

export type JobKind = IndexJobTable['kind']

export interface Job {
  accountId: number
  kind: JobKind
  did: string
  pdsUrl: string | null
  requests: number
  failures: number
}

type JobKey = Pick<Job, 'accountId' | 'kind'>

/** Work that was asked for is due before any that only waits for its turn. */
const AT_ONCE = 0

const request = statement((q, $: Params<JobKey>) =>
  q
    .insertInto('indexJob')
    .values({ accountId: $('accountId'), kind: $('kind'), requests: 1, dueAt: AT_ONCE })
    .onConflict((conflict) =>
      conflict.doUpdateSet((eb) => ({ requests: eb('requests', '+', 1), dueAt: AT_ONCE })),
    ),
)

const requestAll = statement((q) =>
  q.updateTable('indexJob').set((eb) => ({ requests: eb('requests', '+', 1), dueAt: AT_ONCE })),
)

const removeAll = statement((q, $: Params<{ accountId: number }>) =>
  q.deleteFrom('indexJob').where('accountId', '=', $('accountId')),
)

const jobs = query
  .selectFrom('indexJob')
  .innerJoin('account', 'account.id', 'accountId')
  .select(['accountId', 'kind', 'did', 'pdsUrl', 'requests', 'failures'])

const selectDue = statement((_, $: Params<{ kind: JobKind; now: number; limit: number }>) =>
  jobs
    .where('kind', '=', $('kind'))
    .where('dueAt', '<=', $('now'))
    .orderBy('dueAt')
    .limit($('limit')),
)

const selectOne = statement((_, $: Params<{ kind: JobKind; did: string }>) =>
  jobs.where('kind', '=', $('kind')).where('did', '=', $('did')),
)

// A job that was asked for again while it ran keeps its place in the queue.
const reschedule = statement(
  (q, $: Params<Job & { left: number; dueAt: number; error: string | null }>) =>
    q
      .updateTable('indexJob')
      .set({
        requests: sql`iif(requests = ${$('requests')}, ${$('left')}, requests)`,
        dueAt: sql`iif(requests = ${$('requests')}, ${$('dueAt')}, dueAt)`,
        failures: $('failures'),
        error: $('error'),
      })
      .where('accountId', '=', $('accountId'))
      .where('kind', '=', $('kind')),
)

const removeUntracked = statement((q, $: Params<JobKey>) =>
  q
    .deleteFrom('indexJob')
    .where('accountId', '=', $('accountId'))
    .where('kind', '=', $('kind'))
    .where('requests', '=', 0)
    .where(q.selectFrom('account').select('tracked').where('id', '=', $('accountId')), '=', 0),
)

/** An account that is not tracked has no turn to wait for, so its jobs are given up. */
const MAX_FAILURES_UNTRACKED = 5

export function requestJob(db: Database, accountId: number, kind: JobKind): void {
  db.run(request, { accountId, kind })
}

/** Asks for every tracked account's repository and identity again. */
export function requestEveryJob(db: Database): void {
  db.run(requestAll)
}

export function cancelJobs(db: Database, accountId: number): void {
  db.run(removeAll, { accountId })
}

export function dueJobs(db: Database, kind: JobKind, now: number, limit: number): Job[] {
  return db.all(selectDue, { kind, now, limit })
}

export function findJob(db: Database, kind: JobKind, did: string): Job | undefined {
  return db.get(selectOne, { kind, did })
}

/** Ends one run of a job, with the error that stopped it, if any. */
export function finishJob(db: Database, job: Job, dueAt: number, error: string | null): void {
  const failures = error === null ? 0 : job.failures + 1
  const left = error !== null && failures < MAX_FAILURES_UNTRACKED ? job.requests : 0
  db.transaction(() => {
    db.run(reschedule, { ...job, left, dueAt, failures, error })
    db.run(removeUntracked, job)
  })
}
