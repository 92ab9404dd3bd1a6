import { closeSync, mkdirSync, openSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import {
  type Database,
  DatabaseFileError,
  inspectDatabase,
  NewerDatabaseError,
  openDatabase,
  schemaState,
} from '@atbb/db'
import { backUpBeforeMigration } from '../backups/folder.ts'
import { CliError, DAMAGED_STEP, messageOf } from '../program/errors.ts'
import type { PartialSettings } from '../settings/settings.ts'

/** Opens or creates a home's database, and migrates it. */
export function openHomeDatabase(settings: PartialSettings): Database {
  const { databasePath } = settings
  try {
    mkdirSync(dirname(databasePath), { recursive: true })
    const existing = statSync(databasePath, { throwIfNoEntry: false })
    if (existing?.isDirectory()) throw new Error('it is a folder. Set DATABASE_URL to a file.')
    // It holds members' sign-ins. SQLite gives its other files the same mode.
    if (!existing) closeSync(openSync(databasePath, 'a', 0o600))
    else if (inspectDatabase(databasePath, schemaState) === 'older') backUpBeforeMigration(settings)
    return openDatabase(databasePath)
  } catch (cause) {
    if (cause instanceof NewerDatabaseError || cause instanceof CliError) throw cause
    if (cause instanceof DatabaseFileError) throw new CliError(`${cause.message}\n${DAMAGED_STEP}`)
    throw new CliError(`Cannot open the database ${databasePath}: ${messageOf(cause)}`, { cause })
  }
}
