import type { Forum } from '@atbb/forum'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { documents as recordDocuments } from '@atbb/lexicon'
import { documents as methodDocuments } from '@atbb/lexicon/xrpc'
import { jsonToLex, Lexicons } from '@atproto/lexicon'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { Hono } from 'hono'
import { createAppview, type RequestLimitOptions, requestLimits } from '../index.ts'
import type { OpenApiDocument } from '../reference/document.ts'
import { openApiDocument } from '../reference/openapi.ts'

type Headers = Record<string, string>
type Query = Record<string, string | number | boolean | string[] | undefined>

export interface Answer {
  status: number
  headers: Response['headers']
  text: string
  json: ReturnType<typeof JSON.parse>
}

const lexicons = new Lexicons(JSON.parse(JSON.stringify([...recordDocuments, ...methodDocuments])))

/** Clients must allow for new fields, but the server may send none that it has not documented. */
function closed(document: OpenApiDocument): object {
  return JSON.parse(JSON.stringify(document), (_, value) =>
    value?.type === 'object' && value.properties && !('additionalProperties' in value)
      ? { ...value, properties: { ...value.properties, $type: {} }, additionalProperties: false }
      : value,
  )
}

function pointerTo(...steps: string[]): string {
  return `api#/${steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/')}`
}

/** Calls the API in process, and throws on a reply that its lexicon or the OpenAPI document forbids. */
export class CheckedApi {
  readonly app = new Hono()
  /** The operations that have answered 200. */
  readonly answered = new Set<string>()
  readonly #forum: Forum
  readonly #ajv = new Ajv2020({ strict: false, validateFormats: false })
  readonly #paths: OpenApiDocument['paths']

  constructor(forum: Forum, options?: RequestLimitOptions) {
    const document = openApiDocument(forum)
    this.#forum = forum
    this.#paths = document.paths
    this.#ajv.addSchema(closed(document), 'api')
    this.app.use(requestLimits(forum, options)).route('/', createAppview(forum))
  }

  /** The headers of a browser that is signed in and on the site. */
  signedIn(did: string): Headers {
    const cookie = `${SIGN_IN_COOKIE}=${createSignIn(this.#forum, did)}`
    return { cookie, origin: this.#forum.publicUrl }
  }

  get(path: string, query: Query = {}, headers: Headers = {}): Promise<Answer> {
    const entries = Object.entries(query).flatMap(([name, value]) =>
      [value ?? []].flat().map((each): [string, string] => [name, String(each)]),
    )
    return this.#call(path, `?${new URLSearchParams(entries)}`, { method: 'GET', headers })
  }

  send(method: string, path: string, body: unknown, headers: Headers = {}): Promise<Answer> {
    const text = typeof body === 'string' ? body : JSON.stringify(body)
    return this.#call(path, '', { method, headers, body: text })
  }

  query(name: string, query?: Query, headers?: Headers): Promise<Answer> {
    return this.get(`/xrpc/space.atbb.${name}`, query, headers)
  }

  procedure(name: string, body: unknown, headers?: Headers): Promise<Answer> {
    return this.send('POST', `/xrpc/space.atbb.${name}`, body, headers)
  }

  async #call(path: string, search: string, init: RequestInit): Promise<Answer> {
    const response = await this.app.request(path + search, init)
    const { status, headers } = response
    const text = await response.text()
    const type = headers.get('content-type')?.split(';')[0]
    const json = type === 'application/json' && text ? JSON.parse(text) : undefined
    const answer = { status, headers, text, json }
    this.#check(path, String(init.method).toLowerCase(), answer)
    return answer
  }

  #check(path: string, verb: string, { status, json }: Answer): void {
    const template = Object.keys(this.#paths).find((candidate) =>
      new RegExp(`^${candidate.replace(/\{\w+\}/g, '[^/]+')}$`).test(path),
    )
    const operation = template && this.#paths[template]?.[verb]
    if (!operation) return
    if (status === 200) this.answered.add(operation.operationId)
    if (json === undefined) return
    const outcome = status === 200 ? '200' : 'default'
    const steps = [template, verb, 'responses', outcome, 'content', 'application/json', 'schema']
    if (!this.#ajv.validate(pointerTo('paths', ...steps), json))
      throw new Error(`${verb} ${path}: ${JSON.stringify(this.#ajv.errors)}`)
    if (status === 200 && operation.operationId.startsWith('space.atbb.'))
      lexicons.assertValidXrpcOutput(operation.operationId, jsonToLex(json))
  }
}
