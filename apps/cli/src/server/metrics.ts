import { hash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { databaseBytes } from '@atbb/db'
import type { Forum } from '@atbb/forum'
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { lastBackupAt } from '../backups/folder.ts'
import type { Settings } from '../settings/settings.ts'
import { isEndless } from './listen.ts'

const METRICS_PATH = '/metrics'
const BUCKETS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5]
const API_PATH = /^\/(api|xrpc|links|graphql|healthz)(\/|\?|$)/

const GAUGES = {
  stream_connected: '1 while the stream is followed.',
  stream_lag_seconds: 'How far indexing is behind the stream.',
  indexing_paused: '1 while the database cannot be written.',
  repositories_pending: 'Repositories that wait to be read.',
  repositories_unreachable: 'Repositories whose last read failed, up to 100.',
  outbox_waiting: "The forum account's writes that have not reached its PDS.",
  embeddings_ready: '1 while search by meaning works.',
  embeddings_pending: 'Posts that wait to be embedded.',
  database_bytes: 'The database with its write-ahead log.',
  last_backup_timestamp_seconds: 'When the newest scheduled backup was finished, or 0.',
}

function readGauges(forum: Forum, settings: Settings): Record<keyof typeof GAUGES, number> {
  const stream = forum.service.status()
  const embeddings = forum.embeddings.status()
  return {
    stream_connected: Number(stream.connected),
    stream_lag_seconds: stream.lagSeconds,
    indexing_paused: Number(stream.paused !== undefined),
    repositories_pending: stream.pendingRepositories,
    repositories_unreachable: stream.unreachable.length,
    outbox_waiting: forum.outbox.waitingCount(),
    embeddings_ready: Number(embeddings.state === 'ready'),
    embeddings_pending: embeddings.pending,
    database_bytes: databaseBytes(settings.databasePath),
    last_backup_timestamp_seconds: (lastBackupAt(settings) ?? 0) / 1000,
  }
}

function carries({ headers }: IncomingMessage, token: string): boolean {
  const given = /^bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? ''
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', token, 'buffer'))
}

/** Times a listener's requests, and answers `/metrics` to whoever has the token. */
export function withMetrics(
  forum: Forum,
  settings: Settings,
  token: string,
): (listener: RequestListener) => RequestListener {
  const registry = new Registry()
  const registers = [registry]
  collectDefaultMetrics({ register: registry })
  const gauges = new Map(
    Object.entries(GAUGES).map(([name, help]) => [
      name,
      new Gauge({ name: `atbb_${name}`, help, registers }),
    ]),
  )
  // Labels come from fixed sets, so that no visitor can make the series grow.
  const durations = new Histogram({
    name: 'atbb_request_duration_seconds',
    help: 'From the arrival of a request to the end of its answer.',
    labelNames: ['area', 'kind', 'status'],
    buckets: BUCKETS,
    registers,
  })

  async function scrape(response: ServerResponse): Promise<void> {
    try {
      for (const [name, value] of Object.entries(readGauges(forum, settings))) {
        gauges.get(name)?.set(value)
      }
      const text = await registry.metrics()
      const headers = { 'content-type': registry.contentType, 'cache-control': 'no-store' }
      response.writeHead(200, headers).end(text)
    } catch (err) {
      forum.log.error({ err }, 'Could not gather the metrics')
      response.writeHead(500).end()
    }
  }

  function time({ url = '', method }: IncomingMessage, response: ServerResponse): void {
    const startedAt = performance.now()
    response.on('finish', () => {
      if (isEndless(response)) return
      const labels = {
        area: API_PATH.test(url) ? 'api' : 'site',
        kind: method === 'GET' || method === 'HEAD' ? 'read' : 'write',
        status: `${Math.floor(response.statusCode / 100)}xx`,
      }
      durations.observe(labels, (performance.now() - startedAt) / 1000)
    })
  }

  return (listener) => (request, response) => {
    if (request.url !== METRICS_PATH) {
      time(request, response)
      listener(request, response)
    } else if (carries(request, token)) void scrape(response)
    else {
      const headers = { 'www-authenticate': 'Bearer', 'content-type': 'text/plain' }
      response.writeHead(401, headers).end('Send METRICS_TOKEN as a bearer token.\n')
    }
  }
}
