import { cpSync, mkdtempDisposableSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '@atbb/db'
import { type Embedder, normalized } from '@atbb/embeddings'
import type { Forum } from '@atbb/forum'
import { type SearchMode, search } from '@atbb/forum/search'
import { blankForum, Random, storeVectors, untilEmbedded } from '@atbb/forum/testing'
import { batchesOf, buildForum } from './forum/build-forum.ts'
import { wordOfRank, words } from './forum/prose.ts'
import { cpuSecondsOf, megabytesOf } from './measure/processes.ts'
import { type Cell, printTable, progress } from './measure/report.ts'
import { exactScan, recallOf, TOP } from './search-vectors.ts'

const SEARCHES = 100
const SCANS = 20

/** A real vector, bent towards another and shaken: its cosine with the first is about 0.85. */
function perturbed(real: Float32Array[], random: Random, noise: Float32Array): Float32Array {
  const [base, other] = [random.pick(real), random.pick(real)]
  const from = random.int(noise.length - base.length)
  const vector = new Float32Array(base.length)
  for (let i = 0; i < vector.length; i++) {
    vector[i] = (base[i] ?? 0) + 0.5 * (other[i] ?? 0) + (noise[from + i] ?? 0)
  }
  return normalized(vector)
}

function giveVectors(
  forum: Forum,
  embedder: Embedder,
  real: Float32Array[],
): { ids: number[]; vectors: Float32Array[] } {
  const random = new Random('vectors')
  const noise = Float32Array.from({ length: 2 ** 20 }, () => (random.fraction() - 0.5) * 0.08)
  const ids = forum.db.sqlite.prepare<[], number>('select postId from embeddingQueue').pluck().all()
  const vectors: Float32Array[] = []
  for (const batch of batchesOf(ids, 2048)) {
    const made = batch.map((id): [number, Float32Array] => [id, perturbed(real, random, noise)])
    storeVectors(forum, embedder, new Map(made))
    vectors.push(...made.map(([, vector]) => vector))
    progress(`Storing ${vectors.length} of ${ids.length} vectors`)
  }
  return { ids, vectors }
}

/** CPU milliseconds of this thread and of the model's process: on a loaded machine, the clock misleads. */
async function timed(work: () => unknown, pids: number[] = []): Promise<number> {
  const now = (): number => {
    const { user, system } = process.threadCpuUsage()
    return (user + system) / 1000 + cpuSecondsOf(pids) * 1000
  }
  const before = now()
  await work()
  return now() - before
}

function percentiles(times: number[]): number[] {
  const sorted = times.toSorted((a, b) => a - b)
  return [0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)] ?? 0)
}

function queryKinds(random: Random): Record<string, () => string> {
  const common = (): string => wordOfRank(58 + random.int(60))
  return {
    'one to three words': () => words(random, 1 + random.int(3)),
    'a question of twelve words': () => words(random, 12),
    'the commonest words': () => `${wordOfRank(random.int(58))} ${wordOfRank(random.int(58))}`,
    'common words': () => `${common()} ${common()} ${common()}`,
    'a phrase': () => `"${words(random, 2)}"`,
    'a common word in a small board': () => `${common()} board:board-11`,
    'a common word with a tag': () => `${common()} tag:${wordOfRank(100 + random.int(20))}`,
    'a common word, two years back': () => `${common()} before:${new Date().getFullYear() - 1}`,
  }
}

export async function searchRows(
  forum: Forum,
  pids: number[],
  searches = SEARCHES,
): Promise<Cell[][]> {
  const rows: Cell[][] = []
  for (const [name, next] of Object.entries(queryKinds(new Random('queries')))) {
    progress(`Searching for ${name}`)
    const row: Cell[] = [name]
    for (const mode of ['keyword', 'hybrid'] satisfies SearchMode[]) {
      const times: number[] = []
      while (times.length < searches)
        times.push(await timed(() => search(forum, { q: next(), mode }), pids))
      row.push(...percentiles(times))
    }
    rows.push(row)
  }
  return rows
}

/** The generated forum, whose posts are given perturbed copies of real vectors. Queries use the model. */
export async function scaleBench(
  posts: number,
  embedder: Embedder,
  real: Float32Array[],
): Promise<void> {
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  cpSync(buildForum(posts).dir, scratch.path, { recursive: true })
  const forum = blankForum({ db: openDatabase(join(scratch.path, 'atbb.db')), embeddings: {} })
  const queries = real.slice(0, SCANS)
  const { ids, vectors } = giveVectors(forum, embedder, real.slice(SCANS))
  const exact: number[][] = []
  const scans: number[] = []
  for (const query of queries) {
    scans.push(await timed(() => exact.push(exactScan(vectors, query).map((at) => ids[at] ?? 0))))
  }
  vectors.length = 0

  const loading = await timed(() => untilEmbedded(forum))
  const model = forum.embeddings.requireModel()
  const found: number[][] = []
  const lookups: number[] = []
  for (const query of queries) {
    lookups.push(
      await timed(async () =>
        found.push((await model.index.nearest(query, TOP)).map(({ id }) => id)),
      ),
    )
  }
  const pids = [model.embedder.pid ?? 0]
  const [[scan = 0], [lookup = 0]] = [percentiles(scans), percentiles(lookups)]
  const { codes } = await model.index.load()
  printTable(
    `Nearest ten of ${ids.length.toLocaleString('en')} vectors, in CPU ms`,
    [
      'Exact float scan',
      'The index',
      'Ratio',
      'Recall@10',
      'Loading the index',
      'Its MB',
      "The model's MB",
    ],
    [
      [
        scan,
        lookup,
        lookup / scan,
        recallOf(exact, found),
        loading,
        codes.bytes / 2 ** 20,
        megabytesOf(pids),
      ],
    ],
  )
  printTable(
    'A page of 25 results, in CPU ms, the model included',
    ['Query', 'Keyword p50', 'Keyword p95', 'Hybrid p50', 'Hybrid p95'],
    await searchRows(forum, pids),
  )
  await forum.stop()
  forum.db.close()
}
