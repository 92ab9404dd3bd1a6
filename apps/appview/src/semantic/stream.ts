import { setTimeout as sleep } from 'node:timers/promises'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import {
  type ApiToken,
  type EmbeddedPost,
  embeddedAfter,
  embeddedPosts,
  listApiTokens,
} from '@atbb/forum/search'
import { type Call, numbersOf, type Sizing, sizingOf } from './call.ts'
import { LineStream } from './line-stream.ts'
import { HEADERS, refuse } from './replies.ts'

export const MAX_PUBLIC_READERS = 50
export const HEARTBEAT_MS = 10_000
const POLL_MS = 250
const POSTS_PER_BATCH = 64

interface Reader {
  token: ApiToken | undefined
  space: string
  lines: LineStream
  /** Closes its socket, which a stream cannot do while it waits to write. */
  disconnect(): void
}

function lineOf(posts: EmbeddedPost[], languages: string[], sizing: Sizing): Uint8Array {
  const batch = {
    did: posts.map(({ did }) => did),
    col: posts.map(() => COLLECTIONS.post),
    rkey: posts.map(({ rkey }) => rkey),
    lang: languages,
    c: posts.map(({ clustering }) => numbersOf(clustering, sizing)),
    r: posts.map(({ document }) => numbersOf(document, sizing)),
  }
  return Buffer.from(`${JSON.stringify(batch)}\n`)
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
    const reader: Reader = {
      token,
      space: sizing.headers['x-embedding-space'],
      lines: new LineStream(() => this.#readers.delete(reader)),
      disconnect: () => c.env?.outgoing?.destroy(),
    }
    this.#readers.add(reader)
    reader.lines.write(lineOf([], [], sizing))
    if (!this.#following) void this.#follow(seq)
    return new Response(reader.lines.body, { headers })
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
    const tiers = new Set(Array.from(this.#readers, ({ token }) => token !== undefined))
    const sizings = new Map<boolean, Sizing>()
    for (const full of tiers) sizings.set(full, await sizingOf(forum, full))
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
    for (const [full, sizing] of sizings) {
      const line = lineOf(posts, languages, sizing)
      for (const reader of this.#readers) {
        const { token, space, lines } = reader
        if ((token !== undefined) !== full) continue
        const revoked = token && !valid.has(token.id)
        // Where the space has changed, a new connection's header says so.
        if (revoked || space !== sizing.headers['x-embedding-space']) this.#end(reader)
        else if (lines.isBehind) {
          this.#end(reader)
          reader.disconnect()
        } else lines.write(line)
      }
    }
  }

  #end(reader: Reader): void {
    this.#readers.delete(reader)
    reader.lines.end()
  }
}
