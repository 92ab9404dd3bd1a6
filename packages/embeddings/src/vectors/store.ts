import type { Database } from '@atbb/db'
import { averageOf, floatsOf, fromBytes, toBytes } from './arithmetic.ts'
import { codeOf, codeWords } from './codes.ts'
import * as sql from './statements.ts'

/** Whole numbers of 32 bits that searches can filter by. */
export type Labels<Name extends string> = Record<Name, number>

export interface VectorItem<Name extends string> {
  id: number
  /** Names the text that was embedded, such as by its hash. */
  version: string
  labels: Labels<Name>
  /** A search scores an item by the nearest of its chunks. */
  chunks: Float32Array[]
  clustering?: Float32Array | undefined
}

/** Where the vectors of one model are. */
export interface Space {
  id: number
  dimensions: number
}

/**
 * All of a model's vectors lean one way, and those of one subject more so, which would leave many
 * sign bits the same in all. So codes are measured from a centre, taken after this many items.
 */
const CENTRED_AFTER = [128, 2048]

export function centreOf(bytes: Uint8Array | null | undefined): Float32Array | undefined {
  return bytes ? floatsOf(bytes) : undefined
}

function wordsOf(bytes: Uint8Array): Int32Array {
  return new Int32Array(new Uint8Array(bytes).buffer)
}

/** Vectors in SQLite. An item has those of one model at a time. Any process may write. */
export class VectorStore<Name extends string> {
  readonly db: Database
  /** Stored with each vector by position, so they must stay the same for a database. */
  readonly labelNames: readonly Name[]

  constructor(db: Database, labelNames: readonly Name[]) {
    this.db = db
    this.labelNames = labelNames
  }

  spaceOf({ model, dimensions }: { model: string; dimensions: number }): Space {
    // An endpoint may come to serve another model under the same name.
    const named = { model: `${model} (${dimensions})`, dimensions }
    if (!this.db.get(sql.selectSpaceOf, named)) this.db.run(sql.insertSpace, named)
    return { id: this.db.get(sql.selectSpaceOf, named)?.id ?? 0, dimensions }
  }

  /** Adds items, or replaces them. */
  put(space: Space, items: readonly VectorItem<Name>[]): void {
    const { db } = this
    if (
      items.some(({ chunks }) => !chunks[0] || chunks.some((c) => c.length !== space.dimensions))
    ) {
      throw new RangeError(`Each item needs one or more vectors of ${space.dimensions} dimensions`)
    }
    db.transaction(() => {
      this.remove(items.map(({ id }) => id))
      db.run(sql.countAdded, { id: space.id, count: items.length })
      const { added = 0, centredAt = 0, centre } = db.get(sql.selectCentre, space) ?? {}
      const from = centreOf(centre)
      for (const { id, version, labels, chunks, clustering } of items) {
        const { lastInsertRowid } = db.run(sql.insertVector, {
          itemId: id,
          spaceId: space.id,
          version,
          relabelled: 0,
          chunks: toBytes(chunks),
          clustering: clustering ? toBytes([clustering]) : null,
        })
        const head = this.#head(Number(lastInsertRowid), labels)
        this.#putCodes(
          space.id,
          head,
          chunks.map((chunk) => codeOf(chunk, from)),
        )
      }
      if (CENTRED_AFTER.some((count) => centredAt < count && added >= count)) this.#recentre(space)
    })
  }

  remove(ids: readonly number[]): void {
    const list = { ids: JSON.stringify(ids) }
    this.db.transaction(() => {
      this.db.run(sql.deleteCodes, list)
      this.db.run(sql.deleteVectors, list)
    })
  }

  /**
   * Brings stored items up to date: one of the same version takes the new labels, and one of another
   * is removed. Returns the ids of those that are still stored.
   */
  revise(items: readonly Omit<VectorItem<Name>, 'chunks'>[]): Set<number> {
    const { db } = this
    const byId = new Map(items.map((item) => [item.id, item]))
    const kept = new Set<number>()
    for (const row of db.all(sql.selectByItem, { ids: JSON.stringify([...byId.keys()]) })) {
      const item = byId.get(row.itemId)
      if (item?.version !== row.version) {
        this.remove([row.itemId])
        continue
      }
      kept.add(item.id)
      const entries = wordsOf(row.entries)
      const head = this.#head(row.seq, item.labels)
      if (head.every((word, at) => word === entries[at])) continue
      const { dimensions = 0 } = db.get(sql.selectCentre, { id: row.spaceId }) ?? {}
      const stride = head.length + codeWords(dimensions)
      const codes = Array.from({ length: entries.length / stride }, (_, chunk) =>
        entries.subarray(chunk * stride + head.length, (chunk + 1) * stride),
      )
      // Under a new `seq`, so that every process's index hears of it.
      db.transaction(() => {
        this.remove([item.id])
        const { lastInsertRowid } = db.run(sql.insertVector, { ...row, relabelled: 1 })
        this.#putCodes(row.spaceId, head.with(0, Number(lastInsertRowid)), codes)
      })
    }
    return kept
  }

  #head(seq: number, labels: Labels<Name>): Int32Array {
    return Int32Array.of(seq, ...this.labelNames.map((name) => labels[name]))
  }

  #putCodes(spaceId: number, head: Int32Array, codes: Int32Array[]): void {
    const stride = head.length + (codes[0]?.length ?? 0)
    const entries = new Int32Array(stride * codes.length)
    for (const [chunk, code] of codes.entries()) {
      entries.set(head, chunk * stride)
      entries.set(code, chunk * stride + head.length)
    }
    const bytes = new Uint8Array(entries.buffer)
    this.db.run(sql.replaceCode, { seq: head[0] ?? 0, spaceId, entries: bytes })
  }

  #recentre({ id, dimensions }: Space): void {
    const items = this.db.all(sql.selectWholeSpace, { spaceId: id }).map(({ entries, chunks }) => ({
      head: wordsOf(entries).subarray(0, this.labelNames.length + 1),
      chunks: fromBytes(chunks, dimensions),
    }))
    const centre = averageOf(items.flatMap(({ chunks }) => chunks))
    this.db.run(sql.updateCentre, { id, centre: new Uint8Array(centre.buffer) })
    for (const { head, chunks } of items) {
      this.#putCodes(
        id,
        head,
        chunks.map((chunk) => codeOf(chunk, centre)),
      )
    }
  }
}
