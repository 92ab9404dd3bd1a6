import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  getVariableValues,
  NoUnusedVariablesRule,
  OverlappingFieldsCanBeMergedRule,
  parse,
  specifiedRules,
  validate,
} from 'graphql'
import { LRUCache } from 'lru-cache'
import { refuse } from '../errors.ts'
import type { JsonObject } from '../json.ts'
import { LIMITS, type Limits } from '../limits.ts'
import { Feed } from '../live/feed.ts'
import type { GraphqlOptions } from '../options.ts'
import { buildSchema } from '../schema/build-schema.ts'
import { type Caller, Context } from '../schema/context.ts'
import { Meter, SharedReads } from '../store/meter.ts'
import { ensureAffordable } from './cost.ts'
import { acceptOperands, convertVariables, type LenientDocument } from './operands.ts'

export interface GraphqlRequest {
  query: string
  variables?: JsonObject | null | undefined
  operationName?: string | null | undefined
}

/** The kinds of operation that a transport carries, and what it says to another. */
export interface Transport {
  operations: readonly string[]
  refusal: string
}

type Compiled = LenientDocument & { errors: readonly GraphQLError[] }

export const ONE_ANSWER: Transport = {
  operations: ['query', 'mutation'],
  refusal: 'A subscription needs a WebSocket at this address.',
}

const CACHED_CHARACTERS = 256 * 1024
const MAX_ERRORS = 100

// quickslice's clients break both rules: they declare variables that only the server reads, and
// select fields of one name but two types from a union. Real conflicts are found with the cost.
const RULES = specifiedRules.filter(
  (rule) => rule !== NoUnusedVariablesRule && rule !== OverlappingFieldsCanBeMergedRule,
)

/** Checks and runs operations, the same way for every transport. */
export class Executor {
  readonly schema: GraphQLSchema
  readonly limits: Limits
  readonly #options: GraphqlOptions
  readonly #sharedReads: SharedReads
  readonly #compiled = new LRUCache<string, Compiled>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (_, query) => query.length + 1,
  })

  constructor(options: GraphqlOptions) {
    this.#options = options
    this.limits = { ...LIMITS, ...options.limits }
    this.#sharedReads = new SharedReads(this.limits.sharedReadsPerMinute)
    this.schema = buildSchema(options, this.limits, new Feed(options.indexer, this.limits))
  }

  /** What to execute, or why not. */
  prepare(
    request: GraphqlRequest,
    caller: Caller,
    transport?: Transport,
  ): ExecutionArgs | GraphQLError[] {
    const { schema, limits } = this
    try {
      const { document, operands, errors } = this.#compile(request.query)
      if (errors.length > 0) return [...errors]
      const { operationName } = request
      const definition =
        getOperationAST(document, operationName) ??
        refuse('BAD_USER_INPUT', '"operationName" must name one operation of the document.')
      if (transport && !transport.operations.includes(definition.operation))
        refuse('BAD_USER_INPUT', transport.refusal)
      const sent = request.variables ?? {}
      const variableValues = convertVariables(schema, definition, operands, sent)
      const coerced = getVariableValues(
        schema,
        definition.variableDefinitions ?? [],
        variableValues,
        { maxErrors: MAX_ERRORS },
      )
      if (coerced.errors) return [...coerced.errors]
      ensureAffordable(schema, limits, { document, definition, variables: coerced.variableValues })
      const meter = new Meter(this.#options.indexer.db, limits, this.#sharedReads)
      const contextValue = new Context(meter, caller, sent)
      return { schema, document, operationName, variableValues, contextValue }
    } catch (error) {
      if (error instanceof GraphQLError) return [error]
      if (error instanceof RangeError)
        return [new GraphQLError('The query nests too deeply to be read.')]
      throw error
    }
  }

  async run(
    request: GraphqlRequest,
    caller: Caller,
    transport: Transport,
  ): Promise<ExecutionResult> {
    const prepared = this.prepare(request, caller, transport)
    if (Array.isArray(prepared)) return { data: null, errors: prepared }
    const { data, errors } = await execute(prepared)
    return errors ? { data, errors: this.fitToShow(errors) } : { data }
  }

  /** Keeps the refusals, and replaces what a client has no business reading. */
  fitToShow(errors: readonly GraphQLError[]): GraphQLError[] {
    return errors.slice(0, MAX_ERRORS).map((error) => {
      let cause: unknown = error
      while (cause instanceof GraphQLError) cause = cause.originalError ?? cause.cause
      if (cause === undefined) return error
      const explained = this.#options.explain?.(cause)
      if (!explained) this.report(cause)
      const { message, code } = explained ?? {
        message: 'The server could not answer.',
        code: 'INTERNAL_SERVER_ERROR',
      }
      return new GraphQLError(message, {
        nodes: error.nodes,
        path: error.path,
        extensions: { code },
      })
    })
  }

  report(error: unknown): void {
    if (this.#options.onError) this.#options.onError(error)
    else process.emitWarning(error instanceof Error ? error : String(error))
  }

  #compile(query: string): Compiled {
    const known = this.#compiled.get(query)
    if (known) return known
    const lenient = acceptOperands(this.schema, parse(query, { maxTokens: this.limits.tokens }))
    const compiled = { ...lenient, errors: validate(this.schema, lenient.document, RULES) }
    this.#compiled.set(query, compiled)
    return compiled
  }
}
