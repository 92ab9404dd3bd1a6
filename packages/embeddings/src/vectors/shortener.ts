import { hash } from 'node:crypto'
import type { Database } from '@atbb/db'
import type { Analyser } from '../clusters/analyser.ts'
import type { ModelProfile } from '../models/profiles.ts'
import { dot, floatsOf, fromBytes, normalized } from './arithmetic.ts'
import * as sql from './statements.ts'
import type { Space } from './store.ts'

export const SHORT_DIMENSIONS = 128
/** Axes are fitted once, to at least this many stored vectors. */
const MIN_SAMPLE = 1000
const MAX_SAMPLE = 2000

export interface Shortener {
  /** Short vectors can be compared only if this is the same. */
  name: string
  /** A unit vector of `SHORT_DIMENSIONS`. */
  shorten(vector: Float32Array): Float32Array
}

export const CROPPER: Shortener = {
  name: 'cropped',
  shorten(vector): Float32Array {
    const short = new Float32Array(SHORT_DIMENSIONS)
    short.set(vector.subarray(0, SHORT_DIMENSIONS))
    return normalized(short)
  },
}

function projectorOf(bytes: Uint8Array, dimensions: number): Shortener {
  const values = floatsOf(bytes)
  const axes = Array.from({ length: SHORT_DIMENSIONS }, (_, axis) =>
    values.subarray(axis * dimensions, (axis + 1) * dimensions),
  )
  return {
    name: `pca-${hash('sha256', bytes).slice(0, 8)}`,
    shorten: (vector) => normalized(Float32Array.from(axes, (axis) => dot(axis, vector))),
  }
}

/**
 * Crops the vectors of a Matryoshka model. Another's are cropped only until enough are stored to
 * find their principal axes, which are then kept for good.
 */
export async function shortenerFor(
  db: Database,
  space: Space,
  profile: ModelProfile,
  analyser: Analyser,
): Promise<Shortener> {
  if (profile.matryoshka || space.dimensions <= SHORT_DIMENSIONS) return CROPPER
  const { projection, added = 0 } = db.get(sql.selectSpace, space) ?? {}
  if (projection) return projectorOf(projection, space.dimensions)
  if (added < MIN_SAMPLE) return CROPPER
  const rows = db.all(sql.selectAddedAfter, { spaceId: space.id, after: 0, limit: MAX_SAMPLE })
  if (rows.length < MIN_SAMPLE) return CROPPER
  const sample = rows.flatMap(({ chunks }) => fromBytes(chunks, space.dimensions).slice(0, 1))
  const axes = await analyser.principalAxes(sample, SHORT_DIMENSIONS)
  const bytes = Buffer.concat(axes.map((axis) => new Uint8Array(axis.slice().buffer)))
  // Another process may have been first, and then its axes stand.
  db.run(sql.setProjection, { id: space.id, projection: bytes })
  return shortenerFor(db, space, profile, analyser)
}
