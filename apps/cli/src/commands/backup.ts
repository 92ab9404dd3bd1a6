import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { backUpDatabase, databaseBytes } from '@atbb/db'
import { defineCommand } from 'citty'
import { newBackupPath } from '../backups/folder.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { CliError } from '../program/errors.ts'
import { megabytes, say, secondsSince } from '../program/output.ts'
import { readSettings } from '../settings/settings.ts'

function targetOf(file: string): string {
  const path = resolve(file)
  const isFolder = /[\\/]$/.test(file) || statSync(path, { throwIfNoEntry: false })?.isDirectory()
  return isFolder ? newBackupPath(path, 'manual') : path
}

export const backup = defineCommand({
  meta: { name: 'backup', description: 'Copy the database, also while it is served' },
  args: {
    file: {
      type: 'positional',
      required: false,
      description: 'The file to write, or a folder for it; BACKUP_DIR by default',
    },
    ...DIR_ARG,
  },
  run({ args }) {
    const { databasePath, backupDir } = readSettings(args.dir, process.env)
    if (!existsSync(databasePath)) {
      throw new CliError(
        `There is no database at ${databasePath}. Name the forum's home with --dir.`,
      )
    }
    const target = targetOf(args.file || `${backupDir}/`)
    const startedAt = Date.now()
    say.info(`Copying ${databasePath} (${megabytes(databaseBytes(databasePath))})…`)
    backUpDatabase(databasePath, target)
    const size = megabytes(databaseBytes(target))
    say.success(`Wrote ${target} (${size}) in ${secondsSince(startedAt)}.`)
    say.info("It holds the forum's and its members' sign-ins: keep it private.")
  },
})
