// An entry of the index is a row of 32-bit words: the vector's `seq`, its labels, then one bit for
// each dimension, set where the vector lies above the centre of its space.

/** Codes are compared this many words at a time. */
const WORDS_PER_STEP = 4

export function codeWords(dimensions: number): number {
  return Math.ceil(dimensions / 32 / WORDS_PER_STEP) * WORDS_PER_STEP
}

export function codeOf(vector: Float32Array, centre: Float32Array | undefined): Int32Array {
  const code = new Int32Array(codeWords(vector.length))
  for (let i = 0; i < vector.length; i++) {
    const above = (vector[i] ?? 0) > (centre?.[i] ?? 0)
    if (above) code[i >> 5] = (code[i >> 5] ?? 0) | (1 << (i & 31))
  }
  return code
}

/** Scores a code by the query's own values where its bits are set: finer than Hamming's distance. */
export function scorerFor(query: Float32Array): (entries: Int32Array, at: number) => number {
  const bytes = Math.ceil(query.length / 8)
  const sums = new Float32Array(bytes * 256)
  for (let byte = 0; byte < bytes; byte++) {
    for (let bits = 1; bits < 256; bits++) {
      const top = 31 - Math.clz32(bits)
      const rest = sums[byte * 256 + bits - (1 << top)] ?? 0
      sums[byte * 256 + bits] = rest + (query[byte * 8 + top] ?? 0)
    }
  }
  return (entries, at) => {
    let score = 0
    for (let byte = 0; byte < bytes; byte++) {
      const bits = ((entries[at + (byte >> 2)] ?? 0) >>> ((byte & 3) * 8)) & 255
      score += sums[byte * 256 + bits] ?? 0
    }
    return score
  }
}
