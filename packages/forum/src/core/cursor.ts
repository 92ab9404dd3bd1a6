import { ForumError } from './errors.ts'

const MAX_CURSOR_LENGTH = 1024

export interface PageRequest {
  limit?: number | undefined
  cursor?: string | undefined
}

export interface Page<Item> {
  items: Item[]
  /** Absent on the last page. */
  cursor?: string
}

type Shape = Record<string, 'number' | 'string'>
type Position<S extends Shape> = { [Key in keyof S]: S[Key] extends 'number' ? number : string }

function fits<S extends Shape>(value: Record<string, unknown>, shape: S): value is Position<S> {
  return Object.entries(shape).every(([key, type]) =>
    type === 'number' ? Number.isFinite(value[key]) : typeof value[key] === 'string',
  )
}

function parseList(cursor: string): unknown[] {
  if (cursor.length > MAX_CURSOR_LENGTH) return []
  try {
    const list: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString())
    return Array.isArray(list) ? list : []
  } catch {
    return []
  }
}

/** The opaque cursor of one kind of list. Another kind's cursor is refused. */
export class CursorFormat<const S extends Shape> {
  readonly #name: string
  readonly #shape: S

  constructor(name: string, shape: S) {
    this.#name = name
    this.#shape = shape
  }

  encode(position: Position<S>): string {
    const values = Object.keys(this.#shape).map((key) => position[key])
    return Buffer.from(JSON.stringify([this.#name, ...values])).toString('base64url')
  }

  decode(cursor: string | undefined): Position<S> | undefined {
    if (!cursor) return undefined
    const [name, ...values] = parseList(cursor)
    const position = Object.fromEntries(Object.keys(this.#shape).map((key, i) => [key, values[i]]))
    if (name === this.#name && fits(position, this.#shape)) return position
    throw new ForumError('invalid', 'The cursor is not one that this list gave out.')
  }

  /** Makes a page from rows that were read with one more than `limit`. */
  page<Row>(rows: Row[], limit: number, positionOf: (last: Row) => Position<S>): Page<Row> {
    const items = rows.slice(0, limit)
    const last = items.at(-1)
    if (rows.length <= limit || last === undefined) return { items }
    return { items, cursor: this.encode(positionOf(last)) }
  }
}

export function pageSize(request: PageRequest, usual = 25, most = 100): number {
  const { limit = usual } = request
  if (Number.isInteger(limit) && limit >= 1 && limit <= most) return limit
  throw new ForumError('invalid', `limit must be a whole number from 1 to ${most}.`)
}

/** Later than every stored time, and larger than every id and key. */
export const END = Number.MAX_SAFE_INTEGER
