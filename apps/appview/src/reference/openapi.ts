import type { Forum } from '@atbb/forum'
import { SIGN_IN_COOKIE } from '@atbb/forum/members'
import { toJsonSchema, toJsonSchemaDefs } from '@valibot/to-json-schema'
import * as v from 'valibot'
import type { Endpoint } from '../http/endpoint.ts'
import { ERROR_NAMES } from '../http/errors.ts'
import { SERVICE_ID, serviceDid } from '../http/service-did.ts'
import { Rec } from '../links/shapes.ts'
import { InviteBranch, Member } from '../rest/members.ts'
import type { Route } from '../rest/route.ts'
import { Comment, Post } from '../rest/schemas.ts'
import { ROUTES } from '../routes.ts'
import { METHODS } from '../xrpc/methods.ts'
import {
  type Description,
  type JsonSchema,
  type OpenApiDocument,
  type Operation,
  SCHEMAS,
} from './document.ts'
import { LexiconConverter } from './from-lexicons.ts'

const NAMED = {
  Post,
  Comment,
  Member,
  InviteBranch,
  Rec,
  Error: v.object({ error: v.picklist(Object.values(ERROR_NAMES)), message: v.string() }),
  LinkError: v.object({ message: v.string() }),
}

const CONVERSION = {
  target: 'draft-2020-12',
  overrideRef: ({ referenceId }: { referenceId: string }) => SCHEMAS + referenceId,
} as const

/** Leaves out what belongs only in a schema that stands alone. */
function embedded<Schema>(schema: object): Schema {
  return JSON.parse(JSON.stringify({ ...schema, $schema: undefined, $defs: undefined }))
}

function convert(schema: v.GenericSchema): JsonSchema {
  return embedded(toJsonSchema(schema, { ...CONVERSION, definitions: NAMED }))
}

function describeRoute(route: Route): Description {
  return { ...route, input: convert(v.object(route.input)), output: convert(route.output) }
}

function operationOf(endpoint: Endpoint, described: Description): Operation {
  const { verb, path, lxm, needsCredential, errorForm } = endpoint
  const { input, output, contentType = 'application/json' } = described
  const parameters = Object.entries(verb === 'GET' ? (input.properties ?? {}) : {})
  const credentials: Operation['security'] = [{ bearer: [] }, { cookie: [] }]
  const error = { $ref: SCHEMAS + (errorForm === 'plain' ? 'LinkError' : 'Error') }
  const body = { 'application/json': { schema: input } }
  return {
    operationId: path.startsWith('/xrpc/')
      ? path.slice('/xrpc/'.length)
      : verb.toLowerCase() + path.replace(/\W+(\w)/g, (_, first) => first.toUpperCase()),
    tags: [described.tag],
    summary: described.summary,
    description: described.description,
    'x-lxm': lxm,
    security: needsCredential ? credentials : lxm ? [{}, ...credentials] : [],
    parameters: parameters.map(([name, { description, ...schema }]) => ({
      name,
      in: path.includes(`/:${name}`) ? 'path' : 'query',
      required: input.required?.includes(name) ?? false,
      description,
      schema,
    })),
    requestBody:
      verb === 'GET' ? undefined : { required: Boolean(input.required?.length), content: body },
    responses: {
      200: { description: 'Done.', content: output && { [contentType]: { schema: output } } },
      ...(verb === 'GET' && { 304: { description: 'Unchanged since `If-None-Match`.' } }),
      default: { description: 'Refused.', content: { 'application/json': { schema: error } } },
    },
  }
}

function describeEndpoints(): Pick<OpenApiDocument, 'paths' | 'components'> {
  const lexicons = new LexiconConverter()
  const paths: OpenApiDocument['paths'] = {}
  const add = (endpoint: Endpoint, described: Description): void => {
    const path = endpoint.path.replace(/:(\w+)/g, '{$1}')
    paths[path] = {
      ...paths[path],
      [endpoint.verb.toLowerCase()]: operationOf(endpoint, described),
    }
  }
  for (const route of ROUTES) add(route, describeRoute(route))
  for (const method of METHODS) add(method, lexicons.describe(method.lxm ?? ''))
  const named = embedded<Record<string, JsonSchema>>(toJsonSchemaDefs(NAMED, CONVERSION))
  const securitySchemes = {
    bearer: {
      type: 'http',
      scheme: 'bearer',
      description: 'A service token, or the access token of an app-password sign-in.',
    },
    cookie: { type: 'apiKey', in: 'cookie', name: SIGN_IN_COOKIE },
  }
  return { paths, components: { schemas: { ...named, ...lexicons.schemas }, securitySchemes } }
}

let endpoints: ReturnType<typeof describeEndpoints> | undefined

/** Made from the schemas that the routes check their input with, and from the lexicons. */
export function openApiDocument(forum: Forum): OpenApiDocument {
  endpoints ??= describeEndpoints()
  const did = serviceDid(forum)
  const description = [
    'Reads are public, with open CORS. `limit` and `cursor` page every list. In the REST routes a post is a topic, a comment is a reply and a topic is a tag.',
    `To write, or to see your own votes, send \`Authorization: Bearer\` with a service token whose \`aud\` is \`${did}\` and whose \`lxm\` is the one that the route names. The access token of an app-password sign-in works too. Through your PDS, send \`atproto-proxy: ${did}${SERVICE_ID}\`.`,
    'A refusal is `{error, message}` with status 400, 401, 403, 404, 413, 429 or 503. The backlink routes give `{message}` alone.',
  ].join('\n\n')
  return {
    openapi: '3.1.0',
    info: { title: `${forum.structure().settings.name} API`, version: '1', description },
    servers: [{ url: forum.publicUrl }],
    ...endpoints,
  }
}
