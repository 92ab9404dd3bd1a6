import { setImmediate } from 'node:timers/promises'
import { bestCosine, fromBytes, meanOf } from './arithmetic.ts'
import { codeOf, codeWords, scorerFor } from './codes.ts'
import { ENTRIES_PER_BLOCK, LoadedCodes } from './loaded-codes.ts'
import { Scan, type Test } from './scan.ts'
import * as sql from './statements.ts'
import { centreOf, type Space, type VectorStore } from './store.ts'

/** A label's value, a range of them, or a set that it must or must not be in. */
export type LabelTest =
  | number
  | {
      min?: number | undefined
      max?: number | undefined
      in?: ReadonlySet<number> | undefined
      notIn?: ReadonlySet<number> | undefined
    }

export type Where<Name extends string> = { [Label in Name]?: LabelTest | undefined }

export interface Neighbour {
  id: number
  /** The cosine of its nearest chunk. */
  similarity: number
}

export interface ItemVectors {
  id: number
  /** Rises with every write to the store. */
  seq: number
  /** The mean of its chunks. */
  document: Float32Array
  clustering: Float32Array
}

type Row = { seq: number; itemId: number; chunks: Uint8Array; clustering: Uint8Array | null }

/** Entries that pass from the Hamming scan to the finer score, and from there to stored vectors. */
const MIN_SHORTLIST = 4000
const MIN_RESCORED = 300
/** A scan lets other work run after this many blocks. */
const BLOCKS_PER_TURN = 4
const INT32 = 2 ** 31 - 1

function testOf(offset: number, test: LabelTest): Test {
  const asked = typeof test === 'number' ? { min: test, max: test } : test
  const { min = -INT32, max = INT32 } = asked
  return { offset, min, max, set: asked.in ?? asked.notIn, inSet: asked.in !== undefined }
}

/** Searches one model's vectors: sign bits in memory find candidates, and stored vectors rank them. */
export class VectorIndex<Name extends string> {
  readonly space: Space
  readonly #store: VectorStore<Name>
  #loaded: { centredAt: number; centre: Float32Array | undefined; codes: LoadedCodes } | undefined

  constructor(store: VectorStore<Name>, space: Space) {
    this.#store = store
    this.space = space
  }

  /** Reads what has been stored since. Every search does, so this only spares the first its wait. */
  async load(): Promise<{ centre: Float32Array | undefined; codes: LoadedCodes }> {
    const { db, labelNames } = this.#store
    const { centredAt = 0, centre } = db.get(sql.selectCentre, this.space) ?? {}
    if (this.#loaded?.centredAt !== centredAt) {
      const stride = 1 + labelNames.length + codeWords(this.space.dimensions)
      this.#loaded = { centredAt, centre: centreOf(centre), codes: new LoadedCodes(stride) }
    }
    const loaded = this.#loaded
    await loaded.codes.catchUp(db, this.space.id)
    return loaded
  }

  /** The nearest items to a unit vector, among those whose labels pass. */
  async nearest(query: Float32Array, count: number, where: Where<Name> = {}): Promise<Neighbour[]> {
    const { centre, codes } = await this.load()
    const tests = this.#store.labelNames.flatMap((name, index) => {
      const test = where[name]
      return test === undefined ? [] : testOf(index + 1, test)
    })
    const wanted = Math.max(MIN_RESCORED, 2 * count)
    for (;;) {
      const scan = new Scan(
        codeOf(query, centre),
        codes.stride,
        tests,
        Math.max(MIN_SHORTLIST, 4 * wanted),
      )
      for (const [index, block] of [...codes.blocks().entries()].reverse()) {
        scan.read(block, index * ENTRIES_PER_BLOCK)
        if (index > 0 && index % BLOCKS_PER_TURN === 0) await setImmediate()
      }
      const { found, removed } = this.#rescore(query, codes, scan.positions(), wanted)
      // Removed items took the shortlist's places. They are forgotten now, so look again.
      if (found.length < wanted && removed > 0) continue
      return found.sort((a, b) => b.similarity - a.similarity).slice(0, count)
    }
  }

  similarities(query: Float32Array, ids: readonly number[]): Map<number, number> {
    return new Map(this.#rows(ids).map(({ itemId, chunks }) => [itemId, bestCosine(query, chunks)]))
  }

  vectorsOf(ids: readonly number[]): Map<number, ItemVectors> {
    return new Map(this.#rows(ids).map((row) => [row.itemId, this.#unpack(row)]))
  }

  lastSeq(): number {
    return this.#store.db.get(sql.selectLastSeq)?.seq ?? 0
  }

  /** The items that were stored after a `seq` and still are, in that order. */
  addedAfter(after: number, limit: number): ItemVectors[] {
    const rows = this.#store.db.all(sql.selectAddedAfter, { spaceId: this.space.id, after, limit })
    return rows.map((row) => this.#unpack(row))
  }

  #rows(ids: readonly number[]): Row[] {
    return this.#store.db.all(sql.selectInSpace, {
      spaceId: this.space.id,
      ids: JSON.stringify(ids),
    })
  }

  #unpack({ itemId, seq, chunks, clustering }: Row): ItemVectors {
    const { dimensions } = this.space
    const document = meanOf(fromBytes(chunks, dimensions))
    const [own = document] = clustering ? fromBytes(clustering, dimensions) : []
    return { id: itemId, seq, document, clustering: own }
  }

  #rescore(
    query: Float32Array,
    codes: LoadedCodes,
    positions: number[],
    wanted: number,
  ): { found: Neighbour[]; removed: number } {
    const score = scorerFor(query)
    const codeAt = 1 + this.#store.labelNames.length
    const shortlist = positions
      .map((position) => {
        const [block, start] = codes.locate(position)
        return { block, start, seq: block[start] ?? 0, score: score(block, start + codeAt) }
      })
      .sort((a, b) => b.score - a.score)
    const found = new Map<number, Neighbour>()
    let removed = 0
    while (shortlist.length > 0 && found.size < wanted) {
      const next = shortlist.splice(0, Math.max(wanted - found.size, MIN_RESCORED / 10))
      const seqs = JSON.stringify(next.map(({ seq }) => seq))
      for (const { seq, itemId, chunks } of this.#store.db.all(sql.selectBySeq, { seqs })) {
        found.set(seq, { id: itemId, similarity: bestCosine(query, chunks) })
      }
      for (const { block, start } of next.filter(({ seq }) => !found.has(seq))) {
        block[start] = 0
        removed++
      }
    }
    return { found: [...found.values()], removed }
  }
}
