import { openDatabase, VECTOR_MIGRATIONS } from '@atbb/db'
import {
  Analyser,
  CROPPER,
  dot,
  type Embedder,
  normalized,
  SHORT_DIMENSIONS,
  shortenerFor,
  VectorIndex,
  VectorStore,
} from '@atbb/embeddings'
import { Random } from '@atbb/forum/testing'
import { type Cell, printTable } from './measure/report.ts'

export const TOP = 10
const QUERIES = 200

/** The positions of the nearest vectors, by looking at every one. */
export function exactScan(vectors: readonly Float32Array[], query: Float32Array): number[] {
  const best: { at: number; cosine: number }[] = []
  let least = -1
  for (const [at, vector] of vectors.entries()) {
    const cosine = dot(query, vector)
    if (cosine <= least) continue
    best.push({ at, cosine })
    best.sort((a, b) => b.cosine - a.cosine).splice(TOP)
    least = best[TOP - 1]?.cosine ?? -1
  }
  return best.map(({ at }) => at)
}

export function recallOf(exact: number[][], found: number[][]): number {
  const hits = exact.flatMap((ids, query) => ids.filter((id) => found[query]?.includes(id)))
  return hits.length / exact.flat().length
}

function randomProjection(dimensions: number): (vector: Float32Array) => Float32Array {
  const random = new Random('projection')
  const axes = Array.from({ length: SHORT_DIMENSIONS }, () =>
    Float32Array.from({ length: dimensions }, () => (random.chance(0.5) ? 1 : -1)),
  )
  return (vector) => normalized(Float32Array.from(axes, (axis) => dot(axis, vector)))
}

async function recalls(embedder: Embedder, all: Float32Array[]): Promise<Cell[]> {
  const step = Math.floor(all.length / QUERIES)
  const queries = all.filter((_, at) => at % step === 0)
  const vectors = all.filter((_, at) => at % step !== 0)
  const exact = queries.map((query) => exactScan(vectors, query))

  const store = new VectorStore(openDatabase(':memory:', { migrations: VECTOR_MIGRATIONS }), [])
  const index = new VectorIndex(store, store.spaceOf(embedder))
  for (const [id, vector] of vectors.entries()) {
    store.put(index.space, [{ id, version: '', labels: {}, chunks: [vector] }])
  }
  const indexed: number[][] = []
  for (const query of queries) indexed.push((await index.nearest(query, TOP)).map(({ id }) => id))

  const analyser = new Analyser()
  const fitted = await shortenerFor(store.db, index.space, embedder.profile, analyser)
  analyser.close()
  const shortened = [CROPPER.shorten, randomProjection(embedder.dimensions), fitted.shorten].map(
    (shorten) => {
      const short = vectors.map(shorten)
      return queries.map((query) => exactScan(short, shorten(query)))
    },
  )
  return [vectors.length, ...[indexed, ...shortened].map((found) => recallOf(exact, found))]
}

/** Some vectors of each corpus are held out as queries. */
export async function recallBench(
  embedder: Embedder,
  corpora: Record<string, Float32Array[]>,
): Promise<void> {
  const rows: Cell[][] = []
  for (const [name, vectors] of Object.entries(corpora))
    rows.push([name, ...(await recalls(embedder, vectors))])
  printTable(
    'Recall@10 against an exact scan of real embeddings',
    [
      'Corpus',
      'Vectors',
      'The index',
      '128d cropped',
      '128d random projection',
      '128d principal axes',
    ],
    rows,
  )
}
