import type { Context } from 'hono'
import { BodyTooLarge, refuse } from './errors.ts'

/** Room for the longest draft, however it is escaped. */
export const MAX_JSON_BYTES = 1024 * 1024

/** The query's parameters without stray spaces. An empty one counts as absent. */
export function queryOf(c: Context): [string, string][] {
  const start = c.req.url.indexOf('?')
  if (start < 0) return []
  return Array.from(
    new URLSearchParams(c.req.url.slice(start)),
    ([name, value]): [string, string] => [name, value.trim()],
  ).filter(([, value]) => value !== '')
}

export async function readText(c: Context, maxBytes = MAX_JSON_BYTES): Promise<string> {
  if (Number(c.req.header('content-length')) > maxBytes) throw new BodyTooLarge(maxBytes)
  const chunks: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of c.req.raw.body?.values({ preventCancel: true }) ?? []) {
    bytes += chunk.length
    if (bytes > maxBytes) throw new BodyTooLarge(maxBytes)
    chunks.push(chunk)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}

/** The JSON body, whatever type it declares. An empty body is an empty object. */
export async function jsonOf(c: Context): Promise<unknown> {
  const text = await readText(c)
  try {
    return text.trim() ? JSON.parse(text) : {}
  } catch {
    return refuse('invalid', "The request's body is not valid JSON.")
  }
}
