import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { removeHomes } from '../support/command.ts'
import { readmeExample, runReadmeExample, SELF_CONTAINED } from '../support/readme.ts'
import { emptyProject, npmInstall, pnpm, ROOT, shell } from './machine.ts'

const manifestAt = (path) => JSON.parse(readFileSync(path, 'utf8'))
const LIBRARIES = globSync(join(ROOT, 'packages/*/package.json'))
  .map(manifestAt)
  .filter((manifest) => !manifest.private)
  .map(({ name }) => name.replace('@atbb/', ''))

const project = emptyProject()
const installed = (library, path = '') => join(project, 'node_modules/@atbb', library, path)

/** Every name that the installed library can be imported by. */
function entriesOf(library) {
  const { name, exports } = manifestAt(installed(library, 'package.json'))
  const features = globSync('*/index.js', { cwd: installed(library, 'dist') })
  return Object.keys(exports)
    .flatMap((path) => (path === './*' ? features.map((file) => `./${file.split('/')[0]}`) : path))
    .map((path) => name + path.slice(1))
}

beforeAll(async () => {
  await pnpm('pack:libraries', '--pack-destination', project)
  const tarballs = globSync('*.tgz', { cwd: project }).map((file) => `./${file}`)
  expect(tarballs).toHaveLength(LIBRARIES.length)
  await npmInstall(project, ...tarballs, '@types/node@24')
})
afterAll(removeHomes)

test('each holds a README and a licence, and no tests or TypeScript source', () => {
  for (const library of LIBRARIES) {
    for (const file of ['README.md', 'LICENSE'])
      expect(existsSync(installed(library, file))).toBe(true)
    const files = globSync('dist/**/*.*', { cwd: installed(library) })
    expect(files.filter((file) => /\.test\.|testing|(?<!\.d)\.ts$/.test(file))).toEqual([])
  }
})

test('every entry loads', async () => {
  const imports = LIBRARIES.flatMap(entriesOf).map((name) => `import '${name}'\n`)
  expect(imports).toContain("import '@atbb/forum/posts'\n")
  await shell(project, process.execPath, '--input-type=module', '--eval', imports.join(''))
})

test("every entry and every README's example type-checks, and so do the declarations", async () => {
  for (const library of LIBRARIES) {
    const entries = entriesOf(library).map((name, at) => `export * as entry${at} from '${name}'\n`)
    writeFileSync(join(project, `${library}.ts`), readmeExample(library).code + entries.join(''))
  }
  const compilerOptions = { strict: true, module: 'nodenext', types: ['node'], noEmit: true }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  expect(await shell(project, process.execPath, tsc)).toBe('')
})

test.each(SELF_CONTAINED)('the example of %s runs', async (library) => {
  const { printed, read } = readmeExample(library)
  expect(read(await runReadmeExample(library, { cwd: project }))).toEqual(read(printed))
})
