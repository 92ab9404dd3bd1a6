import { setImmediate } from 'node:timers/promises'
import type { Database } from '@atbb/db'
import { selectCodesAfter } from './statements.ts'

export const ENTRIES_PER_BLOCK = 32_768
const ROWS_PER_READ = 8192

/** The entries of one space, in memory. It only grows; a removed entry has its `seq` zeroed. */
export class LoadedCodes {
  readonly stride: number
  readonly #blocks: Int32Array[] = []
  #words = 0
  #lastSeq = 0

  constructor(stride: number) {
    this.stride = stride
  }

  /** Reads what any process has stored since the last call, pausing for other work on the way. */
  async catchUp(db: Database, spaceId: number): Promise<void> {
    for (;;) {
      const after = this.#lastSeq
      const { last, entries } =
        db.get(selectCodesAfter, { spaceId, after, limit: ROWS_PER_READ }) ?? {}
      if (entries) this.#append(entries)
      this.#lastSeq = last ?? after
      if (this.#lastSeq - after < ROWS_PER_READ) return
      await setImmediate()
    }
  }

  /** Each holds whole entries, and all but the last hold `ENTRIES_PER_BLOCK`. */
  blocks(): Int32Array[] {
    const size = ENTRIES_PER_BLOCK * this.stride
    return this.#blocks.map((block, index) => block.subarray(0, this.#words - index * size))
  }

  /** The block that holds the entry at a position, and where in it the entry starts. */
  locate(position: number): [Int32Array, number] {
    const block = this.#blocks[Math.floor(position / ENTRIES_PER_BLOCK)]
    if (!block) throw new RangeError(`No entry at ${position}`)
    return [block, (position % ENTRIES_PER_BLOCK) * this.stride]
  }

  #append(bytes: Uint8Array): void {
    const size = ENTRIES_PER_BLOCK * this.stride
    for (let rest = bytes; rest.length > 0; ) {
      const used = this.#words % size
      const block = (used > 0 && this.#blocks.at(-1)) || new Int32Array(size)
      if (used === 0) this.#blocks.push(block)
      const part = rest.subarray(0, (size - used) * 4)
      new Uint8Array(block.buffer).set(part, used * 4)
      this.#words += part.length / 4
      rest = rest.subarray(part.length)
    }
  }
}
