import { type JsonValue, jsonToLex } from '@atproto/lex-json'
import type { InferInput, Schema } from '@atproto/lex-schema'

export type Validated<Value> =
  { value: Value; reason?: undefined } | { value?: undefined; reason: string }

function isJsonObject(value: unknown): value is JsonValue {
  return typeof value === 'object' && value !== null
}

/** Checks a record in its plain JSON form. In the result, blobs hold parsed CIDs. */
export function validateRecord<S extends Schema>(
  schema: S,
  json: unknown,
): Validated<InferInput<S>> {
  if (!isJsonObject(json)) return { reason: 'A record must be an object' }
  try {
    const result = schema.safeValidate<unknown>(jsonToLex(json))
    return result.success ? { value: result.value } : { reason: result.reason.message }
  } catch (error) {
    return { reason: error instanceof Error ? error.message : String(error) }
  }
}
