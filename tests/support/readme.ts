import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

const PACKAGES = join(import.meta.dirname, '../../packages')

/** Their examples need no network and no model, and the README shows what they print. */
export const SELF_CONTAINED = ['db', 'graphql', 'lexicon', 'markup', 'ranking']

/** A library's first example, and the output that follows it. */
export function readmeExample(library: string) {
  const readme = readFileSync(join(PACKAGES, library, 'README.md'), 'utf8')
  const [, code] = /```ts\n(.*?)```/s.exec(readme)
  const [, format, printed] = /```(text|json)\n(.*?)```/s.exec(readme) ?? []
  return { code, printed, read: format === 'json' ? JSON.parse : String }
}

/** Runs it in a process of its own, which must end by itself, and gives what it printed. */
export async function runReadmeExample(
  library: string,
  { env = {}, cwd = join(PACKAGES, library) } = {},
) {
  const script = ['--input-type=module-typescript', '--eval', readmeExample(library).code]
  const options = { cwd, env: { ...process.env, ...env } }
  return (await promisify(execFile)(process.execPath, script, options)).stdout
}
