/** A test of the word at `offset` in an entry. */
export interface Test {
  offset: number
  min: number
  max: number
  set: ReadonlySet<number> | undefined
  /** Whether the word must be in the set, or must not. */
  inSet: boolean
}

function passes(tests: readonly Test[], entries: Int32Array, start: number): boolean {
  for (const { offset, min, max, set, inSet } of tests) {
    const label = entries[start + offset] ?? 0
    if (label < min || label > max || (set !== undefined && set.has(label) !== inSet)) return false
  }
  return true
}

/** Gathers the nearest entries that pass the tests: at least `wanted`, with their ties. */
export class Shortlist {
  readonly #tests: readonly Test[]
  readonly #wanted: number
  /** By distance, up to the furthest that can still get in. */
  readonly #found: number[][]
  #count = 0

  constructor(bits: number, tests: readonly Test[], wanted: number) {
    this.#tests = tests
    this.#wanted = wanted
    this.#found = Array.from({ length: bits + 1 }, () => [])
  }

  get reach(): number {
    return this.#found.length - 1
  }

  /** `pairs` has the byte address of each entry in `words`, and its distance. */
  offer(words: Int32Array, pairs: Int32Array): void {
    for (let at = 0; at < pairs.length; at += 2) {
      const start = (pairs[at] ?? 0) >>> 2
      const distance = pairs[at + 1] ?? 0
      if (distance <= this.reach && passes(this.#tests, words, start) && words[start] !== 0) {
        this.#keep(start, distance)
      }
    }
  }

  starts(): number[] {
    return this.#found.flat()
  }

  #keep(start: number, distance: number): void {
    const ties = this.#found[distance]
    // Copies of one text could otherwise tie without end.
    if (!ties || ties.length >= this.#wanted) return
    ties.push(start)
    this.#count++
    while (this.#count - (this.#found[this.reach]?.length ?? 0) >= this.#wanted) {
      this.#count -= this.#found.pop()?.length ?? 0
    }
  }
}
