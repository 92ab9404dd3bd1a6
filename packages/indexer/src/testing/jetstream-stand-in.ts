import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { Duplex } from 'node:stream'
import { zstdCompressSync } from 'node:zlib'
import { type WebSocket, WebSocketServer } from 'ws'
import { JETSTREAM_XRPC_PATH } from '../stream/jetstream.ts'
import type { RecordValue } from '../types.ts'

/** An event as `/subscribe` sends it. */
export interface JetstreamEvent {
  did: string
  kind: 'commit' | 'account' | 'identity' | 'sync'
  time_us?: number
  commit?: RecordValue
  account?: RecordValue
  identity?: RecordValue
}

type Logged = JetstreamEvent & { time_us: number; cursor: number }

interface Client {
  socket: WebSocket
  url: URL
  silent: boolean
}

const FIRST_TIME_CURSOR = 1e15
/** Bytes 4 to 8 are where a real dictionary has its id. */
const DICTIONARY = Buffer.from('dict\x07\0\0\0{"$type":"message","payload":{"operation":"create"')

function isXrpc(url: URL): boolean {
  return url.pathname === JETSTREAM_XRPC_PATH
}

function xrpcMessage(kind: string, fields: RecordValue): RecordValue {
  const $type = `network.bsky.jetstream.subscribeEvents#${kind}`
  return { $type: 'message', payload: { $type, ...fields } }
}

function wants(url: URL, { kind, commit }: Logged): boolean {
  if (kind !== 'commit') return kind !== 'sync' || isXrpc(url)
  const filters = url.searchParams.getAll(isXrpc(url) ? 'collections' : 'wantedCollections')
  const collection = String(commit?.collection)
  const matches = (filter: string): boolean =>
    filter.endsWith('*') ? collection.startsWith(filter.slice(0, -1)) : filter === collection
  return filters.length === 0 || filters.some(matches)
}

