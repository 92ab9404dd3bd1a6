import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { decodeText } from '@atbb/markup'
import { ImportError, readFailure } from '../import-error.ts'
import type { Page } from './shapes.ts'

/** Of one file or response. A topic of 10,000 posts takes about 25 MB. */
export const MAX_PAGE_BYTES = 128 * 2 ** 20

/** Every JSON file in or under a folder, or the one file that `path` names. */
export async function* readFolder(path: string): AsyncGenerator<Page> {
  let files = [path]
  try {
    if ((await stat(path)).isDirectory()) {
      const names = await readdir(path, { recursive: true })
      // macOS leaves a `._name` beside each file that it copies.
      const wanted = names.filter((name) => /(?:^|[\\/])[^.\\/][^\\/]*\.json$/i.test(name))
      files = wanted.sort().map((name) => join(path, name))
    }
  } catch (error) {
    throw readFailure(path, error)
  }
  for (const file of files) yield await readPage(file)
}

export async function readPage(path: string): Promise<Page> {
  try {
    if ((await stat(path)).size > MAX_PAGE_BYTES) throw tooLarge(path)
    return parsePage(path, decodeText(await readFile(path)))
  } catch (error) {
    throw readFailure(path, error)
  }
}

export function tooLarge(name: string): ImportError {
  return new ImportError(`${name} is larger than ${MAX_PAGE_BYTES / 2 ** 20} MB.`)
}

export function parsePage(name: string, text: string): Page {
  try {
    return { name, json: JSON.parse(text) }
  } catch (cause) {
    const at = faultAt(text)
    const line = text.slice(0, at).split('\n').length
    const fault =
      at < text.length ? `at ${JSON.stringify(text.slice(at, at + 20))}` : 'that ends early'
    throw new ImportError(`${name}, line ${line}: broken JSON ${fault}.`, { cause })
  }
}

/** The parser does not always say where it stopped, so find the longest start that it can read. */
function faultAt(text: string): number {
  let low = 0
  for (let high = text.length; low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if (couldContinue(text.slice(0, middle))) low = middle
    else high = middle - 1
  }
  return low
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start)
    return true
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1]
    return position ? Number(position) >= start.length : String(error).includes('end of JSON')
  }
}
