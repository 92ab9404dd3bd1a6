import type { StoredRecord } from '@atbb/indexer'
import { datetimeOf, instantOf } from './records.ts'

/** A rule's value through time, so that changing a rule never reaches back to older posts. */
export interface Timeline<Value> {
  /** Oldest first. */
  earlier: { until: number; value: Value }[]
  present: Value
}

/** The lexicons' limit on `earlier`. Past it, the oldest period is forgotten. */
const MAX_PERIODS = 200

export function valueAt<Value>(timeline: Timeline<Value>, time: number): Value {
  const period = timeline.earlier.find(({ until }) => time < until)
  return period ? period.value : timeline.present
}

/** When the value that holds at `time` began to. */
export function periodStart(timeline: Timeline<unknown>, time: number): number {
  return timeline.earlier.findLast(({ until }) => until <= time)?.until ?? 0
}

export function lastChange(timeline: Timeline<unknown>): number {
  return timeline.earlier.at(-1)?.until ?? 0
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

export function changed<Value>(
  timeline: Timeline<Value>,
  value: Value,
  time: number,
): Timeline<Value> {
  if (same(timeline.present, value)) return timeline
  const ended = { until: Math.max(time, lastChange(timeline) + 1), value: timeline.present }
  return { earlier: [...timeline.earlier, ended].slice(-MAX_PERIODS), present: value }
}

/** The first moment at which two timelines disagree, if they ever do. */
export function firstDifference<Value>(a: Timeline<Value>, b: Timeline<Value>): number | undefined {
  const moments = [0, ...[...a.earlier, ...b.earlier].map(({ until }) => until)]
  const differ = (time: number): boolean =>
    !same(valueAt(a, time), valueAt(b, time)) || periodStart(a, time) !== periodStart(b, time)
  return moments.sort((x, y) => x - y).find(differ)
}

/** Reads a record that carries its own former values in `earlier`. */
export function timelineOf<Fields, Value>(
  record: Fields & { earlier?: (Fields & { until: string })[] },
  ruleOf: (fields: Fields) => Value,
): Timeline<Value> {
  const earlier = (record.earlier ?? [])
    .map((fields) => ({ until: instantOf(fields.until), value: ruleOf(fields) }))
    .sort((a, b) => a.until - b.until)
  return { earlier, present: ruleOf(record) }
}

/** The `earlier` field of a record. */
export function earlierField<Value>(
  timeline: Timeline<Value>,
  fieldsOf: (value: Value) => object,
): { earlier?: object[] } {
  if (timeline.earlier.length === 0) return {}
  return {
    earlier: timeline.earlier.map(({ until, value }) => ({
      until: datetimeOf(until),
      ...fieldsOf(value),
    })),
  }
}

/** Another client may change a rule without noting the former value: then the index remembers it. */
export function withKnownHistory<Value>(
  stated: Timeline<Value>,
  known: Timeline<Value> | undefined,
  record: StoredRecord,
): Timeline<Value> {
  if (!known || lastChange(stated) > lastChange(known)) return stated
  return changed(known, stated.present, record.editedAt ?? record.firstSeenAt)
}
