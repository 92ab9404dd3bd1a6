import { isObject } from '@atbb/atproto'
import type { RecordValue } from './types.ts'

/** An object's fields, and none for any other value. */
export function fieldsOf(value: unknown): RecordValue {
  return isObject(value) ? value : {}
}

/** The fields of a JSON object, and none for any other text. */
export function parseFields(text: string): RecordValue {
  try {
    return fieldsOf(JSON.parse(text))
  } catch {
    return {}
  }
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function integerOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isSafeInteger(value) ? value : undefined
}
