import { cpSync, mkdtempDisposableSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { prepareForum } from './forum/prepared-forum.ts'
import { latency, request, type Target } from './measure/load.ts'
import { childrenOf, megabytesOf } from './measure/processes.ts'
import { printTable } from './measure/report.ts'
import { serveHome } from './measure/servers.ts'

const POSTS = 10_000
const REQUESTS = 1000
const ROUNDS = 5

async function embeddingsOf({ origin }: Target): Promise<{ state: string; pending: number }> {
  return JSON.parse((await request(`${origin}/healthz`)).body.toString()).embeddings
}

/** Topic pages from a server that is embedding its whole forum, and from one without the model. */
export async function backlogBench(): Promise<void> {
  const { dir, sample, cookies } = prepareForum(POSTS)
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  cpSync(dir, scratch.path, { recursive: true })
  const workload = { paths: sample.fullTopics.map(({ href }) => href), cookies }
  const rows = []
  for (const setting of ['off', 'on']) {
    await using server = await serveHome(scratch.path, { EMBEDDINGS: setting })
    while ((await embeddingsOf(server)).state === 'loading') await sleep(100)
    await latency(server, workload, REQUESTS)
    const before = { ...(await embeddingsOf(server)), at: performance.now() }
    const rounds = []
    while (rounds.length < ROUNDS) rounds.push(await latency(server, workload, REQUESTS))
    const { state, pending } = await embeddingsOf(server)
    if (setting === 'on' && (state !== 'ready' || pending === 0))
      throw new Error(`No backlog ran: the model is ${state}`)
    const { p50, p99 } = rounds.sort((a, b) => a.p99 - b.p99)[ROUNDS >> 1] ?? {}
    const rate = ((before.pending - pending) * 1000) / (performance.now() - before.at)
    const memory = [[server.pid], childrenOf(server.pid)].map(megabytesOf)
    rows.push([
      setting === 'on' ? 'During a backlog' : 'Without the model',
      p50,
      p99,
      rate,
      ...memory,
    ])
  }
  printTable(
    'Topic pages, signed in',
    [
      'Server',
      'p50, ms',
      'p99, ms',
      'Posts embedded a second',
      "The server's MB",
      "The model's MB",
    ],
    rows,
  )
}
