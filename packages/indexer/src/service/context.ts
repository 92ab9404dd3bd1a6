import { setTimeout } from 'node:timers/promises'
import { backoffMs, type Network } from '@atbb/atproto'
import type { Indexer } from '../indexer.ts'
import type { Writer } from './writer.ts'

type LogMethod = (details: object, message: string) => void

/** As pino's. */
export interface Log {
  debug: LogMethod
  info: LogMethod
  warn: LogMethod
  error: LogMethod
}

export interface Timing {
  /** A stream is pinged after two silent intervals, and dropped after four. */
  heartbeatMs: number
  /** How often each tracked repository, identity and profile is read again. */
  rotationMs: number
  /** The wait after a failure, counted from 0. */
  retryMs: (attempt: number) => number
}

export interface ServiceContext {
  indexer: Indexer
  network: Network
  writer: Writer
  log: Log
  timing: Timing
  /** Aborted by `stop`, after which the database may be closed. */
  signal: AbortSignal
}

const HOUR_MS = 3_600_000
/** A server that has failed this often in a row is tried hourly. */
const QUICK_RETRIES = 12

export const DEFAULT_TIMING: Timing = {
  heartbeatMs: 10_000,
  rotationMs: 24 * HOUR_MS,
  retryMs: (attempt) => (attempt < QUICK_RETRIES ? backoffMs(attempt) : HOUR_MS),
}

export const SILENT_LOG: Log = { debug() {}, info() {}, warn() {}, error() {} }

/** Ends early, without an error, on an abort. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return setTimeout(ms, undefined, { signal }).catch(() => {})
}

/** Stops waiting for work that cannot be cancelled. */
export function untilAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
