import { createConsola } from 'consola'

/** What a command tells a person. Warnings go to stderr. */
export const say = createConsola({
  // consola would otherwise fall silent when it finds itself under a test runner.
  level: 3,
  fancy: process.stdout.isTTY === true,
  formatOptions: { date: false },
})

const REDRAW_MS = 100
const PIPED_LINE_MS = 2000

/** Shows how long work stands: on one line of a terminal, or on a new line now and then. */
export class Progress {
  #shownAt = 0

  show(text: string): void {
    const { stderr } = process
    if (Date.now() - this.#shownAt < (stderr.isTTY ? REDRAW_MS : PIPED_LINE_MS)) return
    this.#shownAt = Date.now()
    stderr.write(stderr.isTTY ? `\r${text.slice(0, stderr.columns - 1)}\x1b[K` : `${text}\n`)
  }

  /** Frees the line for a message that is to stay. */
  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  }
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toLocaleString('en', { maximumFractionDigits: 1 })} MB`
}

export function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000)
  if (seconds < 120) return counted(seconds, 'second')
  const minutes = Math.ceil(seconds / 60)
  return minutes < 120 ? counted(minutes, 'minute') : counted(Math.round(minutes / 60), 'hour')
}

export function secondsSince(startedAt: number): string {
  return `${((Date.now() - startedAt) / 1000).toFixed(1)} s`
}
