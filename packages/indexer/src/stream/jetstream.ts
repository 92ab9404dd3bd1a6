import { zstdDecompressSync } from 'node:zlib'
import { type Network, parseDatetime } from '@atbb/atproto'
import { fieldsOf, integerOf, parseFields, textOf } from '../json.ts'
import type { RecordValue } from '../types.ts'
import { MAX_FRAME_BYTES } from './socket.ts'
import {
  accountEvent,
  type Frame,
  type Message,
  type Position,
  recordEvent,
  type Source,
  StreamError,
  type Subscription,
} from './source.ts'

export const JETSTREAM_XRPC_PATH = '/xrpc/network.bsky.jetstream.subscribeEvents'
const DICTIONARY_PATH = '/xrpc/network.bsky.jetstream.getZstdDictionary'
const DICTIONARY_ID_OFFSET = 4
const DICTIONARY_TIMEOUT_MS = 5000
const MAX_FILTERS = 100
/** Two servers do not see an event at the same moment. */
const HOST_CHANGE_OVERLAP_US = 60_000_000
/** Servers keep 36 hours by default, and `/subscribe` does not say when a cursor is older. */
const TRUSTED_WINDOW_US = 24 * 3_600_000_000

function toMessage(kind: string, body: RecordValue, op: RecordValue, position: Position): Message {
  const time = Math.floor(position.timeUs / 1000)
  const event =
    kind === 'commit'
      ? recordEvent(body.did, op, time)
      : accountEvent(kind, { ...fieldsOf(body[kind]), did: body.did }, time)
  return event ? { events: [event], position } : { events: [], position, warning: 'unreadable' }
}

function decodeJson(frame: RecordValue): Message {
  if (frame.$type === 'error') throw new StreamError(frame, 'The server sent an error')
  const timeUs = integerOf(frame.time_us)
  if (timeUs !== undefined) {
    const position = { timeUs, seq: integerOf(frame.cursor) }
    return toMessage(textOf(frame.kind) ?? '', frame, fieldsOf(frame.commit), position)
  }
  const payload = fieldsOf(frame.payload)
  const kind = textOf(payload.$type)?.split('#')[1] ?? ''
  if (kind === 'info') return { events: [], gap: payload.name === 'OutdatedCursor' }
  const time = parseDatetime(textOf(payload.time) ?? '')
  if (time === undefined) return { events: [], warning: 'unreadable' }
  return toMessage(kind, payload, payload, { timeUs: time * 1000, seq: integerOf(payload.seq) })
}

/** Either endpoint of a Jetstream server. Nothing on it is signed, so the server is trusted. */
export class JetstreamSource implements Source {
  readonly name: string
  readonly #url: URL
  readonly #collections: readonly string[]
  readonly #network: Network
  #dictionary: Buffer | undefined
  #compress = true

  constructor(url: URL, collections: readonly string[], network: Network) {
    this.name = url.origin + url.pathname
    this.#url = url
    this.#collections = collections.length > MAX_FILTERS ? [] : collections
    this.#network = network
  }

  async subscribe(from: (Position & { source: string }) | undefined): Promise<Subscription> {
    const url = new URL(this.#url)
    const isXrpc = url.pathname.endsWith(JETSTREAM_XRPC_PATH)
    for (const collection of this.#collections) {
      url.searchParams.append(isXrpc ? 'collections' : 'wantedCollections', collection)
    }
    // A frame too large to read would end every connection at the same place.
    url.searchParams.set('maxMessageSizeBytes', String(MAX_FRAME_BYTES / 2))
    // `/subscribe` agrees on deflate with the socket instead.
    this.#dictionary = isXrpc && this.#compress ? await this.#fetchDictionary() : undefined
    const dictionaryId = this.#dictionary?.readUInt32LE(DICTIONARY_ID_OFFSET)
    if (dictionaryId) url.searchParams.set('zstdDictionary', String(dictionaryId))
    if (!from) return { url, gap: true }
    const cursor =
      from.source === this.name ? (from.seq ?? from.timeUs) : from.timeUs - HOST_CHANGE_OVERLAP_US
    url.searchParams.set('cursor', String(cursor))
    return { url, gap: !isXrpc && Date.now() * 1000 - from.timeUs > TRUSTED_WINDOW_US }
  }

  decode({ data, binary }: Frame): Message {
    return decodeJson(parseFields((binary ? this.#decompress(data) : data).toString()))
  }

  #decompress(data: Buffer): Buffer {
    try {
      const options = { dictionary: this.#dictionary, maxOutputLength: MAX_FRAME_BYTES }
      return zstdDecompressSync(data, options)
    } catch (cause) {
      this.#compress = false
      throw new Error('A frame could not be decompressed, so compression is now off', { cause })
    }
  }

  /** Asked for on every connection, since servers retire them. Without one, frames come plain. */
  async #fetchDictionary(): Promise<Buffer | undefined> {
    try {
      const url = new URL(DICTIONARY_PATH, this.#url.origin.replace(/^ws/, 'http'))
      const response = await this.#network.fetch(url, { timeoutMs: DICTIONARY_TIMEOUT_MS })
      const bytes = Buffer.from(await response.arrayBuffer())
      return response.ok && bytes.length > 2 * DICTIONARY_ID_OFFSET ? bytes : undefined
    } catch {
      return undefined
    }
  }
}
