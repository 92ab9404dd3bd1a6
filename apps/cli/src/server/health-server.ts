import { createServer, type RequestListener, type Server } from 'node:http'
import { createAppview } from '@atbb/appview'
import type { Forum } from '@atbb/forum'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'

const ONLY = 'The indexer serves only /healthz and, once METRICS_TOKEN is set, /metrics.\n'

/** All that the indexer role answers. */
export function createHealthServer(
  forum: Forum,
  wrap = (listener: RequestListener): RequestListener => listener,
): Server {
  const appview = createAppview(forum)
  const app = new Hono()
    .get('/healthz', (c) => appview.fetch(c.req.raw, c.env))
    .notFound((c) => c.text(ONLY, 404))
  return createServer(wrap(getRequestListener(app.fetch)))
}
