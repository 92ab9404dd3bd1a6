import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test("the README's example prints what the README says", () => {
  const example = fileURLToPath(new URL('../examples/statuses.ts', import.meta.url))
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
  expect(readme).toContain(readFileSync(example, 'utf8'))
  const printed = execFileSync(process.execPath, [example], { encoding: 'utf8' })
  expect(JSON.parse(printed)).toEqual(JSON.parse(/```json\n([^`]+)```/.exec(readme)[1]))
})
