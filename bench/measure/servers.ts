import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '@atbb/devnet'
import { request, type Target } from './load.ts'

export const BUILT_COMMAND = 'dist/atbb.js'

const START_LIMIT_MS = 120_000

export interface Server extends Target, AsyncDisposable {
  pid: number
  /** From starting the process to holding its front page. */
  startSeconds: number
}

export async function startServer(
  argsFor: (port: number) => string[],
  env: Record<string, string> = {},
): Promise<Server> {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  const startedAt = performance.now()
  // Nothing of this process's environment, which could name another forum or a public host.
  const { PATH, HOME, NODE_OPTIONS, NODE_EXTRA_CA_CERTS } = process.env
  const child = spawn(process.execPath, argsFor(port), {
    env: { PATH, HOME, NODE_OPTIONS, NODE_EXTRA_CA_CERTS, LOG_LEVEL: 'error', ...env },
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const exited = once(child, 'exit')
  while (!(await request(origin).catch(() => undefined))) {
    if (child.exitCode !== null || performance.now() - startedAt > START_LIMIT_MS) {
      child.kill()
      throw new Error(`${argsFor(port).join(' ')} did not start`)
    }
    await sleep(10)
  }
  const pid = child.pid ?? 0
  return {
    origin,
    pid,
    pids: [pid],
    startSeconds: (performance.now() - startedAt) / 1000,
    async [Symbol.asyncDispose]() {
      child.kill()
      await exited
    },
  }
}

export function serveHome(dir: string, env?: Record<string, string>): Promise<Server> {
  return startServer((port) => [BUILT_COMMAND, 'serve', '--dir', dir, '--port', String(port)], env)
}
