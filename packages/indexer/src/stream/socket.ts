import type { IncomingMessage } from 'node:http'
import type { WebSocket } from 'ws'
import { parseFields } from '../json.ts'
import { type Frame, StreamError } from './source.ts'

export const MAX_FRAME_BYTES = 8 * 2 ** 20
/** Past either, the socket is not read until the database has caught up. */
const MAX_QUEUED_BYTES = 4 * 2 ** 20
const MAX_QUEUED_FRAMES = 5000
const HANDSHAKE_TIMEOUT_MS = 10_000
const MAX_REFUSAL_LENGTH = 4096

async function readRefusal(response: IncomingMessage): Promise<StreamError> {
  let body = ''
  for await (const chunk of response) {
    body += chunk
    if (body.length > MAX_REFUSAL_LENGTH) break
  }
  return new StreamError(parseFields(body), `HTTP ${response.statusCode} ${body.trim()}`)
}

/** One WebSocket connection as a bounded queue of frames, with a watchdog. */
export class StreamSocket {
  /** Why it ended. The frames that came before are still given out. */
  failure: Error | undefined
  readonly #socket: WebSocket
  readonly #queue: Frame[] = []
  #queuedBytes = 0
  #opened = false
  #silentBeats = 0
  #wake: (() => void) | undefined

  static async open(url: URL, heartbeatMs: number, signal: AbortSignal): Promise<StreamSocket> {
    const { WebSocket } = await import('ws')
    signal.throwIfAborted()
    const options = { maxPayload: MAX_FRAME_BYTES, handshakeTimeout: HANDSHAKE_TIMEOUT_MS }
    const stream = new StreamSocket(new WebSocket(url, options), heartbeatMs, signal)
    while (!stream.#opened) {
      if (stream.failure) throw stream.failure
      await stream.#change()
    }
    return stream
  }

  private constructor(socket: WebSocket, heartbeatMs: number, signal: AbortSignal) {
    this.#socket = socket
    const stop = (): void => this.close()
    const watchdog = setInterval(() => this.#beat(), heartbeatMs)
    const heard = (): void => {
      this.#silentBeats = 0
    }
    signal.addEventListener('abort', stop)
    socket.on('open', () => {
      this.#opened = true
      this.#wake?.()
    })
    socket.on('message', (data, binary) => {
      heard()
      if (Buffer.isBuffer(data)) this.#enqueue({ data, binary })
    })
    socket.on('ping', heard).on('pong', heard)
    socket.on('unexpected-response', (_, response) => {
      readRefusal(response).then((refusal) => this.close(refusal), stop)
    })
    socket.on('error', (error) => this.close(error))
    socket.on('close', (code) => {
      clearInterval(watchdog)
      signal.removeEventListener('abort', stop)
      this.close(new Error(`The server closed the connection (${code})`))
    })
  }

  /** Waits until a frame is queued. False once there will be no more. */
  async ready(): Promise<boolean> {
    while (this.#queue.length === 0 && !this.failure) await this.#change()
    return this.#queue.length > 0
  }

  take(): Frame | undefined {
    const frame = this.#queue.shift()
    this.#queuedBytes -= frame?.data.length ?? 0
    if (this.#socket.isPaused && !this.#isFilled(0.5)) this.#socket.resume()
    return frame
  }

  close(failure: Error = new Error('The connection was closed')): void {
    this.failure ??= failure
    this.#socket.terminate()
    this.#wake?.()
  }

  #change(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve
    })
  }

  #enqueue(frame: Frame): void {
    this.#queue.push(frame)
    this.#queuedBytes += frame.data.length
    if (this.#isFilled(1)) this.#socket.pause()
    this.#wake?.()
  }

  #isFilled(share: number): boolean {
    return (
      this.#queuedBytes >= MAX_QUEUED_BYTES * share ||
      this.#queue.length >= MAX_QUEUED_FRAMES * share
    )
  }

  /** A quiet server answers a ping. Beats are counted, not timed, in case we were the ones stalled. */
  #beat(): void {
    if (!this.#opened || this.#socket.isPaused) return
    this.#silentBeats++
    if (this.#silentBeats > 3) this.close(new Error('The server went silent'))
    else if (this.#silentBeats > 1) this.#socket.ping()
  }
}
