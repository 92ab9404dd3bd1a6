import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@atbb/markup'
import { CliError, messageOf } from '../program/errors.ts'

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read()
  } catch (cause) {
    throw new CliError(
      `Cannot read ${path}: ${messageOf(cause)}\nEXTRA_LEXICONS must be a folder whose .json files are lexicons.`,
    )
  }
}

/** The indexer checks the rest, but cannot name the file. */
function readLexicon(path: string): unknown {
  const document = JSON.parse(decodeText(readFileSync(path)))
  if (document?.lexicon === 1 && typeof document.id === 'string' && document.defs) return document
  throw new Error('It lacks "lexicon": 1, "id" or "defs".')
}

/** Every `.json` file in a folder and the folders below it. */
export function readLexiconFolder(dir: string): unknown[] {
  return reading(dir, () => readdirSync(dir, { recursive: true, encoding: 'utf8' }))
    .filter((name) => name.toLowerCase().endsWith('.json'))
    .map((name) => join(dir, name))
    .sort()
    .map((path) => reading(path, () => readLexicon(path)))
}
