export const NOISE = -1

/** A subtree of the single-linkage hierarchy. */
interface Branch {
  points: number[]
  /** One over the distance at which it splits. */
  density: number
  halves?: [Branch, Branch]
}

type Point = readonly number[]
type Edge = { from: number; to: number; length: number }

function distance(a: Point, b: Point): number {
  let squares = 0
  for (let i = 0; i < a.length; i++) squares += ((a[i] ?? 0) - (b[i] ?? 0)) ** 2
  return Math.sqrt(squares)
}

/** Prim's minimum spanning tree, under the mutual reachability distance. */
function spanningTree(points: readonly Point[], minSamples: number): Edge[] {
  const outside = points.map((point, to) => {
    const distances = Float64Array.from(points, (other) => distance(point, other)).sort()
    const core = distances[Math.min(minSamples, points.length) - 1] ?? 0
    return { point, core, from: 0, to, length: Number.POSITIVE_INFINITY }
  })
  const edges: Edge[] = []
  let joined = outside.shift()
  while (joined) {
    let nearest = 0
    for (const [index, node] of outside.entries()) {
      const length = Math.max(joined.core, node.core, distance(joined.point, node.point))
      if (length < node.length) Object.assign(node, { length, from: joined.to })
      if (node.length < (outside[nearest]?.length ?? 0)) nearest = index
    }
    joined = outside.splice(nearest, 1)[0]
    if (joined) edges.push(joined)
  }
  return edges
}

function hierarchy(count: number, edges: Edge[]): Branch | undefined {
  const branchOf = Array.from({ length: count }, (_, at): Branch => ({ points: [at], density: 0 }))
  for (const { from, to, length } of edges.toSorted((a, b) => a.length - b.length)) {
    const [a, b] = [branchOf[from], branchOf[to]]
    if (!a || !b) continue
    const density = 1 / Math.max(length, 1e-9)
    const merged: Branch = { points: a.points.concat(b.points), density, halves: [a, b] }
    for (const point of merged.points) branchOf[point] = merged
  }
  return branchOf[0]
}

/** Excess of mass: a cluster stands unless its children together are more stable, or it is too big. */
function select(
  top: Branch,
  birth: number,
  sizes: { least: number; most: number },
): { stability: number; clusters: number[][] } {
  let stability = 0
  let branch: Branch | undefined = top
  while (branch) {
    const { density, points }: Branch = branch
    const large: Branch[] = branch.halves?.filter((h) => h.points.length >= sizes.least) ?? []
    branch = large.length === 1 ? large[0] : undefined
    stability += (points.length - (branch?.points.length ?? 0)) * (density - birth)
    if (large.length < 2) continue
    const children = large.map((half) => select(half, density, sizes))
    const theirs = children.reduce((sum, child) => sum + child.stability, 0)
    if (theirs > stability || top.points.length > sizes.most) {
      return { stability: theirs, clusters: children.flatMap(({ clusters }) => clusters) }
    }
  }
  return { stability, clusters: [top.points] }
}

export interface HdbscanOptions {
  minClusterSize: number
  /** A larger cluster gives way to its children, if it has any. */
  maxClusterSize: number
  minSamples: number
}

/** Each point's cluster, numbered from the largest, or `NOISE`. Points that never split are one. */
export function hdbscan(points: readonly Point[], options: HdbscanOptions): number[] {
  const root = hierarchy(points.length, spanningTree(points, options.minSamples))
  const sizes = { least: options.minClusterSize, most: options.maxClusterSize }
  const clusters = root ? select(root, 0, sizes).clusters : []
  const labels = points.map(() => NOISE)
  for (const [label, members] of clusters.sort((a, b) => b.length - a.length).entries()) {
    for (const member of members) labels[member] = label
  }
  return labels
}
