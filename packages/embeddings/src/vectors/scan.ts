import { hamming } from './codes.ts'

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

/** Gathers the entries whose codes are nearest to one code: at least `wanted`, with their ties. */
export class Scan {
  readonly #code: Int32Array
  readonly #stride: number
  readonly #tests: readonly Test[]
  readonly #wanted: number
  /** By distance. Those further than `#reach` have been let go. */
  readonly #found: number[][]
  #reach: number
  #count = 0

  constructor(code: Int32Array, stride: number, tests: readonly Test[], wanted: number) {
    this.#code = code
    this.#stride = stride
    this.#tests = tests
    this.#wanted = wanted
    this.#reach = code.length * 32
    this.#found = Array.from({ length: this.#reach + 1 }, () => [])
  }

  /** `first` is the position in the index of the first of these entries. The newest are read first. */
  read(entries: Int32Array, first: number): void {
    const code = this.#code
    const stride = this.#stride
    const tests = this.#tests
    const codeAt = stride - code.length
    for (let start = entries.length - stride; start >= 0; start -= stride) {
      if (tests.length > 0 && !passes(tests, entries, start)) continue
      const distance = hamming(code, entries, start + codeAt)
      if (distance <= this.#reach && entries[start] !== 0)
        this.#keep(first + start / stride, distance)
    }
  }

  positions(): number[] {
    return this.#found.flat()
  }

  #keep(position: number, distance: number): void {
    const ties = this.#found[distance]
    // Copies of one text could otherwise tie without end.
    if (!ties || ties.length >= this.#wanted) return
    ties.push(position)
    this.#count++
    while (this.#count - (this.#found[this.#reach]?.length ?? 0) >= this.#wanted) {
      this.#count -= this.#found.pop()?.length ?? 0
      this.#reach--
    }
  }
}
