import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { type Database, KeyValueStore, statement } from '@atbb/db'
import { sql } from 'kysely'
import { CURSOR_KEY } from '../indexer.ts'
import { integerOf, parseFields, textOf } from '../json.ts'
import { parseCursor } from '../stream/cursor.ts'
import type { StreamState } from '../stream/follower.ts'

export interface LiveStatus extends StreamState {
  /** Why the database cannot be written. */
  paused?: string
}

export interface IndexStatus extends LiveStatus {
  /** Repositories that wait to be read, apart from those that could not be. */
  pendingRepositories: number
  /** Up to 100 repositories whose last read failed. */
  unreachable: { did: string; error: string }[]
}

const MAX_UNREACHABLE = 100
const HEARTBEAT_MS = 2000
const STALE_AFTER_MS = 15_000
const FILE_BYTES = 4096

const countPending = statement((q) =>
  q
    .selectFrom('indexJob')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('kind', '=', 'repository')
    .where('requests', '>', sql.lit(0))
    .where('failures', '=', 0),
)

const selectUnreachable = statement(
  () => sql<{ did: string; error: string }>`
    select did, error from indexJob indexed by indexJobFailed
    cross join account on account.id = accountId
    where kind = 'repository' and error is not null limit ${MAX_UNREACHABLE}`,
)

const runningHere = new WeakMap<Database, () => LiveStatus>()

function statusPath(db: Database): string | undefined {
  return db.sqlite.memory ? undefined : `${db.sqlite.name}-status`
}

/**
 * Shows a running service to other processes. A locked or full database is just what they must be
 * told of, so it is a file beside it, overwritten in place so that it needs no new space.
 */
export class StatusBeacon {
  readonly #db: Database
  readonly #status: () => LiveStatus
  readonly #timer = setInterval(() => this.publish(), HEARTBEAT_MS).unref()

  constructor(db: Database, status: () => LiveStatus) {
    this.#db = db
    this.#status = status
    runningHere.set(db, status)
  }

  publish(): void {
    const path = statusPath(this.#db)
    if (!path) return
    const text = JSON.stringify({ ...this.#status(), at: Date.now() }).padEnd(FILE_BYTES)
    try {
      writeFileSync(path, text, { flag: existsSync(path) ? 'r+' : 'w' })
    } catch {
      // Other processes then see a service that is not running, and indexing goes on.
    }
  }

  close(): void {
    clearInterval(this.#timer)
    runningHere.delete(this.#db)
    const path = statusPath(this.#db)
    if (path) rmSync(path, { force: true })
  }
}

function readBeacon(db: Database): LiveStatus | undefined {
  const path = statusPath(db)
  if (!path) return undefined
  try {
    const { at, connected, lagSeconds, source, paused, error } = parseFields(
      readFileSync(path, 'utf8'),
    )
    if (Date.now() - (integerOf(at) ?? 0) > STALE_AFTER_MS) return undefined
    return {
      connected: connected === true,
      lagSeconds: integerOf(lagSeconds) ?? 0,
      source: String(source),
      paused: textOf(paused),
      error: textOf(error),
    }
  } catch {
    return undefined
  }
}

function stoppedStatus(db: Database): LiveStatus {
  const cursor = parseCursor(new KeyValueStore(db).get(CURSOR_KEY))
  const lagSeconds = cursor ? Math.max(0, Math.round(Date.now() / 1000 - cursor.timeUs / 1e6)) : 0
  return { connected: false, lagSeconds, source: cursor?.source ?? '' }
}

/** How indexing stands, whichever process does it. */
export function readStatus(db: Database): IndexStatus {
  return {
    ...(runningHere.get(db)?.() ?? readBeacon(db) ?? stoppedStatus(db)),
    pendingRepositories: db.get(countPending)?.count ?? 0,
    unreachable: db.all(selectUnreachable),
  }
}
