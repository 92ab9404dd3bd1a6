import { sql } from 'kysely'
import { refuse } from '../errors.ts'
import { type Column, CREATED_AT, type Sql } from './columns.ts'
import { allOf, anyOf } from './scope.ts'

export type SortValue = string | number | null

export interface SortChoice {
  column: Column
  direction: 'ASC' | 'DESC'
}

export interface SortKey {
  /** Undefined for the order of indexing, which is read from the index in use. */
  value: Sql | undefined
  form: 'text' | 'number' | 'instant'
  descending: boolean
  nullable: boolean
}

/** Text is sorted by its beginning, so that a cursor stays short. */
const SORTED_CHARACTERS = 200
const MAX_CURSOR_LENGTH = 6000
const NULL = 'NULL'

const INDEXING = { value: undefined, form: 'number', nullable: false } as const

function keyOf({ column, direction }: SortChoice): SortKey {
  const { kind, value, instant, system } = column
  const descending = direction === 'DESC'
  if (system === 'indexedAt') return { ...INDEXING, descending }
  if (instant)
    return { value: instant, form: 'instant', descending, nullable: instant !== CREATED_AT }
  if (kind !== 'string')
    return { value: sql`cast(${value} as integer)`, form: 'number', descending, nullable: true }
  const beginning = sql`substr(${value}, 1, ${sql.lit(SORTED_CHARACTERS)})`
  return { value: beginning, form: 'text', descending, nullable: true }
}

export function joinCursor(parts: readonly string[]): string {
  return Buffer.from(parts.join('|')).toString('base64url')
}

export function badCursor(): never {
  return refuse('BAD_USER_INPUT', 'The cursor is not one that this query gave out.')
}

export function splitCursor(cursor: string): string[] {
  if (cursor.length > MAX_CURSOR_LENGTH || !/^[\w-]+$/.test(cursor)) badCursor()
  return Buffer.from(cursor, 'base64url').toString().split('|')
}

function printValue(value: SortValue | undefined, { form }: SortKey): string {
  if (value === null || value === undefined) return NULL
  if (form === 'instant') return new Date(value).toISOString()
  return String(value).replace(/[%|]|^N(?=ULL$)/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
}

function readValue(text: string, { form, nullable }: SortKey): SortValue {
  if (text === NULL) return nullable ? null : badCursor()
  if (form === 'text')
    return text.replace(/%(25|7c|4e)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  const number = form === 'instant' ? Date.parse(text) : Number(text || Number.NaN)
  return Number.isFinite(number) ? number : badCursor()
}

/** A total order of records: by what was asked, then by CID, and for equal records by indexing. */
export class Order {
  readonly keys: SortKey[]
  /** How many of the keys were asked for. */
  readonly #asked: number

  constructor(choices: readonly SortChoice[]) {
    const keys = choices.length > 0 ? choices.map(keyOf) : [{ ...INDEXING, descending: true }]
    const unique = keys.findIndex(({ value }) => value === undefined)
    this.keys = unique < 0 ? keys : keys.slice(0, unique + 1)
    this.#asked = this.keys.length
    const descending = keys[0]?.descending ?? true
    if (unique >= 0) return
    this.keys.push({ value: sql`record.cid`, form: 'text', descending, nullable: false })
    this.keys.push({ ...INDEXING, descending })
  }

  get startsWithCreation(): boolean {
    return this.keys[0]?.value === CREATED_AT
  }

  /** A JSON array of a record's values, for `cursorOf`. */
  values(): Sql {
    return sql`json_array(${sql.join(this.keys.map(({ value }) => value ?? sql`record.seq`))})`
  }

  orderBy(seq: Sql, backward: boolean): Sql {
    return sql.join(
      this.keys.map((key) => {
        const direction = key.descending === backward ? sql`asc` : sql`desc`
        return sql`${comparable(key, key.value ?? seq)} ${direction}`
      }),
    )
  }

  /** Matches the records after a place, or before it. */
  beyond(place: readonly SortValue[], seq: Sql, backward: boolean): Sql {
    const terms = this.keys.slice(0, place.length).map((key, index) => ({
      own: comparable(key, key.value ?? seq),
      sign: key.descending === backward ? sql`>` : sql`<`,
      given: comparable(key, sql`${place[index]}`),
    }))
    const ways = terms.map(({ own, sign, given }, index) =>
      allOf([
        ...terms.slice(0, index).map((term) => sql`${term.own} = ${term.given}`),
        sql`${own} ${sign} ${given}`,
      ]),
    )
    // Said again in the form that lets an index start at the place.
    const start = terms.slice(0, 1).map(({ own, sign, given }) => sql`${own} ${sign}= ${given}`)
    return allOf([...start, anyOf(ways)])
  }

  /** Whether two places differ only in when their records were indexed. */
  areTwins(one: readonly SortValue[], other: readonly SortValue[] | undefined): boolean {
    const isUnique = this.keys.length === this.#asked
    return !isUnique && one.slice(0, -1).every((value, index) => value === other?.[index])
  }

  /** The sort values and the CID. Between equal records, the order of indexing is one more value. */
  cursorOf(place: readonly SortValue[], cid: string, hasTwin: boolean): string {
    const asked = this.keys.slice(0, this.#asked).map((key, at) => printValue(place[at], key))
    return joinCursor([...asked, ...(hasTwin ? [String(place.at(-1))] : []), cid])
  }

  placeOf(cursor: string): SortValue[] {
    const parts = splitCursor(cursor)
    const cid = parts.pop() ?? ''
    if (parts.length < this.#asked) badCursor()
    if (this.keys.length > this.#asked) parts.splice(this.#asked, 0, cid)
    return parts.map((part, index) => readValue(part, this.keys[index] ?? badCursor()))
  }
}

/** Missing values come last in both directions: a blob sorts after all else, and -Infinity before. */
function comparable({ nullable, descending }: SortKey, value: Sql): Sql {
  return nullable ? sql`coalesce(${value}, ${descending ? sql`-9e999` : sql`x'ff'`})` : value
}
