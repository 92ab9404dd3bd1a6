// An entry of the index is a row of 32-bit words: the vector's `seq`, its labels, then one bit for
// each dimension, set where the vector lies above the centre of its space.

/** Codes are compared this many words at a time. */
export const WORDS_PER_STEP = 3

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

function bitsPerNibble(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0
  return ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0
}

/** How many bits of a code differ from those of the code at `at`. */
export function hamming(code: Int32Array, entries: Int32Array, at: number): number {
  let distance = 0
  for (let i = 0; i < code.length; i += WORDS_PER_STEP) {
    // Three nibbles' counts fit in one nibble.
    const nibbles =
      (bitsPerNibble((code[i] ?? 0) ^ (entries[at + i] ?? 0)) +
        bitsPerNibble((code[i + 1] ?? 0) ^ (entries[at + i + 1] ?? 0)) +
        bitsPerNibble((code[i + 2] ?? 0) ^ (entries[at + i + 2] ?? 0))) |
      0
    const bytes = ((nibbles & 0x0f0f0f0f) + ((nibbles >>> 4) & 0x0f0f0f0f)) | 0
    distance += Math.imul(bytes, 0x01010101) >>> 24
  }
  return distance
}

/** Scores a code by the query's own values where its bits are set: finer than `hamming`, and slower. */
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
