import type { Indexer } from '../indexer.ts'
import { integerOf, parseFields, textOf } from '../json.ts'
import type { Position } from './source.ts'

export interface Cursor extends Position {
  source: string
  /** What was asked for. A collection that is added later has a history to read. */
  collections: string
}

export function parseCursor(saved: string | undefined): Cursor | undefined {
  const fields = parseFields(saved ?? '')
  const [source, timeUs] = [textOf(fields.source), integerOf(fields.timeUs)]
  if (source === undefined || timeUs === undefined) return undefined
  return { source, timeUs, seq: integerOf(fields.seq), collections: String(fields.collections) }
}

export function collectionsOf(indexer: Indexer): string {
  return indexer.collections.toSorted().join()
}

export function formatCursor(indexer: Indexer, source: string, position: Position): string {
  const { seq, timeUs } = position
  return JSON.stringify({ source, seq, timeUs, collections: collectionsOf(indexer) })
}
