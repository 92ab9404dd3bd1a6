import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { constants, setPriority } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { removeAbandonedDrafts } from '@atbb/db'
import type { Log } from '@atbb/forum'
import { messageOf } from '../program/errors.ts'
import type { Settings } from '../settings/settings.ts'
import { lastBackupAt, newBackupPath, removeSurplus } from './folder.ts'

/** Also the wait after a start, which has enough to do, and after a failure. */
const LOOK_EVERY_MS = 10 * 60_000

/** Runs `atbb backup`, so that the copying takes neither this thread nor this process's memory. */
function backUpApart(settings: Settings, path: string, signal: AbortSignal): Promise<void> {
  const { promise, resolve, reject } = Promise.withResolvers<void>()
  const args = [process.argv[1] ?? '', 'backup', path, '--dir', settings.dir]
  const env = { ...process.env, DATABASE_URL: settings.databasePath }
  const stop = (): void => void child.kill('SIGKILL')
  const child = execFile(process.execPath, args, { env }, (error, _, complaint) => {
    signal.removeEventListener('abort', stop)
    if (error) reject(new Error(complaint.trim() || error.message))
    else resolve()
  })
  signal.addEventListener('abort', stop)
  try {
    if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
  } catch {
    // It has inherited a lower priority already.
  }
  return promise
}

async function backUpIfDue(settings: Settings, log: Log, signal: AbortSignal): Promise<void> {
  if (Date.now() - (lastBackupAt(settings) ?? 0) < settings.backupEveryMs) return
  const path = newBackupPath(settings.backupDir, 'scheduled')
  const startedAt = Date.now()
  await backUpApart(settings, path, signal).catch((error: unknown) => {
    if (signal.aborted && existsSync(settings.backupDir)) removeAbandonedDrafts(settings.backupDir)
    throw error
  })
  removeSurplus(settings, 'scheduled')
  log.info({ path, ms: Date.now() - startedAt }, 'Backed up the database')
}

/** Backs up until the signal. The folder is its only memory, so a restart keeps the rhythm. */
export async function runBackups(settings: Settings, log: Log, signal: AbortSignal): Promise<void> {
  if (settings.backupEveryMs === 0) return
  while (!signal.aborted) {
    try {
      await sleep(Math.min(LOOK_EVERY_MS, settings.backupEveryMs), undefined, { signal })
      await backUpIfDue(settings, log, signal)
    } catch (error) {
      if (!signal.aborted) log.error({ reason: messageOf(error) }, 'The scheduled backup failed')
    }
  }
}
