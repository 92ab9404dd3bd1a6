import { setTimeout as sleep } from 'node:timers/promises'
import type { Forum } from '@atbb/forum'
import { counted, say } from '../program/output.ts'
import type { Settings } from '../settings/settings.ts'
import { closeForum, notSetUp, openForum } from './open-forum.ts'

/** How long to wait, without any progress, for a server that is delivering the same writes. */
const PATIENCE_MS = 3000
const POLL_MS = 50

/** Sends the forum account's writes to its PDS, and says so if some still wait. */
export async function deliverWrites({ outbox, agent }: Forum): Promise<void> {
  let waiting = outbox.waitingCount()
  for (let giveUpAt = Date.now() + PATIENCE_MS; waiting > 0 && Date.now() < giveUpAt; ) {
    await outbox.deliver()
    const left = outbox.waitingCount()
    if (left < waiting) giveUpAt = Date.now() + PATIENCE_MS
    waiting = left
    if (left === 0 || agent.status.message) break
    await sleep(POLL_MS)
  }
  if (waiting === 0) return
  const reason = outbox.waiting().find(({ error, abandoned }) => error && !abandoned)?.error
  say.warn(
    `Still waiting to reach the forum's PDS: ${counted(waiting, 'write')}. ${reason ? `${reason} ` : ''}They already hold here, and "atbb serve" delivers them when it can.`,
  )
}

/** Opens a home's forum for one command, beside a server or without one, and delivers its writes. */
export async function withForum<Result>(
  settings: Settings,
  work: (forum: Forum) => Result | Promise<Result>,
): Promise<Result> {
  const forum = await openForum(settings)
  try {
    const result = await work(forum)
    await deliverWrites(forum)
    return result
  } finally {
    await closeForum(forum)
  }
}

/** For a command that needs the forum's boards and roles: reads them if the database is new. */
export async function ensureSetUp(forum: Forum, settings: Settings): Promise<void> {
  if (!forum.structure().settings.ref) await forum.service.reconcile(forum.did)
  if (!forum.structure().settings.ref) throw notSetUp(settings)
}
