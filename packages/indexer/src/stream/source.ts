import { isDid, isObject, isTid } from '@atbb/atproto'
import { textOf } from '../json.ts'
import type { IndexEvent, RecordValue } from '../types.ts'

/** A place in a stream. `seq` means something to one server only. */
export interface Position {
  seq?: number
  /** Unix microseconds. */
  timeUs: number
}

export interface Frame {
  data: Buffer
  binary: boolean
}

export interface Message {
  events: IndexEvent[]
  position?: Position
  /** The server says that it skipped events. */
  gap?: boolean
  /** Why the frame, or a part of it, was left out. */
  warning?: string
}

export interface Subscription {
  url: URL
  /** The server may not deliver everything since the saved position. */
  gap: boolean
}

/** One endpoint's dialect. */
export interface Source {
  /** As configured, without its query, which may hold a secret. */
  name: string
  subscribe(from: (Position & { source: string }) | undefined): Promise<Subscription>
  /** Throws to end the connection, which then resumes from the cursor. */
  decode(frame: Frame): Message | Promise<Message>
}

/** An error that a server named, before the upgrade or in its last frame. */
export class StreamError extends Error {
  readonly code: string

  constructor({ error, message }: RecordValue, fallback: string) {
    const said = [textOf(error), textOf(message)].filter(Boolean).join(': ')
    super((said || fallback).slice(0, 300))
    this.code = textOf(error) ?? ''
  }
}

/** Makes an event of an operation in Jetstream's shape, if it is well formed. */
export function recordEvent(did: unknown, op: RecordValue, time: number): IndexEvent | undefined {
  const { operation: kind, collection, rkey, rev, cid, record } = op
  if (typeof did !== 'string' || typeof collection !== 'string') return undefined
  if (typeof rkey !== 'string' || typeof rev !== 'string' || !isTid(rev)) return undefined
  if (kind === 'delete') return { kind, did, collection, rkey, rev, time }
  if (kind !== 'create' && kind !== 'update') return undefined
  if (typeof cid !== 'string' || !isObject(record)) return undefined
  return { kind, did, collection, rkey, rev, time, cid, record }
}

/** Makes an event of an account, identity or sync message, if it is well formed. */
export function accountEvent(
  kind: string,
  { did, active, status }: RecordValue,
  time: number,
): IndexEvent | undefined {
  if (typeof did !== 'string' || !isDid(did)) return undefined
  if (kind === 'identity' || kind === 'sync') return { kind, did }
  if (kind !== 'account' || typeof active !== 'boolean') return undefined
  return { kind, did, active, status: textOf(status), time }
}
