import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openDatabase } from '@atbb/db'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { listTopics } from '@atbb/forum/posts'
import { blankForum, Random } from '@atbb/forum/testing'
import { words } from './forum/prose.ts'
import { load, type Measured, type Workload } from './measure/load.ts'
import { printTable } from './measure/report.ts'
import { BUILT_COMMAND, serveHome } from './measure/servers.ts'

const DEMO_PORT = 39_100
const IMPORTED_POSTS = 8000
const IDLE_SECONDS = 8
const SETTINGS = { RATE_LIMITS: 'off', EMBEDDINGS: 'off' }

function writeDump(dir: string): void {
  const random = new Random('dump')
  const rows = Array.from({ length: IMPORTED_POSTS }, (_, index) => {
    const question = index - (index % 5)
    const kind =
      index === question
        ? `PostTypeId="1" Title="${words(random, 6)}"`
        : `PostTypeId="2" ParentId="${question + 1}"`
    const date = new Date(1.5e12 + index * 60_000).toISOString().slice(0, -1)
    return `<row Id="${index + 1}" ${kind} CreationDate="${date}" Score="1" Body="${words(random, 80)}" />`
  })
  writeFileSync(join(dir, 'Posts.xml'), `<posts>\n${rows.join('\n')}\n</posts>`)
}

function command(args: string[]): { running(): boolean; ended: Promise<number> } & AsyncDisposable {
  const child = spawn(process.execPath, args, { env: SETTINGS, stdio: 'ignore' })
  const ended = once(child, 'exit').then(([code]) => Number(code))
  return {
    running: () => child.exitCode === null,
    ended,
    async [Symbol.asyncDispose]() {
      child.kill()
      await ended
    },
  }
}

function workloadIn(dir: string): Workload {
  const demo = JSON.parse(readFileSync(join(dir, 'demo.json'), 'utf8'))
  const forum = blankForum({ db: openDatabase(join(dir, 'atbb.db')), did: demo.forum.did })
  const paths = listTopics(forum, { sort: 'new' }).items.map(({ href }) => href)
  const cookies = [`${SIGN_IN_COOKIE}=${createSignIn(forum, demo.members[0].did)}`]
  forum.db.close()
  return { paths, cookies }
}

/** Pages of the demo while real commands work on its real PDS, on this same machine. */
export async function busyBench(): Promise<void> {
  using scratch = mkdtempDisposableSync(join(tmpdir(), 'atbb-bench-'))
  const dir = scratch.path
  writeDump(dir)
  await using network = command([
    'apps/cli/src/main.ts',
    'demo',
    '--no-serve',
    '--dir',
    dir,
    '--port',
    String(DEMO_PORT),
  ])
  while (!existsSync(join(dir, 'demo.json'))) {
    if (!network.running())
      throw new Error(`The demo did not start. Are the ports from ${DEMO_PORT} free?`)
    await sleep(100)
  }
  const workload = workloadIn(dir)
  await using server = await serveHome(dir, SETTINGS)
  const idly = (): Promise<Measured> =>
    load(server, workload, 1, (_, seconds) => seconds > IDLE_SECONDS)

  async function during(...args: string[]): Promise<Measured> {
    await using work = command([BUILT_COMMAND, ...args, '--dir', dir])
    const measured = await load(server, workload, 1, () => !work.running())
    if ((await work.ended) !== 0) throw new Error(`atbb ${args.join(' ')} failed`)
    return measured
  }

  await idly()
  const idle = await idly()
  const results = {
    Idle: idle,
    'During an import': await during(
      'import',
      'stackexchange',
      dir,
      '--site',
      'https://example.com',
    ),
    'During a rebuild': await during('rebuild'),
  }
  printTable(
    'Topic pages, signed in, one at a time',
    ['Server', 'Seconds', 'p50, ms', 'p99, ms', '× idle p99'],
    Object.entries(results).map(([name, { requests, perSecond, p50, p99 }]) => [
      name,
      requests / perSecond,
      p50,
      p99,
      p99 / idle.p99,
    ]),
  )
}
