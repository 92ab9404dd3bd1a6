import { resolve } from 'node:path'
import { DatabaseFileError } from '@atbb/db'
import { defineCommand } from 'citty'
import { restoreForum } from '../backups/restore-forum.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { CliError } from '../program/errors.ts'
import { loadSettings } from '../settings/settings.ts'

export const restore = defineCommand({
  meta: { name: 'restore', description: 'Verify a backup, and make it the database' },
  args: { file: { type: 'positional', required: true, description: 'The backup' }, ...DIR_ARG },
  run: ({ args }) =>
    restoreForum(loadSettings(args.dir), resolve(args.file)).catch((error: unknown) => {
      if (!(error instanceof DatabaseFileError)) throw error
      throw new CliError(`${error.message}\nNothing was replaced.`)
    }),
})
