import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@atbb/markup'
import { CliError, messageOf } from '../program/errors.ts'
import { replaceFile } from '../program/files.ts'
import { type EnvEntry, parseEnv, withValues } from './env-text.ts'

const MAX_ENV_BYTES = 2 ** 20

export function envPath(dir: string): string {
  return join(dir, '.env')
}

function readText(path: string): string {
  try {
    const size = statSync(path, { throwIfNoEntry: false })?.size
    if (size === undefined) return ''
    if (size > MAX_ENV_BYTES) throw new Error('It is over 1 MB, so it is not a settings file.')
    return decodeText(readFileSync(path))
  } catch (cause) {
    throw new CliError(`Cannot read ${path}: ${messageOf(cause)}`, { cause })
  }
}

/** Empty when the home has no `.env`. */
export function readEnvFile(dir: string): EnvEntry[] {
  return parseEnv(readText(envPath(dir)), envPath(dir))
}

export function updateEnvFile(dir: string, values: Record<string, string>): void {
  replaceFile(envPath(dir), withValues(readText(envPath(dir)), values))
}
