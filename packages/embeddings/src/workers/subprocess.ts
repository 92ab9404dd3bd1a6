import { type ChildProcess, fork } from 'node:child_process'
import { setPriority } from 'node:os'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Calls, Reply, Request } from './worker.ts'

/** A bundle must emit `worker.ts` as `worker.js`, beside the file that holds this module. */
const WORKER_FILE = fileURLToPath(new URL(`worker${extname(import.meta.url)}`, import.meta.url))

/** Pages go first on a busy machine, yet a query still gets a quarter of a contended core. */
const NICENESS = 5

export interface SubprocessOptions {
  /** Ends the process, and frees its memory, after this long without work. */
  idleMs?: number
  onProgress?: ((fraction: number) => void) | undefined
}

type Pending = Pick<PromiseWithResolvers<unknown>, 'resolve' | 'reject'>

/** Runs heavy work in a child process, which starts on the first call, and again after a crash. */
export class Subprocess {
  readonly #options: SubprocessOptions
  readonly #pending = new Map<number, Pending>()
  #child: ChildProcess | undefined
  #idle: NodeJS.Timeout | undefined
  #lastId = 0
  #closed = false

  constructor(options: SubprocessOptions = {}) {
    this.#options = options
  }

  get pid(): number | undefined {
    return this.#child?.pid
  }

  call<Name extends keyof Calls>(
    name: Name,
    input: Parameters<Calls[Name]>[0],
  ): ReturnType<Calls[Name]>
  call(name: keyof Calls, input: unknown): Promise<unknown> {
    if (this.#closed) return Promise.reject(new Error('The worker process was closed'))
    clearTimeout(this.#idle)
    this.#child ??= this.#start()
    const { promise, ...pending } = Promise.withResolvers<unknown>()
    const request: Request = { id: ++this.#lastId, name, input }
    this.#pending.set(request.id, pending)
    this.#child.channel?.ref()
    this.#child.ref()
    this.#child.send(request)
    return promise
  }

  close(): void {
    this.#closed = true
    this.#end(this.#child, 'was closed')
  }

  #start(): ChildProcess {
    const child = fork(WORKER_FILE, { execArgv: [], serialization: 'advanced', stdio: 'ignore' })
    child.on('message', (reply: Reply) => this.#receive(child, reply))
    child.on('error', (error) => this.#end(child, `failed: ${error.message}`))
    child.on('exit', (code, signal) => this.#end(child, `ended with ${signal ?? `code ${code}`}`))
    try {
      if (child.pid) setPriority(child.pid, NICENESS)
    } catch {
      // This process already runs at a lower priority, which the child has inherited.
    }
    return child
  }

  #receive(child: ChildProcess, reply: Reply): void {
    if ('progress' in reply) {
      this.#options.onProgress?.(reply.progress)
      return
    }
    const pending = this.#pending.get(reply.id)
    this.#pending.delete(reply.id)
    if ('error' in reply) pending?.reject(new Error(reply.error))
    else pending?.resolve(reply.output)
    if (this.#pending.size > 0) return
    child.channel?.unref()
    child.unref()
    const { idleMs } = this.#options
    if (idleMs) this.#idle = setTimeout(() => this.#end(child, 'was idle'), idleMs).unref()
  }

  #end(child: ChildProcess | undefined, how: string): void {
    if (!child || child !== this.#child) return
    this.#child = undefined
    clearTimeout(this.#idle)
    child.kill('SIGKILL')
    for (const { reject } of this.#pending.values()) reject(new Error(`The worker process ${how}`))
    this.#pending.clear()
  }
}
