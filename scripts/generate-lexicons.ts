// Generates packages/lexicon/src/generated from lexicons/. With --check, fails when it is stale.
import { execFileSync } from 'node:child_process'
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const TARGET = 'packages/lexicon/src/generated'

function generate(folder: string): void {
  const flags = ['--lexicons', 'lexicons', '--out', folder, '--index-file', '--import-ext', '.ts']
  execFileSync('ts-lex', ['build', ...flags, '--lib', '@atproto/lex-schema'], { stdio: 'inherit' })
  const documents = globSync('lexicons/**/*.json')
    .sort()
    .map((path) => `  ${JSON.stringify(JSON.parse(readFileSync(path, 'utf8')))},\n`)
  writeFileSync(
    join(folder, 'documents.ts'),
    `// Generated from lexicons/. Do not edit.\n\nexport const documents: readonly unknown[] = [\n${documents.join('')}]\n`,
  )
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
