import { setImmediate as nextTurn } from 'node:timers/promises'
import { messageOf } from '@atbb/atproto'
import { type ServiceContext, sleep, untilAborted } from '../service/context.ts'
import { TRANSACTION_BUDGET_MS } from '../service/writer.ts'
import { requestEveryJob } from '../store/jobs.ts'
import { collectionsOf, formatCursor, parseCursor } from './cursor.ts'
import { StreamSocket } from './socket.ts'
import { type Message, type Position, type Source, StreamError } from './source.ts'

export interface StreamState {
  connected: boolean
  source: string
  /** How far behind the last event was; 0 once a live stream has nothing more to give. */
  lagSeconds: number
  error?: string
}

/** Errors after which the saved sequence number is of no further use. */
const BAD_SEQUENCE = new Set(['CursorTooOld', 'FutureCursor'])
/** Where a first connection resumes, if it ends before any event. It allows for a fast clock. */
const FIRST_CURSOR_OVERLAP_US = 60_000_000
/** Longer than the watchdog allows, so that a host that only ever goes silent is left. */
const STEADY_AFTER_BEATS = 6
const CAUGHT_UP_AFTER_MS = 1000
const RECONNECT_DELAY_MS = 100
const MAX_RETRY_DELAY_MS = 30_000
const DRAIN_TIMEOUT_MS = 2000

/** Follows one source at a time, and moves to the next when it fails. */
export class Follower {
  readonly #context: ServiceContext
  readonly #sources: Source[]
  readonly #onChange: () => void
  #socket: StreamSocket | undefined
  #source = ''
  #error: string | undefined
  #position: Position | undefined
  #waitingSince: number | undefined
  #advanced = false

  constructor(context: ServiceContext, sources: Source[], onChange: () => void) {
    this.#context = context
    this.#sources = sources
    this.#onChange = onChange
  }

  state(): StreamState {
    const connected = this.#socket !== undefined && !this.#socket.failure
    const now = Date.now()
    const caughtUp = connected && now - (this.#waitingSince ?? now) >= CAUGHT_UP_AFTER_MS
    const lagMs = caughtUp || !this.#position ? 0 : now - this.#position.timeUs / 1000
    const lagSeconds = Math.max(0, Math.round(lagMs / 1000))
    return { connected, source: this.#source, lagSeconds, error: this.#error }
  }

  /** Ends once the context is aborted and what had been received is applied. */
  async run(): Promise<void> {
    const { log, signal, timing } = this.#context
    let failures = 0
    for (let turn = 0; !signal.aborted; ) {
      const source = this.#sources[turn % this.#sources.length]
      if (!source) return
      const steadyAt = Date.now() + STEADY_AFTER_BEATS * timing.heartbeatMs
      this.#advanced = false
      const failure = await this.#follow(source).catch((error: unknown) => error)
      if (signal.aborted) return
      const wasSteady = this.#socket && (this.#advanced || Date.now() > steadyAt)
      failures = wasSteady ? 0 : failures + 1
      if (!wasSteady) turn++
      this.#socket = undefined
      this.#error = `${source.name}: ${messageOf(failure)}`
      log.warn({ source: source.name, error: messageOf(failure) }, 'Lost the stream; reconnecting')
      this.#onChange()
      const rounds = Math.floor(failures / this.#sources.length)
      const delay = rounds === 0 ? RECONNECT_DELAY_MS : timing.retryMs(rounds - 1)
      await sleep(Math.min(delay, MAX_RETRY_DELAY_MS), signal)
    }
  }

  /** Returns or throws why the connection ended. */
  async #follow(source: Source): Promise<unknown> {
    const { indexer, log, signal, timing } = this.#context
    const saved = parseCursor(indexer.cursor())
    this.#source = source.name
    this.#position = saved
    try {
      const { url, gap } = await untilAborted(source.subscribe(saved), signal)
      const socket = await StreamSocket.open(url, timing.heartbeatMs, signal)
      this.#socket = socket
      // Only once connected: what is written before a read is read, and what comes after is heard.
      if (gap || saved?.collections !== collectionsOf(indexer)) await this.#resync(source.name)
      this.#error = undefined
      log.info({ source: source.name }, 'Following the stream')
      this.#onChange()
      await this.#consume(source, socket, saved?.source === source.name ? saved : undefined)
      return socket.failure
    } catch (error) {
      this.#socket?.close()
      if (this.#position && error instanceof StreamError && BAD_SEQUENCE.has(error.code)) {
        await this.#resync(source.name, { timeUs: this.#position.timeUs })
      }
      throw error
    }
  }

  /** Queues a read of every tracked repository, before the cursor can move past the gap. */
  async #resync(source: string, position?: Position): Promise<void> {
    const { indexer, log, writer } = this.#context
    const saved = parseCursor(indexer.cursor())
    const next = position ?? saved ?? { timeUs: Date.now() * 1000 - FIRST_CURSOR_OVERLAP_US }
    const cursor = formatCursor(indexer, position || !saved ? source : saved.source, next)
    if (saved) log.warn({ source }, 'The stream may have a gap; reading the repositories again')
    await writer.write(() => {
      requestEveryJob(indexer.db)
      indexer.apply([], { cursor })
    })
  }

  async #consume(source: Source, socket: StreamSocket, from: Position | undefined): Promise<void> {
    const { signal } = this.#context
    let resumedFrom = from
    let drainUntil = Infinity
    while (Date.now() < drainUntil) {
      this.#waitingSince = Date.now()
      if (!(await socket.ready())) return
      this.#waitingSince = undefined
      if (signal.aborted) drainUntil = Math.min(drainUntil, Date.now() + DRAIN_TIMEOUT_MS)
      const messages: Message[] = []
      try {
        const until = performance.now() + TRANSACTION_BUDGET_MS
        for (let frame = socket.take(); frame; ) {
          messages.push(await source.decode(frame))
          frame = performance.now() < until ? socket.take() : undefined
        }
      } finally {
        const first = messages.find(({ position }) => position)?.position
        const restarted = first && resumedFrom && isRenumbered(resumedFrom, first)
        if (first) resumedFrom = undefined
        if (restarted || messages.some(({ gap }) => gap)) await this.#resync(source.name)
        await this.#apply(source, messages)
      }
      await nextTurn()
    }
  }

  async #apply({ name }: Source, messages: Message[]): Promise<void> {
    const { indexer, log, writer } = this.#context
    for (const { warning } of messages) {
      if (warning) log.warn({ source: name }, `Skipped a frame: ${warning}`)
    }
    const position = messages.findLast((message) => message.position)?.position
    if (!position) return
    const events = messages.flatMap((message) => message.events)
    await writer.apply(events, formatCursor(indexer, name, position))
    this.#advanced ||= position.timeUs > (this.#position?.timeUs ?? 0)
    this.#position = position
  }
}

/** A server that was reset takes our sequence number for a future one, and starts live. */
function isRenumbered(saved: Position, first: Position): boolean {
  return (first.seq ?? Infinity) < (saved.seq ?? 0) && first.timeUs > saved.timeUs
}
