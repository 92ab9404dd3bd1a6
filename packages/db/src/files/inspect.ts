import { existsSync, statSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { Database } from '../database.ts'
import { pendingMigrations } from '../migrate.ts'
import { MIGRATIONS } from '../migrations/index.ts'

/** A file that cannot be used as was asked. The message names it and says why. */
export class DatabaseFileError extends Error {}

export function sqliteCodeOf(error: unknown): string {
  return error instanceof Sqlite.SqliteError ? error.code : ''
}

/** Reads an existing file without migrating it, and leaves it and its folder as they were. */
export function inspectDatabase<Result>(path: string, read: (db: Database) => Result): Result {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) {
    throw new DatabaseFileError(`${path} ${stats ? 'is not a file' : 'does not exist'}.`)
  }
  // On closing, a writer folds a log into the file, and a reader leaves a new log behind.
  const sqlite = new Sqlite(path, { readonly: existsSync(`${path}-wal`) })
  try {
    return read(new Database(sqlite))
  } catch (cause) {
    const code = sqliteCodeOf(cause)
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(code)) throw cause
    const fault = code === 'SQLITE_NOTADB' ? 'not a SQLite database' : 'damaged or cut short'
    throw new DatabaseFileError(`${path} is ${fault}.`)
  } finally {
    sqlite.close()
  }
}

/** `blank` has no table of atBB's. A newer release's database throws. */
export function schemaState({ sqlite }: Database): 'blank' | 'older' | 'current' {
  const pending = pendingMigrations(sqlite, MIGRATIONS).length
  if (pending === MIGRATIONS.length) return 'blank'
  return pending > 0 ? 'older' : 'current'
}

/** Reads every page. `full` also compares each index with its table, which takes far longer. */
export function ensureIntact({ sqlite }: Database, depth: 'quick' | 'full'): void {
  const check = depth === 'full' ? 'integrity_check' : 'quick_check'
  const verdict = String(sqlite.pragma(`${check}(1)`, { simple: true }))
  if (verdict === 'ok') return
  throw new DatabaseFileError(`${sqlite.name} is damaged: ${verdict.split('\n').at(-1)}.`)
}

/** The file with its write-ahead log. */
export function databaseBytes(path: string): number {
  const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0
  return sizeOf(path) + sizeOf(`${path}-wal`)
}
