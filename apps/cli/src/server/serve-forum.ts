import type { Server } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { closeGraphql } from '@atbb/appview'
import type { Forum } from '@atbb/forum'
import { runBackups } from '../backups/schedule.ts'
import { closeForum, openForum } from '../home/open-forum.ts'
import { createLog } from '../program/log.ts'
import { keepHeapSteady } from '../program/steady-heap.ts'
import { untilStopped } from '../program/stop-signal.ts'
import { embeddingOptions } from '../settings/embeddings.ts'
import type { Settings } from '../settings/settings.ts'
import { readIfEmpty, untilIndexed } from './first-read.ts'
import { createHealthServer } from './health-server.ts'
import { listen } from './listen.ts'
import type { Role } from './roles.ts'
import { createServer } from './server.ts'

export interface ServeOptions {
  role?: Role
  onReady?: (forum: Forum) => void
}

/** How long a stop waits for the forum account's last writes. The rest go at the next start. */
const DELIVERY_GRACE_MS = 3000

async function serverFor(forum: Forum, settings: Settings, role: Role): Promise<Server> {
  const { metricsToken, trustProxy } = settings
  const wrap = metricsToken
    ? (await import('./metrics.ts')).withMetrics(forum, settings, metricsToken)
    : undefined
  return role === 'indexer'
    ? createHealthServer(forum, wrap)
    : createServer(forum, { trustProxy, wrap })
}

function start(forum: Forum): void {
  forum.start()
  // Now rather than at the first write, so that the agent logs a revoked password at once.
  forum.agent.signIn().catch(() => undefined)
}

/** Runs the site and the APIs, the indexer, or both, until the signal. */
export async function serveForum(
  settings: Settings,
  signal: AbortSignal,
  { role = 'all', onReady }: ServeOptions = {},
): Promise<void> {
  const { host, port, publicUrl } = settings
  const indexes = role !== 'web'
  const log = createLog(settings.logLevel)
  const forum = await openForum(settings, { log, embeddings: embeddingOptions(settings) })
  // One request's stray promise must not take the forum down for everyone.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed'))
  try {
    const filled = indexes ? readIfEmpty(forum, settings) : untilIndexed(forum, signal)
    await Promise.race([filled, untilStopped(signal)])
    if (signal.aborted) return
    const stopListening = await listen(await serverFor(forum, settings, role), { host, port })
    keepHeapSteady()
    if (indexes) start(forum)
    // A web process embeds only queries, and the first of them should not find the model unloaded.
    else forum.embeddings.model()
    const { name } = forum.structure().settings
    const served =
      role === 'indexer' ? `the health of ${name}'s indexer` : `${name} at ${publicUrl}`
    log.info({ role, host, port }, `Serving ${served}`)
    onReady?.(forum)
    const backups = indexes && runBackups(settings, log, signal)
    await untilStopped(signal)
    log.info({}, 'Stopping')
    await closeGraphql(forum)
    await Promise.all([stopListening(), backups])
    if (indexes) await Promise.race([forum.outbox.deliver(), sleep(DELIVERY_GRACE_MS)])
  } finally {
    await closeForum(forum)
  }
}
