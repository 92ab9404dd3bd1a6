import { createServer as createHttpServer, type RequestListener, type Server } from 'node:http'
import {
  createAppview,
  graphqlUpgrades,
  isGraphqlUpgrade,
  type RequestLimitOptions,
  requestLimits,
} from '@atbb/appview'
import type { Forum } from '@atbb/forum'
import { createWeb, GuestPages } from '@atbb/web'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { withRequestLog } from './request-log.ts'

/** Longer than a proxy keeps an idle connection, so that it never reuses one that we are closing. */
const KEEP_ALIVE_MS = 125_000

export interface ServerOptions extends RequestLimitOptions {
  /** Goes around the answer to every request. */
  wrap?: ((listener: RequestListener) => RequestListener) | undefined
}

/** The whole site and its APIs as one HTTP server, not yet listening. */
export function createServer(forum: Forum, options: ServerOptions = {}): Server {
  const app = new Hono()
  app.use(requestLimits(forum, options))
  app.route('/', createAppview(forum))
  app.route('/', createWeb(forum))
  const guestPages = new GuestPages(forum)
  const answer = withRequestLog(forum.log, getRequestListener(app.fetch))
  const listener: RequestListener = (request, response) => {
    if (!guestPages.serve(request, response)) answer(request, response)
  }
  // Any other request that offers an upgrade, such as to HTTP/2, is answered as it stands.
  const settings = { keepAliveTimeout: KEEP_ALIVE_MS, shouldUpgradeCallback: isGraphqlUpgrade }
  const server = createHttpServer(settings, options.wrap?.(listener) ?? listener)
  return server.on('upgrade', graphqlUpgrades(forum, options))
}
