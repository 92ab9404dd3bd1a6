import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { backUpDatabase } from '@atbb/db'
import { CliError, messageOf } from '../program/errors.ts'
import type { PartialSettings } from '../settings/settings.ts'

/** Starts a backup's name. Only the kinds that atBB makes by itself are ever removed. */
export type BackupKind = 'scheduled' | 'before-migration' | 'manual'

type Folder = Pick<PartialSettings, 'backupDir' | 'backupKeep'>

/** The time, as a part of a file's name that sorts by it. */
export function stamp(): string {
  return new Date().toISOString().replace(/[:.]/g, '-')
}

export function newBackupPath(dir: string, kind: BackupKind): string {
  return join(dir, `${kind}-${stamp()}.db`)
}

function oldestFirst({ backupDir }: Folder, kind: BackupKind): string[] {
  const pattern = new RegExp(`^${kind}-[\\d-]+T[\\d-]+Z\\.db$`)
  return (existsSync(backupDir) ? readdirSync(backupDir) : [])
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(backupDir, name))
}

/** When the newest scheduled backup was finished. */
export function lastBackupAt(folder: Folder): number | undefined {
  const newest = oldestFirst(folder, 'scheduled').at(-1)
  return newest === undefined ? undefined : statSync(newest).mtimeMs
}

export function removeSurplus(folder: Folder, kind: Exclude<BackupKind, 'manual'>): void {
  for (const path of oldestFirst(folder, kind).slice(0, -folder.backupKeep)) {
    rmSync(path, { force: true })
  }
}

/** The way back to the release before. Without it, nothing is migrated. */
export function backUpBeforeMigration(settings: PartialSettings): void {
  const path = newBackupPath(settings.backupDir, 'before-migration')
  console.warn(`The database is of an earlier release. Saving it as ${path}, then migrating it.`)
  try {
    backUpDatabase(settings.databasePath, path)
  } catch (cause) {
    throw new CliError(
      `The database was not migrated, because it could not be backed up first: ${messageOf(cause)}\nMake room in ${settings.backupDir}, or set BACKUP_DIR to another folder.`,
    )
  }
  removeSurplus(settings, 'before-migration')
}
