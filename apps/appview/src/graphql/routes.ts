import type { Forum } from '@atbb/forum'
import { type Context, Hono } from 'hono'
import { refusalOf, refusalResponse } from '../http/errors.ts'
import { spendAsAccount, spendOnCostly } from '../limits/request-limits.ts'
import { explorerFile, explorerPage } from './explorer.ts'
import { graphqlOf } from './service.ts'
import { viewerOf } from './viewer.ts'

function wantsExplorer({ req }: Context): boolean {
  return (
    req.method === 'GET' && !req.query('query') && /text\/html/.test(req.header('accept') ?? '')
  )
}

async function answer(forum: Forum, c: Context): Promise<Response> {
  try {
    const [api, viewer] = await Promise.all([graphqlOf(forum), viewerOf(forum, c)])
    if (viewer) {
      spendAsAccount(forum, c, viewer.did, false)
      spendOnCostly(forum, c, viewer.did)
    }
    return await api.fetch(c.req.raw, viewer)
  } catch (error) {
    return refusalResponse(refusalOf(forum, error))
  }
}

export function graphqlRoutes(forum: Forum): Hono {
  return new Hono()
    .all('/graphql', (c) => (wantsExplorer(c) ? explorerPage(c) : answer(forum, c)))
    .get('/graphiql', explorerPage)
    .get('/graphiql/:name', (c) => explorerFile(c, c.req.param('name')))
}
