import { existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { COMPANIONS, copyToDraft, discardDraft, publishDraft } from './drafts.ts'
import { DatabaseFileError, ensureIntact, inspectDatabase, schemaState } from './inspect.ts'

/** A database that has been served is in WAL mode, and a backup never is. */
function isBackup(path: string): boolean {
  try {
    return inspectDatabase(
      path,
      (db) =>
        db.sqlite.pragma('journal_mode', { simple: true }) !== 'wal' && schemaState(db) !== 'blank',
    )
  } catch {
    return false
  }
}

function ensureReplaceable(source: string, target: string): void {
  const isTaken = existsSync(target)
    ? statSync(target).size > 0 && !isBackup(target)
    : COMPANIONS.some((suffix) => target === source + suffix)
  if (!isTaken) return
  throw new DatabaseFileError(
    `${target} is taken by something that is not an earlier backup. Choose another name.`,
  )
}

/**
 * Writes a checked, compact copy that only its owner can read, while other processes go on
 * writing. It blocks its own thread, so a server has another process call it.
 */
export function backUpDatabase(source: string, target: string): void {
  ensureReplaceable(source, target)
  mkdirSync(dirname(target), { recursive: true, mode: 0o700 })
  const draft = copyToDraft(source, target)
  try {
    inspectDatabase(draft, (db) => ensureIntact(db, 'quick'))
    publishDraft(draft, target)
  } finally {
    discardDraft(draft)
  }
}