/** Both of Jetstream's endpoints on loopback, with the faults that a client must survive. */
export class JetstreamStandIn {
  /** Every connection that was asked for, accepted or not. */
  readonly requests: URL[] = []
  /** Answer 503 before the upgrade. */
  refusing = false
  /** Whether `/subscribe` frames carry a sequence number, as only the newer servers' do. */
  numbered = true
  /** How many events from before a cursor are sent again. */
  overlap = 0
  readonly #server: Server
  readonly #sockets = new WebSocketServer({ noServer: true, autoPong: false })
  readonly #deflating = new WebSocketServer({
    noServer: true,
    autoPong: false,
    perMessageDeflate: true,
  })
  readonly #clients = new Set<Client>()
  #log: Logged[] = []
  #seq = 0
  #floor = { cursor: 0, time_us: 0 }

  static async start(): Promise<JetstreamStandIn> {
    const standIn = new JetstreamStandIn()
    await once(standIn.#server.listen(0, '127.0.0.1'), 'listening')
    return standIn
  }

  private constructor() {
    this.#server = createServer((request, response) => {
      if (request.url?.endsWith('getZstdDictionary')) response.end(DICTIONARY)
      else response.writeHead(404).end()
    }).on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head))
  }

  get clients(): number {
    return this.#clients.size
  }

  /** Bytes that clients have been sent and have not read. */
  get unread(): number {
    return [...this.#clients].reduce((sum, { socket }) => sum + socket.bufferedAmount, 0)
  }

  url(endpoint: 'subscribe' | 'xrpc' = 'subscribe'): string {
    const address = this.#server.address()
    const port = typeof address === 'object' ? address?.port : undefined
    return `ws://127.0.0.1:${port}${endpoint === 'xrpc' ? JETSTREAM_XRPC_PATH : '/subscribe'}`
  }

  emit(...events: JetstreamEvent[]): void {
    for (const event of events) {
      const now = Math.max(Date.now() * 1000, (this.#log.at(-1)?.time_us ?? 0) + 1)
      const logged = { ...event, time_us: event.time_us ?? now, cursor: ++this.#seq }
      this.#log.push(logged)
      for (const client of this.#clients) this.#deliver(client, logged)
    }
  }

  sendRaw(frame: string | Buffer): void {
    for (const { socket } of this.#clients) socket.send(frame)
  }

  /** Cuts every connection, after an error frame if one is named. */
  drop(error?: string): void {
    if (error) this.sendRaw(JSON.stringify({ $type: 'error', error, message: 'As asked' }))
    for (const { socket } of this.#clients) error ? socket.close() : socket.terminate()
    this.#clients.clear()
  }

  /** The present connections stay open, and neither send nor answer pings. */
  goSilent(): void {
    for (const client of this.#clients) client.silent = true
  }

  /** Everything so far passes out of the replay window. */
  expire(): void {
    this.#floor = this.#log.at(-1) ?? this.#floor
    this.#log = []
  }

  /** As a server that lost its disk: sequence numbers start again. */
  reset(): void {
    this.drop()
    this.#log = []
    this.#seq = 0
  }

  async close(): Promise<void> {
    this.drop()
    this.#server.closeAllConnections()
    await once(this.#server.close(), 'close')
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const url = new URL(request.url ?? '/', 'ws://127.0.0.1')
    this.requests.push(url)
    const cursor = Number(url.searchParams.get('cursor') ?? Infinity)
    const unit = cursor < FIRST_TIME_CURSOR ? 'cursor' : 'time_us'
    const tooOld = isXrpc(url) && cursor <= this.#floor[unit]
    const refuse = (status: string, error: string): void => {
      socket.on('error', () => {})
      socket.end(`HTTP/1.1 ${status}\r\nconnection: close\r\n\r\n${JSON.stringify({ error })}`)
    }
    if (this.refusing) refuse('503 Service Unavailable', 'ServiceUnavailable')
    else if (tooOld && unit === 'cursor') refuse('400 Bad Request', 'CursorTooOld')
    else if (isXrpc(url) && url.searchParams.has('wantedCollections')) {
      refuse('400 Bad Request', 'InvalidRequest')
    } else {
      const server = isXrpc(url) ? this.#sockets : this.#deflating
      server.handleUpgrade(request, socket, head, (accepted) => {
        const client = this.#accept(accepted, url)
        if (tooOld) this.#send(client, xrpcMessage('info', { name: 'OutdatedCursor' }))
        const from = this.#log.findIndex((event) => event[unit] >= cursor)
        if (from === -1) return
        for (const event of this.#log.slice(Math.max(0, from - this.overlap))) {
          this.#deliver(client, event)
        }
      })
    }
  }

  #accept(socket: WebSocket, url: URL): Client {
    const client = { socket, url, silent: false }
    this.#clients.add(client)
    socket.on('ping', () => client.silent || socket.pong())
    socket.on('error', () => socket.terminate())
    socket.on('close', () => this.#clients.delete(client))
    if (isXrpc(url)) socket.on('message', () => socket.terminate())
    return client
  }

  #deliver(client: Client, event: Logged): void {
    if (!wants(client.url, event)) return
    const { did, kind, cursor, time_us, commit } = event
    const time = new Date(time_us / 1000).toISOString()
    const body = commit ?? { [kind]: event.account ?? event.identity ?? { did } }
    if (isXrpc(client.url))
      this.#send(client, xrpcMessage(kind, { seq: cursor, did, time, ...body }))
    else this.#send(client, { ...event, cursor: this.numbered ? cursor : undefined })
  }

  #send({ socket, url, silent }: Client, frame: RecordValue): void {
    if (silent) return
    const text = JSON.stringify(frame)
    const compress = url.searchParams.has('zstdDictionary')
    socket.send(compress ? zstdCompressSync(text, { dictionary: DICTIONARY }) : text)
  }
}
