import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

// The only module that knows where GraphiQL's files lie: a bundle replaces this one.

/** Each file's package, and its path in there. */
const FILES = {
  'react.js': ['react', 'umd/react.production.min.js'],
  'react-dom.js': ['react-dom', 'umd/react-dom.production.min.js'],
  'graphiql.js': ['graphiql', 'dist/index.umd.js'],
  'graphiql.css': ['graphiql', 'dist/style.css'],
} as const

export type ExplorerFile = keyof typeof FILES

export function isExplorerFile(name: string): name is ExplorerFile {
  return Object.hasOwn(FILES, name)
}

export function readExplorerFile(name: ExplorerFile): Promise<string> {
  const [owner, path] = FILES[name]
  const manifest = createRequire(import.meta.url).resolve(`${owner}/package.json`)
  return readFile(join(dirname(manifest), path), 'utf8')
}
