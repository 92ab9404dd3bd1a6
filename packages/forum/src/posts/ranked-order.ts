import type { Database } from '@atbb/db'
import { CursorFormat } from '../core/cursor.ts'
import { scoreVersion } from './score-history.ts'

export const TIMEFRAMES = ['hour', 'day', 'week', 'month', 'year', 'all'] as const
export type Timeframe = (typeof TIMEFRAMES)[number]

const HOURS = { hour: 1, day: 24, week: 7 * 24, month: 30 * 24, year: 365 * 24 }

export function timeframeStart(timeframe: Timeframe | undefined, now: number): number {
  return !timeframe || timeframe === 'all'
    ? Number.MIN_SAFE_INTEGER
    : now - HOURS[timeframe] * 3_600_000
}

/** A place in a ranked list. Each field breaks the ties of the one before; higher comes first. */
export interface Rank {
  rank: number
  score: number
  sortAt: number
  key: number
}

export function compareRanks(a: Rank, b: Rank): number {
  return b.rank - a.rank || b.score - a.score || b.sortAt - a.sortAt || b.key - a.key
}

/** The time and the scores that a list's first page was ranked by. Its later pages use them too. */
export interface Moment {
  asOf: number
  scoreVersion: number
}

export function presentMoment(db: Database, now: number): Moment {
  return { asOf: now, scoreVersion: scoreVersion(db) }
}

const SHAPE = {
  asOf: 'number',
  scoreVersion: 'number',
  rank: 'number',
  score: 'number',
  sortAt: 'number',
  key: 'number',
} as const

export function rankedCursor(name: string): CursorFormat<typeof SHAPE> {
  return new CursorFormat(name, SHAPE)
}
