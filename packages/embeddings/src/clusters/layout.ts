// Runs in the worker process only.
import { UMAP } from 'umap-js'
import { dot, meanOf } from '../vectors/arithmetic.ts'
import { hdbscan } from './hdbscan.ts'
import { seededRandom } from './random.ts'

export interface Placement {
  /** The number of its group. An outlier joins the group that it is most like. */
  group: number
  /** Its cosine with the centre of that group. */
  centrality: number
  /** From 0 to 1, if a plot was asked for. */
  x: number
  y: number
}

export type Layout = Placement[]

/** Fewer vectors than this are one group. */
const MIN_VECTORS = 10
const NEIGHBOURS = 15
const EPOCHS = 150
const CLUSTERING_DIMENSIONS = 5
/** A cluster with more than this share of many vectors says too little. */
const MAX_SHARE = 0.2

/** Exact, which for a thousand vectors is quicker than the library's approximation. */
function neighbours(vectors: Float32Array[]): { indices: number[][]; distances: number[][] } {
  const count = Math.min(NEIGHBOURS, Math.ceil(vectors.length / 3))
  const rows = vectors.map(() => new Float32Array(vectors.length))
  const nearest = vectors.map((vector, i) => {
    const row = vectors.map((other, j) => {
      const distance = (j < i ? rows[j]?.[i] : undefined) ?? Math.max(0, 1 - dot(vector, other))
      return { j, distance: i === j ? 0 : distance }
    })
    rows[i]?.set(row.map(({ distance }) => distance))
    return row.sort((a, b) => a.distance - b.distance).slice(0, count)
  })
  return {
    indices: nearest.map((row) => row.map(({ j }) => j)),
    distances: nearest.map((row) => row.map(({ distance }) => distance)),
  }
}

function project(
  { indices, distances }: ReturnType<typeof neighbours>,
  options: { nComponents: number; minDist: number },
  groups?: number[],
): number[][] {
  const nNeighbors = indices[0]?.length ?? 0
  const umap = new UMAP({ ...options, nNeighbors, nEpochs: EPOCHS, random: seededRandom(1) })
  umap.setPrecomputedKNN(indices, distances)
  // A plot is told the groups, so that each stays in one piece.
  if (groups) umap.setSupervisedProjection(groups, { targetWeight: 0.1 })
  return umap.fit(indices.map(() => []))
}

function scaled(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)]
  return values.map((value) => (most > least ? (value - least) / (most - least) : 0.5))
}

/** UMAP, then HDBSCAN. The same vectors in the same order always give the same layout. */
export function layOut(vectors: Float32Array[], plot: boolean): Layout {
  const graph = vectors.length >= MIN_VECTORS ? neighbours(vectors) : undefined
  const minClusterSize = Math.max(3, Math.round(Math.sqrt(vectors.length) / 2))
  const labels = graph
    ? hdbscan(project(graph, { nComponents: CLUSTERING_DIMENSIONS, minDist: 0 }), {
        minClusterSize,
        maxClusterSize: Math.max(vectors.length * MAX_SHARE, Math.min(vectors.length / 2, 50)),
        minSamples: Math.min(minClusterSize, 5),
      })
    : vectors.map(() => 0)
  const centres = Array.from({ length: Math.max(...labels) + 1 }, (_, label) =>
    meanOf(vectors.filter((_, index) => labels[index] === label)),
  )
  const placed = vectors.map((vector, index) => {
    const cosines = centres.map((centre) => dot(vector, centre))
    const label = labels[index] ?? -1
    const group = label >= 0 ? label : cosines.indexOf(Math.max(...cosines))
    return { group, centrality: cosines[group] ?? 0 }
  })
  const groups = placed.map(({ group }) => group)
  const points = graph && plot ? project(graph, { nComponents: 2, minDist: 0.8 }, groups) : []
  const [xs, ys] = [0, 1].map((axis) => scaled(points.map((point) => point[axis] ?? 0)))
  return placed.map((place, index) => ({ ...place, x: xs?.[index] ?? 0.5, y: ys?.[index] ?? 0.5 }))
}
