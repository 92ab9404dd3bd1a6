import { randomUUID } from 'node:crypto'
import { type DocumentTask, embedTexts } from '@atbb/forum/search'
import * as v from 'valibot'
import { addressOf } from '../limits/request-limits.ts'
import { Buckets } from './buckets.ts'
import { bodyOf, type Call, MB, sizingOf } from './call.ts'
import { jsonReply, refuse } from './replies.ts'

const PUBLIC = { texts: 50, characters: 4096, bytes: MB }
const BEARER = { texts: 200, characters: 8192, bytes: 4 * MB }
const MAX_QUEUED = 16
const MAX_WAIT_MS = 30_000
const RETRY_SECONDS = 5

const TASKS = new Map<string, DocumentTask>([
  ['clustering', 'clustering'],
  ['retrieval_doc', 'document'],
])

const EmbedRequest = v.object({
  tasks: v.nullish(v.array(v.string()), []),
  texts: v.nullish(v.array(v.string()), []),
  crop_to_128d: v.nullish(v.boolean(), false),
})

function tasksNamed(names: string[]): DocumentTask[] {
  const choices = '"clustering" or "retrieval_doc"'
  if (names.length === 0) refuse(400, `tasks: required (must be a non-empty array of ${choices})`)
  const tasks = names.map(
    (name) => TASKS.get(name) ?? refuse(400, `tasks: each entry must be ${choices}`),
  )
  if (new Set(tasks).size < tasks.length) refuse(400, 'tasks: duplicate values are not allowed')
  return tasks
}

function ensureTextsFit(texts: string[], tier: typeof PUBLIC): void {
  if (texts.length === 0) refuse(400, 'texts: required (must be a non-empty array)')
  if (texts.length > tier.texts) refuse(400, `texts: too many; max ${tier.texts} for this tier`)
  const most = tier.characters
  if (texts.some((text) => text.length > 2 * most || [...text].length > most)) {
    refuse(400, `texts: at least one text exceeds the per-text char limit (${most})`)
  }
}

function base64Of(vector: Float32Array): string {
  const bytes = Buffer.alloc(vector.length * 4)
  for (const [index, value] of vector.entries()) bytes.writeFloatLE(value, index * 4)
  return bytes.toString('base64')
}

/** Runs one piece of work at a time, in the order of arrival. */
function queue(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve()
  let queued = 0
  return (work) => {
    if (queued >= MAX_QUEUED) refuse(503, 'queue full; try again shortly', RETRY_SECONDS)
    queued++
    const deadline = Date.now() + MAX_WAIT_MS
    const result = last.then(() =>
      Date.now() < deadline
        ? work()
        : refuse(503, 'queue wait timed out; try again shortly', RETRY_SECONDS),
    )
    last = Promise.allSettled([result]).then(() => queued--)
    return result
  }
}

export function embedHandler(): (call: Call) => Promise<Response> {
  const byAddress = new Buckets(10, 30)
  const byToken = new Buckets(100, 300)
  const inAll = new Buckets(400, 400)
  const inTurn = queue()
  return async ({ forum, c, token }) => {
    const tier = token ? BEARER : PUBLIC
    const request = await bodyOf(c, EmbedRequest, {
      malformed: 'malformed JSON',
      maxBytes: tier.bytes,
    })
    const { texts } = request
    const tasks = tasksNamed(request.tasks)
    ensureTextsFit(texts, tier)
    const sizing = await sizingOf(forum, token !== undefined && !request.crop_to_128d)
    if (forum.rateLimits) {
      const cost = texts.length * tasks.length
      if (token) byToken.spend(String(token.id), cost, forum.now())
      else byAddress.spend(addressOf(c), cost, forum.now())
      inAll.spend('', cost, forum.now())
    }
    const vectors = await inTurn(() => embedTexts(forum, texts, tasks))
    const encoded = vectors.map((list) => list.map((vector) => base64Of(sizing.resize(vector))))
    const body = {
      tasks: request.tasks,
      dim: sizing.dimensions,
      embeddings: Object.fromEntries(request.tasks.map((name, at) => [name, encoded[at]])),
      request_id: randomUUID(),
      token_handle: token?.name ?? null,
    }
    return jsonReply(body, sizing.headers)
  }
}
