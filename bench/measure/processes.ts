import { globSync, readFileSync } from 'node:fs'

// Other processes are measured through Linux's /proc.

/** What synchronous work costs this process, its helper threads included. */
export function cpuSeconds(work: () => void): number {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, value) => total + value, 0)
}

function ofThreads(pid: number, file: string): string[] {
  return globSync(`/proc/${pid}/task/*/${file}`).map((path) => readFileSync(path, 'utf8'))
}

export function cpuSecondsOf(pids: readonly number[]): number {
  return (
    sum(
      pids.flatMap((pid) => ofThreads(pid, 'schedstat').map((text) => Number.parseInt(text, 10))),
    ) / 1e9
  )
}

/** Resident memory. */
export function megabytesOf(pids: readonly number[]): number {
  return (
    sum(
      pids.map((pid) =>
        Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]),
      ),
    ) / 1024
  )
}

export function childrenOf(pid: number): number[] {
  return ofThreads(pid, 'children').flatMap((text) => text.split(' ').filter(Boolean).map(Number))
}
