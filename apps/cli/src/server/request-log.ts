import { randomUUID } from 'node:crypto'
import type { RequestListener } from 'node:http'
import type { Log } from '@atbb/forum'
import { type LogLevel, requestId } from '../program/log.ts'

const MAX_LOGGED_PATH = 200
/** An app's sign-in request is named by a secret. */
const SECRET_IN_PATH = /^(\/oauth\/(?:consent|authorize)\/).*/s
/** Mail programs and chats sometimes escape a link's question mark. */
const QUERY = /([?#]|%3F).*/is

/** Queries are left out whole: they hold OAuth codes, invite codes and what people search for. */
function loggablePath(url = ''): string {
  return url.slice(0, MAX_LOGGED_PATH).replace(QUERY, '').replace(SECRET_IN_PATH, '$1…')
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
