import { prepareForum } from './forum/prepared-forum.ts'
import { latency, type Measured, middle } from './measure/load.ts'
import { megabytesOf } from './measure/processes.ts'
import { type Cell, figure, printTable, progress } from './measure/report.ts'
import { type Server, serveHome } from './measure/servers.ts'

const WARM_UP_REQUESTS = 200
const REQUESTS = 500
/** The sizes take turns, and the middle round counts, so that a noisy moment hits none alone. */
const ROUNDS = 3

async function startSeconds(dir: string): Promise<number> {
  const times: number[] = []
  for (let round = 0; round < ROUNDS; round++) {
    await using server = await serveHome(dir)
    times.push(server.startSeconds)
  }
  return middle(times)
}

/** The latency of every read, past every cache of pages, as the forum grows. */
export async function scalingBench(sizes: number[]): Promise<void> {
  await using running = new AsyncDisposableStack()
  const forums: (ReturnType<typeof prepareForum> & { start: number; server: Server })[] = []
  for (const size of sizes) {
    const prepared = prepareForum(size)
    forums.push({
      ...prepared,
      start: await startSeconds(prepared.dir),
      server: running.use(await serveHome(prepared.dir)),
    })
  }
  const rows: Cell[][] = []
  for (const [index, { name }] of (forums[0]?.reads ?? []).entries()) {
    progress(name)
    const rounds: Measured[][] = forums.map(() => [])
    for (let round = 0; round <= ROUNDS; round++) {
      for (const [which, { server, reads, cookies }] of forums.entries()) {
        const { paths = [], signedIn } = reads[index] ?? {}
        // Each round starts at other addresses, so that it finds as little in memory as it can.
        const from = (round * REQUESTS) % paths.length
        const workload = {
          paths: [...paths.slice(from), ...paths.slice(0, from)],
          cookies: signedIn ? cookies : [],
          uncached: true,
        }
        const measured = await latency(server, workload, round === 0 ? WARM_UP_REQUESTS : REQUESTS)
        if (round > 0) rounds[which]?.push(measured)
      }
    }
    const [p50s = [], p99s = []] = (['p50', 'p99'] as const).map((key) =>
      rounds.map((each) => middle(each.map((measured) => measured[key]))),
    )
    rows.push([
      name,
      ...p99s.map((p99, which) => `${figure(p50s[which] ?? 0)} / ${figure(p99)}`),
      (p99s.at(-1) ?? 0) / (p99s[0] ?? 1),
    ])
  }
  printTable(
    'Uncached reads: p50 / p99 in ms, by the number of posts',
    ['Read', ...sizes.map(figure), 'p99, last ÷ first'],
    rows,
  )
  printTable(
    'Start and memory',
    ['Posts', 'Start to first page, s', 'Resident after all reads, MB'],
    forums.map(({ start, server }, which) => [sizes[which], start, megabytesOf(server.pids)]),
  )
}
