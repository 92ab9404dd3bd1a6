import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inspectDatabase } from './inspect.ts'

// A database is copied under a draft's name, and takes its own only when it is whole.

/** What SQLite keeps beside a database. */
export const COMPANIONS: readonly string[] = ['-wal', '-shm', '-journal']

const DRAFT = /\.atbb-partial-(\d+)(-\w+)?$/

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM'
  }
}

/** Removes what killed processes left in a folder. */
export function removeAbandonedDrafts(dir: string): void {
  for (const name of readdirSync(dir)) {
    const pid = Number(DRAFT.exec(name)?.[1])
    if (pid && (pid === process.pid || !isRunning(pid))) rmSync(join(dir, name), { force: true })
  }
}

export function discardDraft(draft: string): void {
  for (const suffix of ['', ...COMPANIONS]) rmSync(draft + suffix, { force: true })
}

/** Copies one state of a database, without holding up its writers, to a private file beside `target`. */
export function copyToDraft(source: string, target: string): string {
  const draft = `${target}.atbb-partial-${process.pid}`
  removeAbandonedDrafts(dirname(target))
  closeSync(openSync(draft, 'wx', 0o600))
  try {
    inspectDatabase(source, ({ sqlite }) => sqlite.prepare('vacuum into ?').run(draft))
    return draft
  } catch (error) {
    discardDraft(draft)
    throw error
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags)
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Gives a closed draft its name, in a way that outlasts a power cut. */
export function publishDraft(draft: string, target: string): void {
  flush(draft, 'r+')
  renameSync(draft, target)
  if (process.platform !== 'win32') flush(dirname(target), 'r')
}
