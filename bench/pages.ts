import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type PreparedForum, prepareForum } from './forum/prepared-forum.ts'
import { type Measured, request, type Target, throughput, type Workload } from './measure/load.ts'
import { megabytesOf } from './measure/processes.ts'
import { type Cell, printTable, progress } from './measure/report.ts'
import { serveHome, startServer } from './measure/servers.ts'

/** Another forum that is running on this machine. */
interface OtherForum extends Target {
  name: string
  /** By the names of our own workloads. */
  workloads: Record<string, Workload>
}

const SECONDS = 4
const IDLE_SECONDS = 3

function workloadsOf({ sample, cookies }: PreparedForum): Record<string, Workload> {
  const topics = sample.fullTopics.map(({ href }) => href)
  const boards = sample.boards.map((slug) => `/b/${slug}`)
  return {
    'topic, guest': { paths: topics },
    'board, guest': { paths: boards },
    'topic, guest, cold': { paths: topics, uncached: true },
    'board, guest, cold': { paths: boards, uncached: true },
    'topic, signed in': { paths: topics, cookies },
    'board, signed in': { paths: boards, cookies },
    'topic as JSON': {
      paths: sample.fullTopics.map(({ uri }) => `/xrpc/space.atbb.feed.getComments?post=${uri}`),
    },
  }
}

async function measureAll(
  target: Target,
  workloads: Record<string, Workload>,
  seconds: number,
): Promise<Map<string, Measured>> {
  const results = new Map<string, Measured>()
  for (const [name, workload] of Object.entries(workloads)) {
    progress(`Loading ${target.origin}: ${name}`)
    results.set(name, await throughput(target, workload, seconds))
  }
  return results
}

async function measureFloor(ours: Target, dir: string, paths: string[]): Promise<Measured> {
  const pages: [string, string][] = []
  for (const path of paths)
    pages.push([path, (await request(ours.origin + path)).body.toString('base64')])
  const file = join(dir, 'pages.json')
  writeFileSync(file, JSON.stringify(pages))
  await using bare = await startServer((port) => [
    'bench/measure/bare-server.ts',
    String(port),
    file,
  ])
  return await throughput(bare, { paths }, SECONDS)
}

const HEADS = ['Work', 'Requests/s', 'p50, ms', 'p99, ms', 'CPU, ms', 'KB sent']

function cells(name: string, { perSecond, p50, p99, perCpuSecond, bytes }: Measured): Cell[] {
  return [name, perSecond, p50, p99, 1000 / perCpuSecond, bytes / 1024]
}

async function measureOther(
  file: string,
): Promise<{ name: string; results: Map<string, Measured>; memory: Cell[] }> {
  const other: OtherForum = JSON.parse(readFileSync(file, 'utf8'))
  const idle = megabytesOf(other.pids)
  const results = await measureAll(other, other.workloads, 2 * SECONDS)
  printTable(
    other.name,
    HEADS,
    [...results].map(([name, result]) => cells(name, result)),
  )
  return { name: other.name, results, memory: [other.name, idle, megabytesOf(other.pids)] }
}

export async function pagesBench(posts: number, otherFile: string | undefined): Promise<void> {
  const other = otherFile ? await measureOther(otherFile) : undefined
  const prepared = prepareForum(posts)
  const workloads = workloadsOf(prepared)
  await using ours = await serveHome(prepared.dir)
  await new Promise((resolve) => setTimeout(resolve, IDLE_SECONDS * 1000))
  const idle = megabytesOf(ours.pids)
  const results = await measureAll(ours, workloads, SECONDS)
  const loaded = megabytesOf(ours.pids)
  const rows: Cell[][] = []
  for (const [name, result] of results) {
    const floor = name.endsWith('guest')
      ? await measureFloor(ours, prepared.dir, workloads[name]?.paths ?? [])
      : undefined
    const theirs = other?.results.get(name.replace(', cold', ''))
    const ratios = [floor, theirs].map((base) => base && result.perCpuSecond / base.perCpuSecond)
    rows.push([...cells(name, result), ...ratios])
    if (floor) rows.push(cells('  bare node:http, same bytes', floor))
  }
  printTable(
    `atBB at ${posts.toLocaleString('en')} posts`,
    [...HEADS, '× bare', ...(other ? [`× ${other.name}`] : [])],
    rows,
  )
  printTable(
    'Resident memory, MB',
    ['Server', 'Idle', 'After the load'],
    [['atBB, without the model', idle, loaded], ...(other ? [other.memory] : [])],
  )
}
