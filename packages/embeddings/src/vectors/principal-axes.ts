import { dot, normalized } from './arithmetic.ts'

const ITERATIONS = 12
/** Keeps the axes apart when the sample spans fewer dimensions than are asked for. */
const RIDGE = 1e-4

/** Gram-Schmidt. */
function orthonormal(vectors: Float32Array[]): Float32Array[] {
  const axes: Float32Array[] = []
  for (const vector of vectors) {
    for (const axis of axes) {
      const along = dot(vector, axis)
      for (let i = 0; i < vector.length; i++) vector[i] = (vector[i] ?? 0) - along * (axis[i] ?? 0)
    }
    axes.push(normalized(vector))
  }
  return axes
}

/** The axes that keep the most of a sample's inner products: uncentred PCA, by orthogonal iteration. */
export function principalAxes(sample: Float32Array[], count: number): Float32Array[] {
  const columns = Array.from(sample[0] ?? [], (_, i) => Float32Array.from(sample, (v) => v[i] ?? 0))
  const moments = columns.map((a, i) =>
    Float32Array.from(columns, (b, j) => dot(a, b) / sample.length + (i === j ? RIDGE : 0)),
  )
  let axes: Float32Array[] = moments.slice(0, count)
  for (let round = 0; round < ITERATIONS; round++) {
    axes = orthonormal(axes).map((axis) => Float32Array.from(moments, (row) => dot(row, axis)))
  }
  return orthonormal(axes)
}
