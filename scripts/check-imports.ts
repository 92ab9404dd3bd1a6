// Fails when a package imports against the architecture's one direction, or an app holds SQL.
import { globSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

const FOR_APPS = ['forum', 'indexer', 'atproto', 'lexicon', 'markup']

const MAY_IMPORT: Record<string, string[]> = {
  lexicon: [],
  db: [],
  ranking: [],
  markup: [],
  devnet: [],
  atproto: [],
  indexer: ['atproto', 'db'],
  embeddings: ['db', 'ranking'],
  graphql: ['indexer', 'atproto', 'db'],
  importer: ['atproto', 'lexicon', 'markup'],
  forum: ['indexer', 'atproto', 'db', 'lexicon', 'markup', 'ranking', 'embeddings'],
  appview: [...FOR_APPS, 'graphql', 'embeddings'],
  web: FOR_APPS,
  cli: [...FOR_APPS, 'db', 'embeddings', 'importer', 'devnet', 'appview', 'web'],
}

const KNOW_NO_FORUM = ['atproto', 'indexer', 'ranking', 'embeddings', 'graphql']

function faultsIn(path: string): string[] {
  const [kind = '', name = ''] = path.split(sep)
  const allowed = MAY_IMPORT[name]
  if (!allowed) return [`${name} is not listed in scripts/check-imports.ts`]
  const source = readFileSync(path, 'utf8')
  const faults: string[] = []
  for (const [, specifier = ''] of source.matchAll(/(?:from|import)\s*\(?'([^']+)'/g)) {
    const other = /^@atbb\/([a-z]+)/.exec(specifier)?.[1]
    if (other && other !== name && !allowed.includes(other)) faults.push(`imports ${specifier}`)
    if (specifier.startsWith('.') && !join(dirname(path), specifier).startsWith(join(kind, name))) {
      faults.push(`reaches outside its package for ${specifier}`)
    }
    if (kind === 'apps' && /^(kysely|better-sqlite3)/.test(specifier)) faults.push('holds SQL')
  }
  if (KNOW_NO_FORUM.includes(name) && source.includes('space.atbb')) {
    faults.push("names the forum's records")
  }
  return faults
}

for (const path of globSync('{packages,apps}/*/src/**/*.ts')) {
  if (/\.test\.ts$|[\\/]testing[\\/]/.test(path)) continue
  for (const fault of faultsIn(path)) {
    console.error(`${path}: ${fault}`)
    process.exitCode = 1
  }
}
