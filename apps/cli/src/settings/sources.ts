import { closest } from '../program/suggest.ts'
import { envPath, readEnvFile } from './env-file.ts'

/** Every setting, with what its value must be. */
export const EXPECTED = {
  FORUM_HANDLE: "the handle of the forum's own account, such as forum.example.com",
  FORUM_PASSWORD: "an app password of the forum's own account",
  FORUM_DID: 'a DID, which starts with did:plc: or did:web:',
  PDS_URL: 'a URL without a path, such as https://bsky.social',
  DATABASE_URL: 'the path of a SQLite file, or a file: URL',
  PUBLIC_URL: 'a URL without a path, such as https://forum.example.com',
  HOST: 'an address without a port, such as 127.0.0.1 or 0.0.0.0',
  PORT: 'a number from 1 to 65535',
  PLC_URL: 'a URL such as https://plc.directory',
  STREAM_URL: 'one or more URLs that start with wss:// or ws://, separated by commas',
  BLUESKY_URL: 'a URL without a path, such as https://public.api.bsky.app',
  EXTRA_COLLECTIONS: 'names such as com.example.note or com.example.*, separated by commas',
  EXTRA_LEXICONS: 'the path of a folder',
  EMBEDDINGS: 'a model name, a folder, a URL, or off',
  EMBEDDINGS_MODEL: 'the name of a model that the EMBEDDINGS URL serves',
  EMBEDDINGS_API_KEY: 'the key for the EMBEDDINGS URL',
  RATE_LIMITS: 'on or off',
  TRUST_PROXY: 'on, off, or the number of proxies in front of the server',
  CDN_SECONDS: 'a whole number of seconds from 0 to 9999',
  BACKUP_EVERY: 'a time such as 30m, 6h or 7d, or off',
  BACKUP_KEEP: 'a number from 1 to 9999',
  BACKUP_DIR: 'the path of a folder',
  METRICS_TOKEN: 'a secret of at least 16 characters, without spaces',
  LOG_LEVEL: 'debug, info, warn or error',
} as const

export type SettingName = keyof typeof EXPECTED
export type Environment = Record<string, string | undefined>

export interface Given {
  text: string
  /** Where to go to change it. */
  source: string
}

export interface Sources {
  given: Map<string, Given>
  /** What `.env` alone says. */
  saved: Map<string, Given>
  warnings: string[]
}

const NAMES = Object.keys(EXPECTED)

/** Gathers the settings' texts. The environment overrides `.env`; an empty value is no value. */
export function readSources(dir: string, environment: Environment): Sources {
  const saved = new Map<string, Given>()
  const warnings: string[] = []
  for (const { name, value, line } of readEnvFile(dir)) {
    const source = `line ${line} of ${envPath(dir)}`
    if (NAMES.includes(name)) {
      if (value !== '') saved.set(name, { text: value, source })
      continue
    }
    const meant = closest(name, NAMES)
    if (meant) warnings.push(`${name} (${source}) is not a setting. Did you mean ${meant}?`)
  }
  const given = new Map(saved)
  for (const [name, text] of Object.entries(environment)) {
    if (!text) continue
    if (NAMES.includes(name)) given.set(name, { text, source: 'the environment' })
    // The environment is full of other programs' names, so only our long ones are compared.
    const meant = NAMES.includes(name) || name.length < 9 ? undefined : closest(name, NAMES)
    if (meant && !given.has(meant) && !environment[meant]) {
      warnings.push(`${name} (the environment) is not a setting. Did you mean ${meant}?`)
    }
  }
  return { given, saved, warnings }
}
