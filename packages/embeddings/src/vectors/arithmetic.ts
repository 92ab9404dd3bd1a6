/** The cosine, for unit vectors. */
export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += (a[i] ?? 0) * (b[i] ?? 0)
  return sum
}

export function normalized(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1
  const unit = new Float32Array(vector.length)
  for (let i = 0; i < unit.length; i++) unit[i] = (vector[i] ?? 0) / length
  return unit
}

export function averageOf(vectors: readonly Float32Array[]): Float32Array {
  const average = new Float32Array(vectors[0]?.length ?? 0)
  for (const vector of vectors) {
    for (let i = 0; i < average.length; i++) {
      average[i] = (average[i] ?? 0) + (vector[i] ?? 0) / vectors.length
    }
  }
  return average
}

/** The unit vector that stands for them all. */
export function meanOf(vectors: readonly Float32Array[]): Float32Array {
  return normalized(averageOf(vectors))
}

/** A byte for each dimension. No scale is kept, since only a vector's direction counts. */
export function toBytes(vectors: readonly Float32Array[]): Uint8Array {
  const dimensions = vectors[0]?.length ?? 0
  const bytes = new Int8Array(vectors.length * dimensions)
  for (const [index, vector] of vectors.entries()) {
    let largest = Number.MIN_VALUE
    for (let i = 0; i < dimensions; i++) largest = Math.max(largest, Math.abs(vector[i] ?? 0))
    for (let i = 0; i < dimensions; i++) {
      bytes[index * dimensions + i] = Math.round(((vector[i] ?? 0) / largest) * 127)
    }
  }
  return new Uint8Array(bytes.buffer)
}

export function fromBytes(bytes: Uint8Array, dimensions: number): Float32Array[] {
  return Array.from({ length: bytes.length / dimensions }, (_, index) => {
    const signed = new Int8Array(bytes.buffer, bytes.byteOffset + index * dimensions, dimensions)
    return normalized(new Float32Array(signed))
  })
}

/** The highest cosine of a unit vector with any of those in `bytes`, without unpacking them. */
export function bestCosine(query: Float32Array, bytes: Uint8Array): number {
  let best = -1
  for (let start = 0; start < bytes.length; start += query.length) {
    let product = 0
    let squares = 0
    for (let i = 0; i < query.length; i++) {
      const value = ((bytes[start + i] ?? 0) << 24) >> 24
      product += value * (query[i] ?? 0)
      squares += value * value
    }
    best = Math.max(best, product / (Math.sqrt(squares) || 1))
  }
  return best
}

/** A copy, since a blob need not be aligned. */
export function floatsOf(bytes: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(bytes).buffer)
}
