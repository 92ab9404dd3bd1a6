import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

// The only module that knows where assets lie. A bundler replaces it with what it returns.

export interface AssetSources {
  styles: string[]
  /** `*.browser.js`, which everyone gets. */
  scripts: string[]
  /** `*.member.js`, which the signed-in get as well, after htmx. */
  memberScripts: string[]
  htmx: string
}

export function readAssetSources(): AssetSources {
  const root = join(import.meta.dirname, '..')
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()
  // The shared styles come first, so that a feature's own win.
  const isShared = (path: string): boolean => path.startsWith('styles')
  const ordered = [...paths.filter(isShared), ...paths.filter((path) => !isShared(path))]
  const read = (ending: string): string[] =>
    ordered
      .filter((path) => path.endsWith(ending))
      .map((path) => readFileSync(join(root, path), 'utf8'))
  const htmx = createRequire(import.meta.url).resolve('htmx.org/dist/htmx.min.js')
  return {
    styles: read('.css'),
    scripts: read('.browser.js'),
    memberScripts: read('.member.js'),
    htmx: readFileSync(htmx, 'utf8'),
  }
}
