import { setTimeout as sleep } from 'node:timers/promises'
import { zstdCompressSync } from 'node:zlib'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import {
  type ApiToken,
  type EmbeddedPost,
  embeddedAfter,
  embeddedPosts,
  listApiTokens,
} from '@atbb/forum/search'
import { type Call, numbersOf, type Sizing, sizingOf } from './call.ts'
import { HEADERS, refuse } from './replies.ts'

export const MAX_PUBLIC_READERS = 50
export const HEARTBEAT_MS = 10_000
/** A reader that falls this far behind, beyond what its socket holds, is dropped. */
export const MAX_UNREAD_BYTES = 256 * 1024
const POLL_MS = 250
const POSTS_PER_BATCH = 64

interface Reader {
  token: ApiToken | undefined
  space: string
  controller: ReadableStreamDefaultController<Uint8Array>
  /** Closes its socket, which a stream cannot do while it waits to write. */
  disconnect(): void
}

/** Each line is a zstd frame of its own, so one frame serves every reader of a tier. */
function frameOf(posts: EmbeddedPost[], languages: string[], sizing: Sizing): Uint8Array {
  const batch = {
    did: posts.map(({ did }) => did),
    col: posts.map(() => COLLECTIONS.post),
    rkey: posts.map(({ rkey }) => rkey),
    lang: languages,
    c: posts.map(({ clustering }) => numbersOf(clustering, sizing)),
    r: posts.map(({ document }) => numbersOf(document, sizing)),
  }
  return zstdCompressSync(`${JSON.stringify(batch)}\n`)
}

/** Sends vectors as they are stored. It follows the database, so any process may have stored them. */
export class EmbeddingStream {
  readonly #forum: Forum
  readonly #readers = new Set<Reader>()
  #following = false

  constructor(forum: Forum) {
    this.#forum = forum
  }

  async open({ c, token }: Call): Promise<Response> {
    const sizing = await sizingOf(this.#forum, token !== undefined)
    const peers = [...this.#readers].filter((reader) => reader.token?.id === token?.id).length
    if (token && peers > 0) refuse(409, 'already connected')
    if (peers >= MAX_PUBLIC_READERS) refuse(503, 'too many connections')
    const headers = {
      ...HEADERS,
      ...sizing.headers,
      'content-type': 'application/zstd',
      'cache-control': 'no-cache',
      'x-accel-buffering': 'no',
    }
    if (c.req.method === 'HEAD' || c.req.raw.signal.aborted) return new Response(null, { headers })
    const seq = this.#forum.embeddings.requireModel().index.lastSeq()
    let reader: Reader
    const source = {
      start: (controller: Reader['controller']): void => {
        const space = sizing.headers['x-embedding-space']
        reader = { token, space, controller, disconnect: () => c.env?.outgoing?.destroy() }
        this.#readers.add(reader)
        controller.enqueue(frameOf([], [], sizing))
      },
      cancel: (): void => void this.#readers.delete(reader),
    }
    const body = new ReadableStream(
      source,
      new ByteLengthQueuingStrategy({ highWaterMark: MAX_UNREAD_BYTES }),
    )
    if (!this.#following) void this.#follow(seq)
    return new Response(body, { headers })
  }

  async #follow(start: number): Promise<void> {
    const forum = this.#forum
    this.#following = true
    let seq = start
    let beatAt = forum.now()
    try {
      while (this.#readers.size > 0) {
        const added = embeddedAfter(forum, seq, POSTS_PER_BATCH)
        seq = added.seq
        if (added.posts.length > 0) await this.#send(added.posts)
        if (forum.now() - beatAt >= HEARTBEAT_MS) {
          beatAt = forum.now()
          await this.#send([])
        }
        await sleep(added.posts.length < POSTS_PER_BATCH ? POLL_MS : 0)
      }
    } catch (error) {
      forum.log.debug({ err: error }, 'The embedding stream ended')
      for (const reader of this.#readers) this.#end(reader)
    }
    this.#following = false
  }

  async #send(found: EmbeddedPost[]): Promise<void> {
    const forum = this.#forum
    const detected = await forum.embeddings.analyser.detectLanguages(found.map(({ text }) => text))
    const sizings = await Promise.all([sizingOf(forum, true), sizingOf(forum, false)])
    // Those took time, in which a post may have been hidden or a token revoked.
    const stored = new Set(
      embeddedPosts(
        forum,
        found.map(({ id }) => id),
      ).map(({ id }) => id),
    )
    const posts = found.filter(({ id }) => stored.has(id))
    const languages = found.flatMap(({ id }, at) => (stored.has(id) ? (detected[at] ?? '') : []))
    const valid = new Set(listApiTokens(forum).map(({ id }) => id))
    const frames = new Map<Sizing, Uint8Array>()
    for (const reader of this.#readers) {
      const sizing = sizings.find(({ headers }) => headers['x-embedding-space'] === reader.space)
      // Where the space has changed, a new connection's header says so.
      if (!sizing || (reader.token && !valid.has(reader.token.id))) this.#end(reader)
      else if ((reader.controller.desiredSize ?? 0) <= 0) {
        this.#end(reader)
        reader.disconnect()
      } else {
        const frame = frames.get(sizing) ?? frameOf(posts, languages, sizing)
        frames.set(sizing, frame)
        reader.controller.enqueue(frame)
      }
    }
  }

  #end(reader: Reader): void {
    this.#readers.delete(reader)
    reader.controller.close()
  }
}
