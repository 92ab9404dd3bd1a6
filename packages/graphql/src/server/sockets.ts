import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { GraphQLError } from 'graphql'
import { CloseCode, GRAPHQL_TRANSPORT_WS_PROTOCOL, makeServer, type Server } from 'graphql-ws'
import { type WebSocket, WebSocketServer } from 'ws'
import type { JsonObject } from '../json.ts'
import type { Viewer } from '../options.ts'
import type { Caller } from '../schema/context.ts'
import type { Executor } from './executor.ts'

export interface SocketOptions {
  /** Finds the viewer, from the upgrade request or this payload of `connection_init`. */
  identify?(payload: JsonObject): Promise<Viewer | undefined> | Viewer | undefined
  /** Asked before each operation. Returns the reason if it is one too many. */
  throttle?(): string | undefined
}

type Session = Caller & SocketOptions

const INIT_WAIT_MS = 10_000
const HEARTBEAT_MS = 30_000
/** How long a client gets to answer the closing of its socket. */
const CLOSE_GRACE_MS = 1000
const GOING_AWAY = 1001
const TRY_AGAIN_LATER = 1013

function protocolServer(executor: Executor): Server<Session> {
  const { subscriptionsPerSocket } = executor.limits
  return makeServer<JsonObject, Session>({
    connectionInitWaitTimeout: INIT_WAIT_MS,
    async onConnect({ extra: session, connectionParams }) {
      session.viewer = await session.identify?.(connectionParams ?? {})
    },
    onSubscribe({ extra: session, subscriptions }, _, payload) {
      const message =
        Object.keys(subscriptions).length > subscriptionsPerSocket
          ? `A socket may have at most ${subscriptionsPerSocket} subscriptions.`
          : session.throttle?.()
      if (!message) return executor.prepare(payload, session)
      return [new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED' } })]
    },
    onOperation(_, __, ___, ____, result) {
      // A subscription that could not begin is told with `error`, as one that is not valid is.
      if (!('errors' in result) || 'data' in result) return undefined
      return failing(result.errors?.[0])
    },
    onNext: (_, __, ___, ____, { data, errors }) =>
      errors && { data, errors: executor.fitToShow(errors).map((error) => error.toJSON()) },
    onError: (_, __, ___, errors) =>
      executor.fitToShow(errors.map(unwrapped)).map((error) => error.toJSON()),
  })
}

function failing(error: unknown): AsyncIterable<never> {
  return { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) }
}

/** graphql-ws wraps what an iterator throws, and loses its code. */
function unwrapped(error: GraphQLError): GraphQLError {
  return error.cause instanceof GraphQLError && !error.path ? error.cause : error
}

/** Serves `graphql-transport-ws`, whether or not a client names that subprotocol. */
export class Sockets {
  readonly #executor: Executor
  readonly #protocol: Server<Session>
  readonly #server: WebSocketServer

  constructor(executor: Executor) {
    this.#executor = executor
    this.#protocol = protocolServer(executor)
    this.#server = new WebSocketServer({
      noServer: true,
      maxPayload: executor.limits.messageBytes,
      handleProtocols: (offered) =>
        offered.has(GRAPHQL_TRANSPORT_WS_PROTOCOL)
          ? GRAPHQL_TRANSPORT_WS_PROTOCOL
          : ([...offered][0] ?? false),
    })
  }

  upgrade(
    request: IncomingMessage,
    stream: Duplex,
    head: Buffer,
    options: SocketOptions = {},
  ): void {
    this.#server.handleUpgrade(request, stream, head, (socket) => {
      // ws closes the socket itself after a frame that is malformed or too large.
      socket.on('error', () => undefined)
      if (this.#server.clients.size > this.#executor.limits.sockets)
        dismiss(socket, TRY_AGAIN_LATER, 'The server has too many sockets open')
      else this.#serve(socket, { ...options, backlog: { waiting: 0 } })
    })
  }

  async close(): Promise<void> {
    for (const socket of this.#server.clients) dismiss(socket, GOING_AWAY, 'The server is stopping')
    await new Promise((resolve) => this.#server.close(resolve))
  }

  #serve(socket: WebSocket, session: Session): void {
    const closed = this.#protocol.opened(
      {
        protocol: GRAPHQL_TRANSPORT_WS_PROTOCOL,
        send: (data) => this.#send(socket, session, data),
        close: (code, reason) => dismiss(socket, code, reason),
        onMessage: (handle) => this.#listen(socket, session, handle),
      },
      session,
    )
    let answered = true
    const heartbeat = setInterval(() => {
      if (answered) socket.ping()
      else socket.terminate()
      answered = false
    }, HEARTBEAT_MS).unref()
    socket.on('pong', () => {
      answered = true
    })
    socket.once('close', (code, reason) => {
      clearInterval(heartbeat)
      closed(code, String(reason)).catch((error) => this.#executor.report(error))
    })
  }

  #listen(socket: WebSocket, session: Session, handle: (message: string) => Promise<void>): void {
    const { messagesPerMinute } = this.#executor.limits
    let minute = { endsAt: 0, messages: 0 }
    let greeting: Promise<void> | undefined
    const take = async (message: string): Promise<void> => {
      if (mayGoOn(socket, session)) await handle(message)
    }
    socket.on('message', (data) => {
      if (minute.endsAt <= Date.now()) minute = { endsAt: Date.now() + 60_000, messages: 0 }
      if (++minute.messages > messagesPerMinute)
        dismiss(socket, TRY_AGAIN_LATER, `A socket may send ${messagesPerMinute} messages a minute`)
      // Some clients subscribe without waiting for `connection_ack`.
      const handled = greeting?.then(() => take(String(data))) ?? take(String(data))
      greeting ??= handled
      handled.catch((error) => {
        this.#executor.report(error)
        dismiss(socket, CloseCode.InternalServerError, 'The server could not answer')
      })
    })
  }

  /** Resolves once it is sent, so that a slow reader's events wait in its backlog. */
  async #send(socket: WebSocket, session: Session, data: string): Promise<void> {
    if (!mayGoOn(socket, session)) return
    if (socket.bufferedAmount > this.#executor.limits.socketBytes)
      dismiss(socket, TRY_AGAIN_LATER, 'The client reads too slowly')
    else await new Promise((resolve) => socket.send(data, resolve))
  }
}

/** Closes a socket whose credential has ended. */
function mayGoOn(socket: WebSocket, { viewer }: Session): boolean {
  if (viewer?.isCurrent?.() === false)
    dismiss(socket, CloseCode.Forbidden, 'The credential has ended')
  return socket.readyState === socket.OPEN
}

function dismiss(socket: WebSocket, code?: number, reason?: string): void {
  if (socket.readyState !== socket.OPEN) return
  // A close frame has room for 123 bytes, and a reason may quote a client's own words.
  socket.close(code, reason?.replace(/[^ -~]/g, '?').slice(0, 123))
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref()
}
