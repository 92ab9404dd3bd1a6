import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import {
  type Database,
  DatabaseFileError,
  databaseBytes,
  ensureIntact,
  inspectDatabase,
  NewerDatabaseError,
  schemaState,
} from '@atbb/db'
import { unsentWrites } from '@atbb/forum'
import { readStatus } from '@atbb/indexer'
import { lastBackupAt } from '../backups/folder.ts'
import { ownerOf } from '../home/open-forum.ts'
import { DAMAGED_STEP, messageOf } from '../program/errors.ts'
import { counted, duration, megabytes } from '../program/output.ts'
import type { PartialSettings } from '../settings/settings.ts'
import { type Finding, fault, ok, warning } from './finding.ts'

const STUCK_AFTER_MS = 60_000
const BEHIND_AFTER_SECONDS = 60
const MIN_FREE_BYTES = 100e6
const NAMED_REPOSITORIES = 3

export function* checkPrivate(path: string): Generator<Finding> {
  const mode = statSync(path, { throwIfNoEntry: false })?.mode ?? 0
  if (process.platform === 'win32' || (mode & 0o007) === 0) return
  yield warning(`Other users can read ${path}, which holds secrets.`, `Run: chmod 600 ${path}`)
}

/** A missing folder will be made in the nearest one that exists. */
function* checkRoom(path: string, neededBytes: number, setting: string): Generator<Finding> {
  let nearest = path
  while (!existsSync(nearest)) nearest = dirname(nearest)
  try {
    accessSync(nearest, constants.W_OK)
  } catch {
    yield fault(`${nearest} cannot be written.`, `Run atBB as its owner, or change ${setting}.`)
  }
  const { bavail, bsize } = statfsSync(nearest)
  if (bavail * bsize >= neededBytes) return
  const free = megabytes(bavail * bsize)
  yield warning(`The disk of ${nearest} has only ${free} free.`, `Make room, or change ${setting}.`)
}

function* checkQueues(db: Database): Generator<Finding> {
  const { connected, lagSeconds, paused, unreachable } = readStatus(db)
  if (paused) yield fault(paused, 'Free the disk, or end the program that locks the database.')
  if (connected && lagSeconds > BEHIND_AFTER_SECONDS) {
    const behind = `Indexing is ${duration(lagSeconds * 1000)} behind.`
    yield warning(behind, 'Let it catch up. If the gap grows, the machine is too busy.')
  }
  const unsent = unsentWrites(db)
  const waitedMs = Date.now() - (unsent[0]?.queuedAt ?? Date.now())
  if (waitedMs > STUCK_AFTER_MS) {
    yield warning(
      `Waiting for the forum's PDS, the oldest for ${duration(waitedMs)}: ${counted(unsent.length, 'write')}.`,
      'They go once the sign-in works and "atbb serve" runs as a whole or with --role indexer.',
    )
  }
  for (const { did, error } of unreachable.slice(0, NAMED_REPOSITORIES)) {
    const fix = 'It is tried again by itself. The dashboard at /admin lists all such repositories.'
    yield warning(`The repository of ${did} cannot be read: ${error}`, fix)
  }
}

function* checkContents(db: Database, did: string | undefined): Generator<Finding> {
  const path = db.sqlite.name
  const state = schemaState(db)
  ensureIntact(db, 'quick')
  const owner = state === 'blank' ? undefined : ownerOf(db)
  if (did && owner && owner.did !== did) {
    yield fault(
      `${path} belongs to another forum, ${owner.handle} (${owner.did}).`,
      'Correct FORUM_HANDLE and FORUM_DID, or give this forum its own --dir or DATABASE_URL.',
    )
    return
  }
  yield ok(`${path} is intact (${megabytes(databaseBytes(path))}).`)
  if (state === 'older') yield ok('The next start backs it up and migrates it to this release.')
  if (state === 'current') yield* checkQueues(db)
}

function readFindings(path: string, did: string | undefined): Finding[] {
  if (!existsSync(path)) {
    const fix =
      '"atbb serve" rebuilds it from the network; "atbb restore FILE" also brings private data.'
    return [warning(`There is no database at ${path}.`, fix)]
  }
  try {
    return inspectDatabase(path, (db) => [...checkContents(db, did)])
  } catch (error) {
    if (error instanceof NewerDatabaseError) {
      const text = `${path} was written by a newer release of atBB.`
      return [fault(text, 'Upgrade atBB, or run "atbb restore" with its before-migration backup.')]
    }
    if (error instanceof DatabaseFileError) return [fault(error.message, DAMAGED_STEP)]
    const fix = 'Run atBB as the user who owns it, or correct DATABASE_URL.'
    return [fault(`${path} cannot be read: ${messageOf(error)}`, fix)]
  }
}

export function* checkDatabase(
  { databasePath }: PartialSettings,
  did: string | undefined,
): Generator<Finding> {
  yield* readFindings(databasePath, did)
  yield* checkPrivate(databasePath)
  yield* checkRoom(databasePath, MIN_FREE_BYTES, 'DATABASE_URL')
}

export function* checkBackups(settings: PartialSettings): Generator<Finding> {
  const { backupEveryMs, backupDir, databasePath } = settings
  if (backupEveryMs === 0) {
    yield ok('Scheduled backups are off.')
    return
  }
  const ageMs = Date.now() - (lastBackupAt(settings) ?? Number.NaN)
  const newest = `The newest in ${backupDir} is ${duration(ageMs)} old.`
  if (Number.isNaN(ageMs)) yield ok(`None yet. A running server makes them in ${backupDir}.`)
  else if (ageMs < 2 * backupEveryMs) yield ok(newest)
  else yield warning(newest, 'Run "atbb backup" now, and see the server\'s log for the cause.')
  yield* checkRoom(backupDir, databaseBytes(databasePath), 'BACKUP_DIR')
}
