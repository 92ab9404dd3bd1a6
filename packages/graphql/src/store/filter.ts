import { normalizeLink } from '@atbb/indexer'
import { sql } from 'kysely'
import { overLimit, refuse } from '../errors.ts'
import { at, isObject, type JsonObject, listOf } from '../json.ts'
import type { Limits } from '../limits.ts'
import { type Column, INVALID_HANDLE, jsonPath, type Sql } from './columns.ts'
import { contains } from './meter.ts'
import { allOf, anyOf, isOneOf, type Scope, WHOLE_COLLECTION } from './scope.ts'

export interface Table {
  nsid: string
  columns: readonly Column[]
}

export interface Keys {
  scope: Scope
  keys: readonly string[]
}

export interface Filter {
  /** Undefined when nothing is filtered. */
  condition: Sql | undefined
  /** How many plain reads it costs to test one record. */
  weight: number
}

const RANGES: Record<string, Sql> = { gt: sql`>`, gte: sql`>=`, lt: sql`<`, lte: sql`<=` }
const INTEGER = /^\s*[+-]?\d+\s*$/
const CONDITIONS_PER_READ = 3

function operandOf({ name, kind, system }: Column, operand: unknown): string | number {
  const text = String(operand)
  if (system === 'actorHandle') return text.trim().replace(/^@/, '').toLowerCase()
  if (kind === 'ref') return normalizeLink(text.trim()) ?? text
  if (kind === 'integer') {
    if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text)
    refuse('BAD_USER_INPUT', `${name} is an integer, and cannot be compared with "${text}".`)
  }
  if (kind !== 'boolean') return text
  if (/^\s*(true|false|0|1)\s*$/i.test(text)) return Number(/true|1/i.test(text))
  return refuse('BAD_USER_INPUT', `${name} is true or false, and cannot be "${text}".`)
}

function instantOf({ name }: Column, operand: unknown): number {
  const text = String(operand).trim().toUpperCase().replace(' ', 'T')
  // Without a zone, `Date` would take the server's.
  const instant = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text)
  if (/^\d{4}(-|$)/.test(text) && !Number.isNaN(instant)) return instant
  return refuse('BAD_USER_INPUT', `Compare ${name} with a time such as 2025-03-01T14:00:00Z.`)
}

function range(column: Column, sign: Sql, operand: unknown): Sql {
  const { value, instant, kind } = column
  if (instant) return sql`${instant} ${sign} ${instantOf(column, operand)} and ${value} is not null`
  if (kind === 'string' && INTEGER.test(String(operand)))
    return sql`cast(${value} as integer) ${sign} ${Number(operand)}`
  return sql`${value} ${sign} ${operandOf(column, operand)}`
}

/** A ref equals the URIs that it holds, however deep. */
function equalsAny(column: Column, operands: unknown[]): Sql {
  const items = operands.map((operand) => operandOf(column, operand))
  if (column.kind !== 'ref') return isOneOf(column.value, items)
  return sql`exists (select 1 from json_tree(record.json, ${jsonPath(column.key ?? '')}) held
    where ${isOneOf(sql`held.atom`, items)})`
}

function compare(column: Column, operator: string, operand: unknown): Sql {
  const sign = RANGES[operator]
  if (sign) return range(column, sign, operand)
  if (operator === 'isNull') return sql`${column.value} ${operand ? sql`is` : sql`is not`} null`
  if (operator === 'contains') return contains(column.value, String(operand))
  if (operator === 'in') return equalsAny(column, listOf(operand))
  const equal = equalsAny(column, [operand])
  return operator === 'ne' ? sql`(${equal}) is not 1` : equal
}

/** A variable that was left out makes its entry null, which asks for nothing. */
function given(object: unknown): [string, unknown][] {
  return isObject(object) ? Object.entries(object).filter(([, value]) => value != null) : []
}

export function compileFilter(table: Table, where: unknown, limits: Limits): Filter {
  let [parts, comparisons] = [0, 0]
  function count(): void {
    if (++parts > limits.conditions) overLimit('A filter may have', limits.conditions, 'parts')
  }
  function compile(clause: unknown): Sql {
    count()
    const conditions = given(clause).flatMap(([name, entry]): Sql[] => {
      const column = table.columns.find((each) => each.name === name)
      if (!column) {
        const clauses = listOf(entry).map(compile)
        return name === 'or' && clauses.length > 0 ? [anyOf(clauses)] : clauses
      }
      return given(entry).map(([operator, operand]) => {
        count()
        comparisons++
        if (listOf(operand).length > limits.operands)
          overLimit('An "in" may list', limits.operands, 'values')
        return compare(column, operator, operand)
      })
    })
    return allOf(conditions)
  }
  const condition = compile(where)
  const weight = Math.max(1, Math.ceil(comparisons / CONDITIONS_PER_READ))
  return { condition: comparisons > 0 ? condition : undefined, weight }
}

function keysFor(column: Column, operands: unknown[]): Keys | undefined {
  const { system, kind, paths } = column
  if (kind !== 'string' && kind !== 'ref') return undefined
  const keys = [...new Set(operands.map((operand) => String(operandOf(column, operand))))]
  if (system === 'uri' || system === 'did') return { scope: { by: system }, keys }
  if (system === 'actorHandle')
    return keys.includes(INVALID_HANDLE) ? undefined : { scope: { by: 'handle' }, keys }
  const areLinks = paths.length > 0 && keys.every((key) => normalizeLink(key) === key)
  return areLinks ? { scope: { by: 'link', paths }, keys } : undefined
}

type Choice = Keys & { clause: JsonObject; name: string; operator: string }

function choicesIn(table: Table, clause: unknown): Choice[] {
  if (!isObject(clause)) return []
  const own = table.columns.flatMap((column) =>
    given(at(clause, column.name)).flatMap(([operator, operand]) => {
      const operands = operator === 'in' ? listOf(operand) : [operand]
      const keys = /^(eq|in)$/.test(operator) ? keysFor(column, operands) : undefined
      return keys ? [{ ...keys, clause, name: column.name, operator }] : []
    }),
  )
  return [...own, ...listOf(clause.and).flatMap((each) => choicesIn(table, each))]
}

/** The index that serves a filter best, and the part of the filter that it leaves to test. */
export function chooseKeys(table: Table, where: unknown): Keys & { rest: unknown } {
  const rest = structuredClone(where)
  // The system fields come first, and of them the URI.
  const [choice] = choicesIn(table, rest)
  if (!choice) return { scope: WHOLE_COLLECTION, keys: [''], rest }
  const { scope, keys, clause, name, operator } = choice
  clause[name] = { ...Object.fromEntries(given(clause[name])), [operator]: null }
  return { scope, keys, rest }
}
