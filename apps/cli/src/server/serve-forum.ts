import { closeGraphql } from '@atbb/appview'
import type { Forum } from '@atbb/forum'
import { closeForum, openForum } from '../home/open-forum.ts'
import { createLog } from '../program/log.ts'
import { untilStopped } from '../program/stop-signal.ts'
import { embeddingOptions } from '../settings/embeddings.ts'
import type { Settings } from '../settings/settings.ts'
import { readIfEmpty } from './first-read.ts'
import { listen } from './listen.ts'
import { createServer } from './server.ts'

/** Runs the site, the APIs and the indexer until the signal. */
export async function serveForum(
  settings: Settings,
  signal: AbortSignal,
  onReady?: (forum: Forum) => void,
): Promise<void> {
  const log = createLog(settings.logLevel)
  const forum = await openForum(settings, { log, embeddings: embeddingOptions(settings) })
  // One request's stray promise must not take the forum down for everyone.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A background task failed'))
  try {
    await Promise.race([readIfEmpty(forum, settings), untilStopped(signal)])
    if (signal.aborted) return
    const { host, port, publicUrl, trustProxy } = settings
    const stopListening = await listen(createServer(forum, { trustProxy }), { host, port })
    forum.start()
    log.info({ host, port }, `Serving ${forum.structure().settings.name} at ${publicUrl}`)
    // Now rather than at the first write, so that the agent logs a revoked password at once.
    forum.agent.signIn().catch(() => undefined)
    onReady?.(forum)
    await untilStopped(signal)
    log.info({}, 'Stopping')
    await closeGraphql(forum)
    await stopListening()
  } finally {
    await closeForum(forum)
  }
}
