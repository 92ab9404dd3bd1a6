import { randomUUID } from 'node:crypto'
import type { RequestListener } from 'node:http'
import type { Log } from '@atbb/forum'
import { type LogLevel, requestId } from '../program/log.ts'

const MAX_LOGGED_PATH = 200

/** Queries are left out whole: they hold OAuth codes, invite codes and what people search for. */
function loggablePath(url = ''): string {
  return url.slice(0, MAX_LOGGED_PATH).replace(/[?#].*/s, '')
}

function levelOf(method: string | undefined, status: number): LogLevel {
  if (status >= 500) return 'warn'
  return method === 'GET' || method === 'HEAD' ? 'debug' : 'info'
}

/** Gives each request an id, in its `X-Request-Id` header and in every line that it logs. */
export function withRequestLog(log: Log, listener: RequestListener): RequestListener {
  return (request, response) => {
    const id = randomUUID()
    const startedAt = performance.now()
    response.setHeader('x-request-id', id)
    response.on('close', () => {
      const { method } = request
      const status = response.statusCode
      const ms = Math.round(performance.now() - startedAt)
      const path = loggablePath(request.url)
      log[levelOf(method, status)]({ requestId: id, method, path, status, ms }, 'Request')
    })
    requestId.run(id, listener, request, response)
  }
}
