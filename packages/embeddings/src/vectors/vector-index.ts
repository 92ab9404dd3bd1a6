import { bestCosine, fromBytes, meanOf } from './arithmetic.ts'
import { codeOf, codeWords, scorerFor } from './codes.ts'
import { LoadedCodes } from './loaded-codes.ts'
import { Shortlist, type Test } from './shortlist.ts'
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
const MIN_SHORTLIST = 3000
const MIN_RESCORED = 300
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
  #loaded:
    | { centredAt: number; centre: Float32Array | undefined; codes: Promise<LoadedCodes> }
    | undefined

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
      this.#loaded = { centredAt, centre: centreOf(centre), codes: LoadedCodes.create(stride) }
    }
    const loaded = this.#loaded
    const codes = await loaded.codes
    await codes.catchUp(db, this.space.id)
    return { centre: loaded.centre, codes }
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
      const code = codeOf(query, centre)
      const shortlist = new Shortlist(code.length * 32, tests, Math.max(MIN_SHORTLIST, 4 * wanted))
      await codes.scan(code, shortlist)
      const { found, removed } = this.#rescore(query, codes.words(), shortlist.starts(), wanted)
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
    words: Int32Array,
    starts: number[],
    wanted: number,
  ): { found: Neighbour[]; removed: number } {
    const score = scorerFor(query)
    const codeAt = 1 + this.#store.labelNames.length
    const shortlist = starts
      .map((start) => ({ start, seq: words[start] ?? 0, score: score(words, start + codeAt) }))
      .sort((a, b) => b.score - a.score)
    const found = new Map<number, Neighbour>()
    let removed = 0
    while (shortlist.length > 0 && found.size < wanted) {
      const next = shortlist.splice(0, Math.max(wanted - found.size, MIN_RESCORED / 10))
      const seqs = JSON.stringify(next.map(({ seq }) => seq))
      for (const { seq, itemId, chunks } of this.#store.db.all(sql.selectBySeq, { seqs })) {
        found.set(seq, { id: itemId, similarity: bestCosine(query, chunks) })
      }
      for (const { start } of next.filter(({ seq }) => !found.has(seq))) {
        words[start] = 0
        removed++
      }
    }
    return { found: [...found.values()], removed }
  }
}
