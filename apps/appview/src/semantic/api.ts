import { type Forum, ForumError } from '@atbb/forum'
import { type ApiToken, findApiToken } from '@atbb/forum/search'
import type { Context } from 'hono'
import { addressOf } from '../limits/request-limits.ts'
import { Buckets } from './buckets.ts'
import type { Call } from './call.ts'
import { embedHandler } from './embed.ts'
import { medoids } from './medoids.ts'
import { Refused, refusalReply, refuse } from './replies.ts'
import { searchHandler } from './search.ts'
import { EmbeddingStream } from './stream.ts'

interface Operation {
  verb: 'GET' | 'POST'
  answer(call: Call): Promise<Response>
  /** What it says when something unforeseen goes wrong. */
  failure: string
}

const PER_ADDRESS_PER_MINUTE = 30
const IN_ALL_PER_SECOND = 500

/** `/embed` has errors of its own: in JSON, and in other words. */
const WORDING = {
  text: { token: 'invalid token', model: 'embedding service unavailable' },
  json: { token: 'invalid bearer token', model: 'upstream embedding service unavailable' },
}

function tokenOf(forum: Forum, c: Context, refusal: string): ApiToken | undefined {
  const header = c.req.header('authorization')?.trim()
  if (!header) return undefined
  return findApiToken(forum, /^bearer\s+(\S+)$/i.exec(header)?.[1] ?? '') ?? refuse(401, refusal)
}

/** Divepool's embedding API, over this forum's posts. */
export function semanticApi(forum: Forum): (c: Context) => Promise<Response> {
  const stream = new EmbeddingStream(forum)
  const operations = new Map<string, Operation>([
    ['search', { verb: 'POST', answer: searchHandler(), failure: 'search failed' }],
    ['medoids', { verb: 'POST', answer: medoids, failure: 'failed to fetch medoids' }],
    ['embed', { verb: 'POST', answer: embedHandler(), failure: 'embedding failed' }],
    ['embeddings', { verb: 'GET', answer: (call) => stream.open(call), failure: 'stream failed' }],
  ])
  const byAddress = new Buckets(PER_ADDRESS_PER_MINUTE / 60, PER_ADDRESS_PER_MINUTE)
  const inAll = new Buckets(IN_ALL_PER_SECOND, IN_ALL_PER_SECOND)

  return async (c) => {
    const name = c.req.path.slice('/api/v1/'.length)
    const form = name === 'embed' ? 'json' : 'text'
    const operation = operations.get(name)
    if (!operation) return refusalReply(new Refused(404, 'not found'), form)
    try {
      if (operation.verb !== c.req.method.replace('HEAD', 'GET')) refuse(405, 'method not allowed')
      if (forum.rateLimits) {
        byAddress.spend(addressOf(c), 1, forum.now())
        inAll.spend('', 1, forum.now())
      }
      return await operation.answer({ forum, c, token: tokenOf(forum, c, WORDING[form].token) })
    } catch (error) {
      if (error instanceof Refused) return refusalReply(error, form)
      if (error instanceof ForumError && error.kind === 'unavailable') {
        return refusalReply(new Refused(503, WORDING[form].model, 5), form)
      }
      forum.log.error({ err: error }, 'A semantic API request failed')
      return refusalReply(new Refused(500, operation.failure), form)
    }
  }
}
