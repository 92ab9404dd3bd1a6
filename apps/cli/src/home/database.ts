import { closeSync, mkdirSync, openSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Database, NewerDatabaseError, openDatabase } from '@atbb/db'
import { CliError, messageOf } from '../program/errors.ts'
import type { PartialSettings } from '../settings/settings.ts'

/** Opens or creates a home's database, and migrates it. */
export function openHomeDatabase({ databasePath }: PartialSettings): Database {
  try {
    mkdirSync(dirname(databasePath), { recursive: true })
    const existing = statSync(databasePath, { throwIfNoEntry: false })
    if (existing?.isDirectory()) throw new Error('it is a folder. Set DATABASE_URL to a file.')
    // It holds members' sign-ins. SQLite gives its other files the same mode.
    if (!existing) closeSync(openSync(databasePath, 'a', 0o600))
    return openDatabase(databasePath)
  } catch (cause) {
    if (cause instanceof NewerDatabaseError) throw cause
    throw new CliError(`Cannot open the database ${databasePath}: ${messageOf(cause)}`, { cause })
  }
}
