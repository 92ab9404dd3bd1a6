import { once } from 'node:events'
import { expect, onTestFinished } from 'vitest'
import { type ClientOptions, WebSocket } from 'ws'
import type { JsonObject } from '../json.ts'

/** A bare `graphql-transport-ws` client, which names no subprotocol and keeps all that it hears. */
export class SocketClient {
  readonly socket: WebSocket
  readonly messages: JsonObject[] = []
  closeCode: number | undefined
  #lastId = 0

  private constructor(url: string, options: ClientOptions) {
    this.socket = new WebSocket(url, options)
    this.socket.on('message', (data) => this.messages.push(JSON.parse(String(data))))
    this.socket.on('close', (code) => {
      this.closeCode = code
    })
    onTestFinished(() => this.socket.terminate())
  }

  static async open(
    url: string,
    options: ClientOptions = {},
    payload?: object,
  ): Promise<SocketClient> {
    const client = new SocketClient(url, options)
    await once(client.socket, 'open')
    client.send({ type: 'connection_init', payload })
    await once(client.socket, 'message')
    expect(client.messages).toEqual([{ type: 'connection_ack' }])
    return client
  }

  send(message: object): void {
    this.socket.send(JSON.stringify(message))
  }

  /** Returns the subscription's id, once the server has taken it. */
  async subscribe(query: string, variables?: object): Promise<string> {
    const id = String(++this.#lastId)
    this.send({ type: 'subscribe', id, payload: { query, variables } })
    await this.settled()
    return id
  }

  /** Waits until the server has handled all that was sent. */
  async settled(): Promise<void> {
    const pongs = (): number => this.messages.filter(({ type }) => type === 'pong').length
    // The second passes through the server's event loop after all that the first found there.
    for (const wanted of [pongs() + 1, pongs() + 2]) {
      this.send({ type: 'ping' })
      while (pongs() < wanted) await once(this.socket, 'message')
    }
  }

  payloads(id: string, type = 'next'): unknown[] {
    return this.messages
      .filter((each) => each.id === id && each.type === type)
      .map((each) => each.payload)
  }
}
