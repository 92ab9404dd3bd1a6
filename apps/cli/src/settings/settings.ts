import { join, resolve } from 'node:path'
import { bulleted, CliError } from '../program/errors.ts'
import type { LogLevel } from '../program/log.ts'
import { envPath } from './env-file.ts'
import { type Environment, EXPECTED, readSources, type SettingName } from './sources.ts'
import * as values from './values.ts'

export interface Credentials {
  handle: string
  password: string
}

/** What a home says before `init` has asked for the rest. */
export interface PartialSettings extends Partial<Credentials> {
  /** The forum's home. */
  dir: string
  did: string | undefined
  pdsUrl: string | undefined
  databasePath: string
  publicUrl: string
  host: string
  port: number
  plcUrl: string
  streamUrls: string[]
  blueskyUrl: string | undefined
  extraCollections: string[]
  extraLexiconsDir: string | undefined
  /** Undefined for the default model. */
  embeddings: string | undefined
  embeddingsModel: string | undefined
  embeddingsApiKey: string | undefined
  rateLimits: boolean
  /** How many proxies stand in front. */
  trustProxy: number
  cdnSeconds: number
  /** 0 for no scheduled backups. */
  backupEveryMs: number
  backupKeep: number
  backupDir: string
  /** Without one, there are no metrics. */
  metricsToken: string | undefined
  logLevel: LogLevel
}

export type Settings = PartialSettings & Credentials

const DAY_MS = 86_400_000

export const DEFAULT_PORT = 3000
export const PUBLIC_PLC_URL = 'https://plc.directory'

export function localUrl(port: number | string): string {
  return `http://127.0.0.1:${port}`
}

export function portFlag(text: string): number {
  const port = values.readPort(text.trim())
  if (port === undefined) throw new CliError(`--port is "${text}". It must be ${EXPECTED.PORT}.`)
  return port
}

/** Reads and checks a home's settings, and names every wrong one at once. */
export function readSettings(home: string, environment: Environment): PartialSettings {
  const dir = resolve(home)
  const { given, saved, warnings } = readSources(dir, environment)
  for (const warning of warnings) console.warn(`Warning: ${warning}`)
  const problems: string[] = []

  function read<Value>(
    name: SettingName,
    reader: (text: string, dir: string) => Value | undefined,
  ): Value | undefined {
    const setting = given.get(name)
    if (!setting) return undefined
    const text = setting.text.trim()
    const value = reader(text, dir)
    // A URL may hold a password.
    const shown = reader === values.readSecret ? '…' : text.replace(/\/\/.*@/, '//…@').slice(0, 100)
    if (value === undefined) {
      problems.push(`${name} (${setting.source}) is "${shown}". It must be ${EXPECTED[name]}.`)
    }
    return value
  }

  const port = read('PORT', values.readPort) ?? DEFAULT_PORT
  const publicUrl = read('PUBLIC_URL', values.readOrigin)
  // Saved as merely the server's own address, it follows the server to another port.
  const followsPort =
    given.get('PUBLIC_URL') === saved.get('PUBLIC_URL') &&
    publicUrl === localUrl(saved.get('PORT')?.text ?? DEFAULT_PORT)
  const settings = {
    dir,
    handle: read('FORUM_HANDLE', values.readHandle),
    password: given.get('FORUM_PASSWORD')?.text,
    did: read('FORUM_DID', values.readDid),
    pdsUrl: read('PDS_URL', values.readOrigin),
    databasePath: read('DATABASE_URL', values.readDatabasePath) ?? join(dir, 'atbb.db'),
    publicUrl: publicUrl && !followsPort ? publicUrl : localUrl(port),
    host: read('HOST', values.readHost) ?? '127.0.0.1',
    port,
    plcUrl: read('PLC_URL', values.readUrl) ?? PUBLIC_PLC_URL,
    streamUrls: read('STREAM_URL', values.readStreamUrls) ?? [],
    blueskyUrl: read('BLUESKY_URL', values.readOrigin),
    extraCollections: read('EXTRA_COLLECTIONS', values.readCollections) ?? [],
    extraLexiconsDir: read('EXTRA_LEXICONS', values.readPath),
    embeddings: read('EMBEDDINGS', (text) => (values.readSwitch(text) === false ? 'off' : text)),
    embeddingsModel: read('EMBEDDINGS_MODEL', String),
    embeddingsApiKey: read('EMBEDDINGS_API_KEY', String),
    rateLimits: read('RATE_LIMITS', values.readSwitch) ?? true,
    trustProxy: read('TRUST_PROXY', values.readProxyCount) ?? 0,
    cdnSeconds: read('CDN_SECONDS', values.readWholeNumber) ?? 0,
    backupEveryMs: read('BACKUP_EVERY', values.readInterval) ?? DAY_MS,
    backupKeep: read('BACKUP_KEEP', values.readCount) ?? 7,
    backupDir: read('BACKUP_DIR', values.readPath) ?? join(dir, 'backups'),
    metricsToken: read('METRICS_TOKEN', values.readSecret),
    logLevel: read('LOG_LEVEL', values.readLogLevel) ?? 'info',
  }
  if (problems.length > 0) throw new CliError(bulleted('Correct these settings:', problems))
  return settings
}

export function missingCredentials({ handle, password }: PartialSettings): string[] {
  const missing: SettingName[] = []
  if (!handle) missing.push('FORUM_HANDLE')
  if (!password) missing.push('FORUM_PASSWORD')
  return missing.map((name) => `${name}: ${EXPECTED[name]}`)
}

/** The settings of a home that holds a forum. */
export function loadSettings(home: string, environment: Environment = process.env): Settings {
  const settings = readSettings(home, environment)
  const { handle, password } = settings
  if (handle && password) return { ...settings, handle, password }
  const heading = `Neither ${envPath(settings.dir)} nor the environment gives:`
  throw new CliError(
    `${bulleted(heading, missingCredentials(settings))}\nRun "atbb init" to set a forum up here, or name its home with --dir.`,
  )
}
