import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { ExecutionResult, GraphQLSchema } from 'graphql'
import type { GraphqlOptions, Viewer } from '../options.ts'
import { Executor, type GraphqlRequest, ONE_ANSWER } from './executor.ts'
import { type HttpHandler, httpHandler } from './http.ts'
import { type SocketOptions, Sockets } from './sockets.ts'

/** A GraphQL API over an index, with a type for each record that the lexicons describe. */
export class GraphqlApi {
  /** For printing and for code generators. Run operations through the methods below. */
  readonly schema: GraphQLSchema
  readonly #executor: Executor
  readonly #http: HttpHandler
  readonly #sockets: Sockets

  constructor(options: GraphqlOptions) {
    this.#executor = new Executor(options)
    this.schema = this.#executor.schema
    this.#http = httpHandler(this.#executor)
    this.#sockets = new Sockets(this.#executor)
  }

  /** Runs a query or a mutation in this process. */
  execute(request: GraphqlRequest, viewer?: Viewer): Promise<ExecutionResult> {
    return this.#executor.run(request, { viewer }, ONE_ANSWER)
  }

  /** Answers a GET, a POST or a CORS preflight. Limit the size of bodies before they come here. */
  fetch(request: Request, viewer?: Viewer): Promise<Response> {
    return this.#http(request, viewer)
  }

  /** Takes a socket from an HTTP server's `upgrade` event. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer, options?: SocketOptions): void {
    this.#sockets.upgrade(request, socket, head, options)
  }

  /** Closes every socket, and takes no more. */
  close(): Promise<void> {
    return this.#sockets.close()
  }
}
