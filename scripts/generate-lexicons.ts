// Generates packages/lexicon/src/generated from lexicons/. With --check, fails when it is stale.
import { execFileSync } from 'node:child_process'
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const TARGET = 'packages/lexicon/src/generated'

interface Lexicon {
  id: string
  defs: { main?: { type: string } }
}

function isForXrpc({ id, defs }: Lexicon): boolean {
  return /^(query|procedure)$/.test(defs.main?.type ?? '') || /^space\.atbb\..*\.defs$/.test(id)
}

function build(folder: string, lexicons: Lexicon[]): void {
  const flags = ['--lexicons', 'lexicons', '--out', folder, '--index-file', '--import-ext', '.ts']
  const ids = lexicons.map(({ id }) => id)
  execFileSync('ts-lex', ['build', ...flags, '--lib', '@atproto/lex-schema', '--include', ...ids], {
    stdio: 'inherit',
  })
  const documents = lexicons.map((lexicon) => `  ${JSON.stringify(lexicon)},\n`)
  writeFileSync(
    join(folder, 'documents.ts'),
    `// Generated from lexicons/. Do not edit.\n\nexport const documents: readonly unknown[] = [\n${documents.join('')}]\n`,
  )
}

/** The methods stand apart, so that a server loads them only when one is called. */
function generate(folder: string): void {
  const lexicons: Lexicon[] = globSync('lexicons/**/*.json')
    .sort()
    .map((path) => JSON.parse(readFileSync(path, 'utf8')))
  const { records = [], xrpc = [] } = Object.groupBy(lexicons, (lexicon) =>
    isForXrpc(lexicon) ? 'xrpc' : 'records',
  )
  build(folder, records)
  build(join(folder, 'xrpc'), xrpc)
}

function contents(folder: string): string {
  const paths = globSync('**/*.ts', { cwd: folder }).sort()
  return paths.map((path) => `${path}\n${readFileSync(join(folder, path), 'utf8')}`).join('\n')
}

const fresh = mkdtempSync(join(tmpdir(), 'atbb-lexicons-'))
try {
  generate(fresh)
  if (!process.argv.includes('--check')) {
    cpSync(fresh, TARGET, { recursive: true })
    const wanted = new Set(globSync('**/*.ts', { cwd: fresh }))
    for (const path of globSync('**/*.ts', { cwd: TARGET })) {
      if (!wanted.has(path)) rmSync(join(TARGET, path))
    }
  } else if (contents(fresh) !== contents(TARGET)) {
    console.error(`${TARGET} does not match lexicons/. Run: pnpm lexicons`)
    process.exitCode = 1
  }
} finally {
  rmSync(fresh, { recursive: true })
}
