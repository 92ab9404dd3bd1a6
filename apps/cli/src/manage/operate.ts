import type { Forum } from '@atbb/forum'
import { forumAsViewer, type Viewer } from '@atbb/forum/members'
import type { ArgsDef } from 'citty'
import { ensureSetUp, withForum } from '../home/with-forum.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { loadSettings } from '../settings/settings.ts'

export const LIST_ARGS = {
  ...DIR_ARG,
  json: { type: 'boolean', description: 'Print JSON' },
} as const satisfies ArgsDef

export const NAMING_ARGS = {
  ...DIR_ARG,
  description: { type: 'string', valueHint: 'text', description: 'What it is for' },
} as const satisfies ArgsDef

export const SECTION_ARGS = {
  ...NAMING_ARGS,
  slug: { type: 'string', description: 'Stands for it in links; made from the name by default' },
} as const satisfies ArgsDef

export const NAME_ARG = {
  name: { type: 'positional', required: true, description: 'Its name' },
} as const satisfies ArgsDef

export const BY_SLUG = {
  type: 'positional',
  required: true,
  description: 'Its slug or name',
} as const

export const RENAME_ARG = {
  name: { type: 'string', description: 'A new name' },
} as const satisfies ArgsDef

/** Runs one of the site's own actions as the forum's account, which outranks everyone. */
export function operate(
  dir: string,
  work: (forum: Forum, operator: Viewer) => void | Promise<void>,
): Promise<void> {
  const settings = loadSettings(dir)
  return withForum(settings, async (forum) => {
    await ensureSetUp(forum, settings)
    await work(forum, forumAsViewer(forum))
  })
}

/** The items of a flag's value, which commas part. */
export function itemsIn(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}

/** Prints these columns of each row, or with `json` the whole rows. */
export function printRows<Row extends object>(
  rows: Row[],
  columns: (keyof Row & string)[],
  json: boolean | undefined,
): void {
  if (json) {
    console.log(JSON.stringify(rows, undefined, 2))
    return
  }
  const lines = [
    columns.map((column) => column.toUpperCase()),
    // Another client may have put control characters in a name.
    ...rows.map((row) =>
      columns.map((column) => String(row[column] ?? '').replace(/\p{Cc}/gu, ' ')),
    ),
  ]
  const widths = columns.map((_, at) => Math.max(...lines.map((line) => line[at]?.length ?? 0)))
  for (const line of lines)
    console.log(
      line
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
}
