import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type DevAccount, type Devnet, freePort } from '@atbb/devnet'
import { CliError } from '../program/errors.ts'
import { replaceFile } from '../program/files.ts'
import { envPath, readEnvFile } from '../settings/env-file.ts'
import { localUrl } from '../settings/settings.ts'
import type { Environment } from '../settings/sources.ts'

export const FORUM_ACCOUNT = 'atbb'

const LAST_PORT = 65_533
const SERVERS = ['site', 'PDS', 'PLC directory']

/** Kept apart from `demo.json`, which exists only while the demo is ready. */
interface DemoState {
  /** The sample's dates and keys count back from this, so an interrupted start writes it once. */
  sampleAt?: number
  sampleWritten?: boolean
  /** The PLC directory's port, while the demo runs. */
  running?: { pid: number; port: number }
}

export function networkDir(dir: string): string {
  return join(dir, 'network')
}

export function manifestPath(dir: string): string {
  return join(dir, 'demo.json')
}

function statePath(dir: string): string {
  return join(networkDir(dir), 'demo-state.json')
}

export function readState(dir: string): DemoState {
  return existsSync(statePath(dir)) ? JSON.parse(readFileSync(statePath(dir), 'utf8')) : {}
}

export function updateState(dir: string, changes: DemoState): void {
  mkdirSync(networkDir(dir), { recursive: true })
  replaceFile(statePath(dir), JSON.stringify({ ...readState(dir), ...changes }))
}

async function isTaken(port: number): Promise<boolean> {
  return (await freePort(port)) !== port
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

/** Refuses a real forum's home or a running demo's, and withdraws a killed one's `demo.json`. */
export async function claimHome(dir: string, port: number): Promise<void> {
  const handle = readEnvFile(dir).findLast(({ name }) => name === 'FORUM_HANDLE')?.value
  if (handle && handle !== `${FORUM_ACCOUNT}.test`) {
    throw new CliError(
      `${envPath(dir)} belongs to the forum ${handle}. Give the demo a folder of its own with --dir.`,
    )
  }
  const { running } = readState(dir)
  // Its port is asked too, because the id of a killed process may have gone to another.
  if (running && isAlive(running.pid) && (await isTaken(running.port))) {
    throw new CliError(
      `A demo is already running in ${dir} (process ${running.pid}). Stop it, or pass another --dir and --port.`,
    )
  }
  rmSync(manifestPath(dir), { force: true })
  updateState(dir, { running: { pid: process.pid, port: port + 2 } })
}

export function releaseHome(dir: string): void {
  rmSync(manifestPath(dir), { force: true })
  if (existsSync(dir)) updateState(dir, { running: undefined })
}

export async function ensurePortsFree(port: number, serve: boolean): Promise<void> {
  if (port > LAST_PORT)
    throw new CliError(`The demo needs three ports: --port can be ${LAST_PORT} at most.`)
  for (const [offset, server] of SERVERS.entries()) {
    if ((offset === 0 && !serve) || !(await isTaken(port + offset))) continue
    throw new CliError(
      `Port ${port + offset} is in use, and the demo needs it for its ${server}. Stop what is using it, or pass a --port that starts three free ones, such as --port ${Math.min(port + 10, LAST_PORT)}.`,
    )
  }
}

/** The process's environment, but with everything that says where the forum is set to the demo. */
export function demoEnvironment(devnet: Devnet, forum: DevAccount, port: number): Environment {
  return {
    ...process.env,
    FORUM_HANDLE: forum.handle,
    FORUM_PASSWORD: forum.password,
    FORUM_DID: forum.did,
    PDS_URL: devnet.pdsUrl,
    PLC_URL: devnet.plcUrl,
    STREAM_URL: devnet.streamUrl,
    DATABASE_URL: 'atbb.db',
    PUBLIC_URL: localUrl(port),
    HOST: '127.0.0.1',
    PORT: String(port),
  }
}
