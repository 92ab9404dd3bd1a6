/** A query that cannot be answered as it was put. An HTTP route answers it with 400. */
export class LinkQueryError extends Error {
  override name = 'LinkQueryError'
}

export interface Paging {
  /** 100 by default, and at most 1,000. */
  limit?: number
  cursor?: string
}

/** A place in a list, and how many of the items at that place were already given. */
export interface Place {
  at: number
  skip: number
}

const DEFAULT_LIMIT = 100
const MAX_LIMIT = 1000
const CURSOR = /^([0-9a-f]{12})([0-9a-f]{4})$/

export function limitOf({ limit = DEFAULT_LIMIT }: { limit?: number }): number {
  if (Number.isInteger(limit) && limit >= 1 && limit <= MAX_LIMIT) return limit
  throw new LinkQueryError(`The limit must be a whole number from 1 to ${MAX_LIMIT}.`)
}

export function placeOf({ cursor }: Paging, order: 'asc' | 'desc'): Place {
  if (cursor === undefined) return { at: order === 'asc' ? 0 : Number.MAX_SAFE_INTEGER, skip: 0 }
  const [, at, skip] = CURSOR.exec(cursor) ?? []
  if (!at || !skip) throw new LinkQueryError('The cursor is not one that this index gave out.')
  return { at: Number.parseInt(at, 16), skip: Number.parseInt(skip, 16) }
}

export function cursorAt(at: number | undefined, skip = 0): string | null {
  if (at === undefined) return null
  return at.toString(16).padStart(12, '0') + skip.toString(16).padStart(4, '0')
}

/** One page from rows that each give any number of items. The cursor is null if they ran out. */
export function fillPage<Row extends { seq: number }, Item>(
  rows: Row[],
  start: Place,
  limit: number,
  itemsOf: (row: Row) => Item[],
): { items: Item[]; cursor: string | null } {
  const items: Item[] = []
  for (const row of rows) {
    for (const [index, item] of itemsOf(row).entries()) {
      if (row.seq === start.at && index < start.skip) continue
      if (items.length === limit) return { items, cursor: cursorAt(row.seq, index) }
      items.push(item)
    }
  }
  return { items, cursor: null }
}
