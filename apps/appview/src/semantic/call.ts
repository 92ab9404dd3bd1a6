import type { Forum } from '@atbb/forum'
import { type ApiToken, currentShortener, SHORT_DIMENSIONS } from '@atbb/forum/search'
import type { Context } from 'hono'
import * as v from 'valibot'
import { BodyTooLarge } from '../http/errors.ts'
import { readText } from '../http/input.ts'
import { refuse } from './replies.ts'

export const MB = 1024 * 1024

export interface Call {
  forum: Forum
  c: Context
  token: ApiToken | undefined
}

/** The size of vector that a caller gets. */
export interface Sizing {
  dimensions: number
  /** Names the space, so that a client can tell when the vectors it has kept no longer compare. */
  headers: { 'x-embedding-space': string }
  resize(vector: Float32Array): Float32Array
}

export async function sizingOf(forum: Forum, full: boolean): Promise<Sizing> {
  const { model, dimensions } = forum.embeddings.requireModel().embedder
  const shortener = full ? undefined : await currentShortener(forum)
  return {
    dimensions: shortener ? SHORT_DIMENSIONS : dimensions,
    headers: { 'x-embedding-space': `${encodeURI(model)}; ${shortener?.name ?? 'full'}` },
    resize: (vector) => shortener?.shorten(vector) ?? vector,
  }
}

/** Six places are finer than the stored vectors are, and take half the bytes of a double. */
export function numbersOf(vector: Float32Array, { resize }: Sizing): number[] {
  return Array.from(resize(vector), (value) => Math.round(value * 1e6) / 1e6)
}

export async function bodyOf<Schema extends v.GenericSchema>(
  c: Context,
  schema: Schema,
  { malformed = 'bad json', maxBytes = MB } = {},
): Promise<v.InferOutput<Schema>> {
  try {
    return v.parse(schema, JSON.parse(await readText(c, maxBytes)))
  } catch (error) {
    return refuse(400, error instanceof BodyTooLarge ? 'request body too large' : malformed)
  }
}
