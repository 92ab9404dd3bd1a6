import { setTimeout as sleep } from 'node:timers/promises'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import { notSetUp } from '../home/open-forum.ts'
import { CliError } from '../program/errors.ts'
import type { Settings } from '../settings/settings.ts'

const REPORT_EVERY_MS = 2000
const POLL_MS = 200

/** `init` alone indexes the forum's record, but none of the posts that an older forum has. */
function isEmpty(forum: Forum): boolean {
  const { indexer } = forum
  if (!forum.structure().settings.ref) return true
  return !indexer.cursor() && indexer.list(COLLECTIONS.post, { limit: 1 }).records.length === 0
}

/** For a process that leaves the reading to another. */
export async function untilIndexed(forum: Forum, signal: AbortSignal): Promise<void> {
  const isWaiting = (): boolean => !signal.aborted && !forum.structure().settings.ref
  if (isWaiting()) forum.log.info({}, 'The index is empty: waiting for "atbb serve --role indexer"')
  while (isWaiting()) await sleep(POLL_MS)
}

/** Fills an empty index, so that no visitor sees the forum half there. */
export async function readIfEmpty(forum: Forum, settings: Settings): Promise<void> {
  if (!isEmpty(forum)) return
  const { log } = forum
  log.info({}, "The index is empty: reading the forum's and its members' repositories")
  let reportedAt = Date.now()
  const { failed, ...read } = await forum.service.reconcileAll({
    onProgress({ done, total, records }) {
      if (Date.now() - reportedAt < REPORT_EVERY_MS) return
      reportedAt = Date.now()
      log.info({ done, total, records }, 'Reading repositories')
    },
  })
  if (!forum.structure().settings.ref) {
    const own = failed.find(({ did }) => did === forum.did)
    if (!own) throw notSetUp(settings)
    throw new CliError(
      `The index is empty, and the forum's repository cannot be read: ${own.error}\nStart again when its PDS is back.`,
    )
  }
  for (const failure of failed) log.warn(failure, 'Could not read a repository; it is tried again')
  log.info(read, 'Read the repositories')
}
