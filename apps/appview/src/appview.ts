import type { Forum } from '@atbb/forum'
import { type Context, Hono } from 'hono'
import { authorizationRoutes } from './authorization/routes.ts'
import { graphqlRoutes } from './graphql/routes.ts'
import { type Endpoint, preflightResponse, serveEndpoint } from './http/endpoint.ts'
import { refusalResponse } from './http/errors.ts'
import { ROUTES } from './routes.ts'

const OWN_PATHS = ['/api/*', '/xrpc/*', '/links/*', '/healthz', '/.well-known/did.json']

let methods: Promise<Map<string, Endpoint>> | undefined

/** The methods and their schemas load on the first call: many servers never get one. */
async function serveMethod(forum: Forum, c: Context): Promise<Response> {
  methods ??= import('./xrpc/methods.ts').then(
    ({ METHODS }) => new Map(METHODS.map((method) => [method.path, method])),
  )
  const method = (await methods).get(c.req.path)
  if (!method) return refusalResponse({ status: 404, message: 'This forum has no such method.' })
  if (method.verb === c.req.method.replace('HEAD', 'GET')) return serveEndpoint(forum, c, method)
  return refusalResponse({ status: 400, message: `Call this method with ${method.verb}.` })
}

/** The forum's HTTP APIs. It answers only its own paths, so the site can be mounted after it. */
export function createAppview(forum: Forum): Hono {
  const app = new Hono()
  for (const path of OWN_PATHS) app.options(path, preflightResponse)
  for (const route of ROUTES) app.on(route.verb, route.path, (c) => serveEndpoint(forum, c, route))
  let semantic: Promise<(c: Context) => Promise<Response>> | undefined
  app.all('/api/v1/*', async (c) => {
    semantic ??= import('./semantic/api.ts').then(({ semanticApi }) => semanticApi(forum))
    return (await semantic)(c)
  })
  app.route('/', graphqlRoutes(forum))
  app.route('/', authorizationRoutes(forum))
  app.all('/xrpc/*', (c) => serveMethod(forum, c))
  const unknown = { status: 404, message: 'There is no such route. /api/docs lists them.' }
  app.all('/api/*', () => refusalResponse(unknown))
  app.all('/links/*', () => refusalResponse(unknown, 'plain'))
  return app
}
