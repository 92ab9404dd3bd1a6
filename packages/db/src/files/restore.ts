import { existsSync, mkdirSync, realpathSync, renameSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { openDatabase } from '../database.ts'
import { COMPANIONS, copyToDraft, discardDraft, publishDraft } from './drafts.ts'
import {
  DatabaseFileError,
  ensureIntact,
  inspectDatabase,
  schemaState,
  sqliteCodeOf,
} from './inspect.ts'

export interface Restoration {
  backup: string
  /** The database to replace. It may be missing or damaged. */
  target: string
  /** What the replaced file's name ends in from now on. */
  keptSuffix: string
  /** Gets the verified and migrated copy before it takes the target's place, and may refuse it. */
  prepare?: (path: string) => void | Promise<void>
}

/** Each connection to a file in WAL mode holds a lock until it closes, or its process dies. */
function ensureNotInUse(path: string): void {
  if (!existsSync(path)) return
  const sqlite = new Sqlite(path, { timeout: 0 })
  try {
    sqlite.exec('pragma locking_mode = exclusive; begin exclusive; rollback')
  } catch (error) {
    const code = sqliteCodeOf(error)
    if (/^SQLITE_(NOTADB|CORRUPT)/.test(code)) return
    if (!code.startsWith('SQLITE_BUSY')) throw error
    throw new DatabaseFileError(`${path} is in use. Stop every "atbb serve" on it first.`)
  } finally {
    sqlite.close()
  }
}

function verify(backup: string): void {
  inspectDatabase(backup, (db) => {
    if (schemaState(db) === 'blank')
      throw new DatabaseFileError(`${backup} is not an atBB database.`)
    ensureIntact(db, 'full')
  })
}

/** Puts a verified copy of a backup in a database's place, and says where the old file now is. */
export async function restoreDatabase(restoration: Restoration): Promise<string | undefined> {
  const { backup, keptSuffix, prepare } = restoration
  const existed = existsSync(restoration.target)
  const target = existed ? realpathSync(restoration.target) : restoration.target
  ensureNotInUse(target)
  verify(backup)
  mkdirSync(dirname(target), { recursive: true })
  const draft = copyToDraft(backup, target)
  try {
    openDatabase(draft).close()
    await prepare?.(draft)
    ensureNotInUse(target)
    const kept = target + keptSuffix
    // A log that stayed would be replayed into the restored file.
    for (const suffix of [...COMPANIONS, '']) {
      if (existsSync(target + suffix)) renameSync(target + suffix, kept + suffix)
    }
    publishDraft(draft, target)
    return existed ? kept : undefined
  } finally {
    discardDraft(draft)
  }
}
