import { setImmediate } from 'node:timers/promises'
import type { Database } from '@atbb/db'
import { hammingKernel, PAGE_BYTES } from './hamming.ts'
import type { Shortlist } from './shortlist.ts'
import { selectCodesAfter } from './statements.ts'

const ROWS_PER_READ = 8192
/** The shortlist's reach narrows between blocks, and other work runs between turns. */
const ENTRIES_PER_BLOCK = 8192
const BLOCKS_PER_TURN = 32

// The memory holds a block's results, then the query's code, then the entries.
const QUERY_AT = ENTRIES_PER_BLOCK * 8
const ENTRIES_AT = QUERY_AT + PAGE_BYTES

type Kernel = Awaited<ReturnType<typeof hammingKernel>>

/** The entries of one space, in memory. It only grows; a removed entry has its `seq` zeroed. */
export class LoadedCodes {
  readonly #kernel: Kernel
  readonly #entryBytes: number
  #end = ENTRIES_AT
  #lastSeq = 0

  static async create(entryWords: number): Promise<LoadedCodes> {
    return new LoadedCodes(await hammingKernel(), entryWords)
  }

  constructor(kernel: Kernel, entryWords: number) {
    this.#kernel = kernel
    this.#entryBytes = entryWords * 4
  }

  get bytes(): number {
    return this.#end
  }

  /** All that has been read so far. An entry is known by the index of its first word. */
  words(): Int32Array {
    return new Int32Array(this.#kernel.memory.buffer)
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

  /** Offers a shortlist every entry that is within its reach of a code, the newest first. */
  async scan(code: Int32Array, shortlist: Shortlist): Promise<void> {
    const stride = this.#entryBytes
    const words = this.words()
    for (let end = this.#end, blocks = 1; end > ENTRIES_AT; blocks++) {
      const first = Math.max(ENTRIES_AT, end - ENTRIES_PER_BLOCK * stride)
      words.set(code, QUERY_AT / 4)
      const written = this.#kernel.within(
        QUERY_AT,
        code.byteLength,
        first,
        end,
        stride,
        shortlist.reach,
        0,
      )
      shortlist.offer(words, words.subarray(0, written / 4))
      end = first
      if (blocks % BLOCKS_PER_TURN === 0) await setImmediate()
    }
  }

  #append(bytes: Uint8Array): void {
    const { memory } = this.#kernel
    const lacking = this.#end + bytes.length - memory.buffer.byteLength
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES))
    new Uint8Array(memory.buffer).set(bytes, this.#end)
    this.#end += bytes.length
  }
}
