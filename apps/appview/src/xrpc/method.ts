import type { Viewer } from '@atbb/forum/members'
import type { InferInput, Schema } from '@atbb/lexicon'
import { type InferOutput, LexValidationError, type ParamsSchema } from '@atbb/lexicon/xrpc'
import { requireViewer } from '../http/credentials.ts'
import type { Call, Endpoint } from '../http/endpoint.ts'
import { refuse } from '../http/errors.ts'
import { jsonOf, queryOf } from '../http/input.ts'

/** A lexicon's type as plain JSON. The tests check the string formats that this leaves out. */
export type Json<T> = T extends string
  ? string
  : T extends readonly (infer Item)[]
    ? Json<Item>[]
    : T extends object
      ? string extends keyof T
        ? Record<string, unknown>
        : { [Key in keyof T]: Json<T[Key]> }
      : T

type Reply<Output> = Output extends Schema ? Json<InferInput<Output>> : undefined
type Options = Pick<Endpoint, 'costly'>

interface Method<Output> {
  nsid: string
  output: { schema: Output }
}

type Handler<Caller extends Viewer | undefined, Input, Output> = (
  call: Call<Caller>,
  input: Input,
) => Output extends Schema ? Promise<Reply<Output>> | Reply<Output> : unknown

function valid<Value>(parse: () => Value): Value {
  try {
    return parse()
  } catch (error) {
    if (error instanceof LexValidationError) refuse('invalid', error.message)
    throw error
  }
}

function endpoint(
  { nsid, output }: Method<unknown>,
  rules: Pick<Endpoint, 'verb' | 'needsCredential' | 'costly'>,
  answer: (call: Call) => unknown,
): Endpoint {
  return {
    ...rules,
    path: `/xrpc/${nsid}`,
    lxm: nsid,
    async answer(call) {
      const reply = await answer(call)
      return output.schema && reply instanceof Object ? reply : undefined
    },
  }
}

function paramsOf<Params extends ParamsSchema>({ c }: Call, schema: Params): InferOutput<Params> {
  return valid(() => schema.fromURLSearchParams(queryOf(c)))
}

function signedIn(call: Call): Call<Viewer> {
  return { ...call, viewer: requireViewer(call.viewer) }
}

/** A query that anyone may call. */
export function query<Params extends ParamsSchema, Output>(
  method: Method<Output> & { parameters: Params },
  handler: Handler<Viewer | undefined, InferOutput<Params>, NoInfer<Output>>,
  options: Options = {},
): Endpoint {
  return endpoint(method, { ...options, verb: 'GET' }, (call) =>
    handler(call, paramsOf(call, method.parameters)),
  )
}

/** A query that needs a credential. */
export function privateQuery<Params extends ParamsSchema, Output>(
  method: Method<Output> & { parameters: Params },
  handler: Handler<Viewer, InferOutput<Params>, NoInfer<Output>>,
  options: Options = {},
): Endpoint {
  return endpoint(method, { ...options, verb: 'GET', needsCredential: true }, (call) =>
    handler(signedIn(call), paramsOf(call, method.parameters)),
  )
}

/** Every procedure needs a credential, and takes a JSON object. */
export function procedure<Input extends Schema, Output>(
  method: Method<Output> & { input: { schema: Input } },
  handler: Handler<Viewer, InferOutput<Input>, NoInfer<Output>>,
  options: Options = {},
): Endpoint {
  return endpoint(method, { ...options, verb: 'POST', needsCredential: true }, async (call) => {
    const caller = signedIn(call)
    const body = await jsonOf(call.c)
    const input = valid(() => method.input.schema.parse(body))
    return handler(caller, input)
  })
}
