import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '@atbb/devnet'

const FROM_SOURCE = [process.execPath, join(import.meta.dirname, '../../apps/cli/src/main.ts')]

const running = new Set<Command>()
const homes: string[] = []

/** `atbb` as a real process, with none of the developer's own settings. */
export class Command {
  /** Its stdout and stderr so far. */
  output = ''
  readonly exited: Promise<number | null>
  readonly #child

  constructor(args: string[], env: Record<string, string> = {}, program = FROM_SOURCE) {
    const [file, ...words] = [...program, ...args]
    this.#child = spawn(file, words, {
      env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, EMBEDDINGS: 'off', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.output += text
      })
    }
    running.add(this)
    this.exited = once(this.#child, 'close').then(([code]) => {
      running.delete(this)
      return code
    })
  }

  /** Fails with its output if it exits first. */
  async until(isReady: string | (() => boolean)): Promise<this> {
    while (!(typeof isReady === 'string' ? this.output.includes(isReady) : isReady())) {
      if (!running.has(this)) throw new Error(`atbb exited early:\n${this.output}`)
      await sleep(10)
    }
    return this
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.#child.kill(signal)
    return this.exited
  }
}

export async function run(args: string[], env?: Record<string, string>) {
  const command = new Command(args, env)
  return { code: await command.exited, output: command.output }
}

/** Serves a home on a free port. */
export async function serve(dir: string, env: Record<string, string> = {}) {
  const port = await freePort()
  const args = ['serve', '--dir', dir, '--port', String(port)]
  const server = await new Command(args, { RATE_LIMITS: 'off', ...env }).until('Serving')
  const url = `http://127.0.0.1:${port}`
  return Object.assign(server, { url, json: (path: string) => getJson(url + path) })
}

/** Below the range that the system hands out, where another test could take one meanwhile. */
export async function threeFreePorts() {
  for (;;) {
    const first = 20_000 + Math.floor(Math.random() * 10_000)
    const ports = [first, first + 1, first + 2]
    if (String(await Promise.all(ports.map(freePort))) === String(ports)) return first
  }
}

export async function getJson(url: string) {
  return (await fetch(url)).json()
}

export function newHome(): string {
  const dir = mkdtempSync(join(tmpdir(), 'atbb-home-'))
  homes.push(dir)
  return dir
}

export async function stopCommands(): Promise<void> {
  await Promise.all([...running].map((command) => command.stop('SIGKILL')))
}

export function removeHomes(): void {
  for (const dir of homes.splice(0)) rmSync(dir, { recursive: true, force: true })
}
