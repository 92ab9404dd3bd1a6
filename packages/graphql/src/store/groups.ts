import { sql } from 'kysely'
import { refuse } from '../errors.ts'
import type { JsonObject } from '../json.ts'
import type { Column, Sql } from './columns.ts'
import type { Meter } from './meter.ts'
import { everyRecord, type Selection } from './pages.ts'

export const INTERVALS = {
  HOUR: '%Y-%m-%d %H:00:00',
  DAY: '%Y-%m-%d',
  WEEK: '%Y-W%W',
  MONTH: '%Y-%m',
}

export interface Grouping {
  field: Column
  interval?: keyof typeof INTERVALS | null
}

export interface Aggregation {
  groupBy: readonly Grouping[]
  descending: boolean
  limit: number
}

function groupedValue({ field, interval }: Grouping): Sql {
  if (!interval) return field.value
  if (field.kind !== 'datetime')
    refuse('BAD_USER_INPUT', `${field.name} is not a datetime, so it cannot have an interval.`)
  return sql`strftime(${sql.lit(INTERVALS[interval])}, ${field.value})`
}

/** Rows of the grouped fields and `count`. */
export function readGroups(meter: Meter, selection: Selection, asked: Aggregation): JsonObject[] {
  const { groupBy, descending, limit } = asked
  const values = groupBy.map(
    (each, index) => sql`${groupedValue(each)} as ${sql.id(`group${index}`)}`,
  )
  const names = sql.join(groupBy.map((_, index) => sql.id(`group${index}`)))
  const rows = meter.all(sql<JsonObject>`
    select ${sql.join(values)}, count(*) as count from ${everyRecord(selection)}
    group by ${names} order by count ${descending ? sql`desc` : sql`asc`}, ${names} limit ${limit}`)
  return rows.map((row) => {
    const fields = groupBy.map(({ field }, index) => [field.name, row[`group${index}`]])
    meter.carry(JSON.stringify(fields).length)
    return { ...Object.fromEntries(fields), count: row.count }
  })
}
