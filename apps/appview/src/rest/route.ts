import type { Viewer } from '@atbb/forum/members'
import * as v from 'valibot'
import { requireViewer } from '../http/credentials.ts'
import type { Call, Content, Endpoint } from '../http/endpoint.ts'
import { refuse } from '../http/errors.ts'
import { jsonOf, queryOf } from '../http/input.ts'

export type Fields = Record<string, v.GenericSchema>
type Values<F extends Fields> = v.InferOutput<v.ObjectSchema<F, undefined>>

interface Described<Input extends Fields, Output extends v.GenericSchema>
  extends Pick<Endpoint, 'path' | 'lxm' | 'costly' | 'errorForm'> {
  /** Its section in the reference. */
  tag: string
  summary: string
  description?: string
  /** A read's path and query parameters, or the fields of a write's JSON body. */
  input: Input
  /** Of a JSON reply, or with `contentType` of another. */
  output: Output
  contentType?: string
}

/** An endpoint whose schemas both check its input and describe it in the OpenAPI document. */
export type Route = Endpoint & Described<Fields, v.GenericSchema>

type Answer<Output extends v.GenericSchema> = Extract<v.InferOutput<Output>, object> | Content

function parse<F extends Fields>(schema: v.ObjectSchema<F, undefined>, input: unknown): Values<F> {
  const result = v.safeParse(schema, input, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  const name = v.getDotPath(issue)
  if (!name) return refuse('invalid', "The request's body must be a JSON object.")
  const missing = issue.received === 'undefined'
  return refuse('invalid', missing ? `${name} is required.` : `${name}: ${issue.message}`)
}

function typeOf(schema: v.GenericSchema | v.OptionalSchema<v.GenericSchema, unknown>): string {
  return 'wrapped' in schema ? schema.wrapped.type : schema.type
}

/** Gives a parameter the type that its schema wants, if it reads as one. */
function coerce(schema: v.GenericSchema, texts: string[]): unknown {
  const [text = ''] = texts
  const type = typeOf(schema)
  if (type === 'array') return texts
  if (type === 'number' && /^-?\d+$/.test(text)) return Number(text)
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  return text
}

function parametersOf({ c }: Call, fields: Fields): Record<string, unknown> {
  const given = [...Object.entries<string>(c.req.param()), ...queryOf(c)]
  const values: Record<string, unknown> = {}
  for (const [name, schema] of Object.entries(fields)) {
    const texts = given.filter(([key]) => key === name).map(([, text]) => text)
    if (texts.length > 0) values[name] = coerce(schema, texts)
  }
  return values
}

export function read<Input extends Fields, Output extends v.GenericSchema>(
  described: Described<Input, Output>,
  answer: (call: Call, input: Values<Input>) => Answer<Output> | Promise<Answer<Output>>,
): Route {
  const schema = v.object(described.input)
  return {
    ...described,
    verb: 'GET',
    answer: (call) => answer(call, parse(schema, parametersOf(call, described.input))),
  }
}

export function write<Input extends Fields, Output extends v.GenericSchema>(
  described: Described<Input, Output> & { verb: 'POST' | 'DELETE'; lxm: string },
  answer: (call: Call<Viewer>, input: Values<Input>) => Answer<Output> | Promise<Answer<Output>>,
): Route {
  const schema = v.object(described.input)
  return {
    ...described,
    needsCredential: true,
    async answer(call) {
      const viewer = requireViewer(call.viewer)
      return answer({ ...call, viewer }, parse(schema, await jsonOf(call.c)))
    },
  }
}
