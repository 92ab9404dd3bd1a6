import { isObject } from '@atbb/atproto'

export { isObject, type JsonObject } from '@atbb/atproto'

/** An own property of what may not be an object at all. */
export function at(value: unknown, key: string): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
