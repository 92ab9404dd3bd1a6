import { createYoga, type Plugin } from 'graphql-yoga'
import type { Viewer } from '../options.ts'
import { type Executor, ONE_ANSWER, type Transport } from './executor.ts'

export type HttpHandler = (request: Request, viewer?: Viewer) => Promise<Response>

interface Exchange {
  viewer: Viewer | undefined
  /** Set once the request has proved well-formed. */
  seen: { wellFormed: boolean }
}

const BY_GET: Transport = { operations: ['query'], refusal: 'GET can only carry a query.' }

const HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
}

const PREFLIGHT_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': 'GET, POST, OPTIONS',
  'access-control-allow-headers': 'Content-Type, Authorization, DPoP',
  'access-control-max-age': '86400',
}

function malformed(message: string, status = 400): Response {
  return Response.json({ error: 'BadRequest', message }, { status, headers: HEADERS })
}

/** Every result has status 200, errors and all. Only a request that cannot be read has another. */
function quickslice(executor: Executor): Plugin<Exchange, Exchange> {
  return {
    onParams({ setParamsHandler }) {
      setParamsHandler(({ request, params, context: { viewer, seen } }) => {
        seen.wellFormed = true
        const transport = request.method === 'GET' ? BY_GET : ONE_ANSWER
        return executor.run({ ...params, query: params.query ?? '' }, { viewer }, transport)
      })
    },
    onResultProcess({ result, serverContext, setResultProcessor }) {
      const reason = 'errors' in result ? result.errors?.[0]?.message : undefined
      const respond = (): Response =>
        serverContext.seen.wellFormed
          ? Response.json(result, { headers: HEADERS })
          : malformed(reason ?? 'Send a JSON object with a "query".')
      setResultProcessor(respond, 'application/json')
    },
  }
}

export function httpHandler(executor: Executor): HttpHandler {
  const yoga = createYoga<Exchange>({
    schema: executor.schema,
    plugins: [quickslice(executor)],
    graphqlEndpoint: '/graphql',
    fetchAPI: { Request, Response },
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    maxRequestBodySize: false,
    multipart: false,
    parserAndValidationCache: false,
  })
  return async (request, viewer) => {
    const { method } = request
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: PREFLIGHT_HEADERS })
    if (method !== 'GET' && method !== 'POST') return malformed('Use GET or POST.', 405)
    // A body is read as JSON whatever it calls itself, and the handler may be mounted at any path.
    const plain = new Request(`http://localhost/graphql${new URL(request.url).search}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: method === 'POST' ? await request.text() : undefined,
    })
    return yoga.fetch(plain, { viewer, seen: { wellFormed: false } })
  }
}
