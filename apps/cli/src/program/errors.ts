/** A failure whose message names the cause and the next step. */
export class CliError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** A system or SQLite error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

export function bulleted(heading: string, items: string[]): string {
  return [heading, ...items.map((item) => `  - ${item}`)].join('\n')
}

export const DAMAGED_STEP =
  'Run "atbb restore FILE" with a backup. Without one, move the database away and run "atbb rebuild".'

const NEXT_STEPS: [code: RegExp, step: string][] = [
  [/^(ENOSPC|SQLITE_FULL)/, 'Free some space on the disk, and run the command again.'],
  [/^SQLITE_(BUSY|LOCKED)/, 'Another program is writing to the database. Try again when it ends.'],
  [/^(EACCES|EPERM|EROFS|SQLITE_READONLY)/, "Run it as the user who owns the forum's folder."],
  [/^SQLITE_(CORRUPT|NOTADB)/, DAMAGED_STEP],
]

/** What to tell the person at the terminal. Never a stack trace, unless they asked for one. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (process.env.LOG_LEVEL === 'debug' && error.stack) return error.stack
  const code = codeOf(error) || codeOf(error.cause)
  const step = NEXT_STEPS.find(([pattern]) => pattern.test(code))?.[1]
  return step ? `${error.message}\n${step}` : error.message
}
