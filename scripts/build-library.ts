// Compiles the library in the current folder into its dist/. `pnpm pack` runs this there.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')
const CONFIG = 'dist/tsconfig.json'

const config = {
  extends: join(ROOT, 'tsconfig.base.json'),
  compilerOptions: {
    noEmit: false,
    // `pnpm typecheck` does that, for all packages at once.
    noCheck: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    rootDir: '../src',
    outDir: '.',
  },
  include: ['../src'],
  exclude: ['../src/**/*.test.ts', '../src/**/testing'],
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
writeFileSync(CONFIG, JSON.stringify(config))
const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
const { status } = spawnSync(process.execPath, [tsc, '-p', CONFIG], { stdio: 'inherit' })
rmSync(CONFIG)
process.exitCode = status ?? 1
