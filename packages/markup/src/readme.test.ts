import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test("the README's example runs", () => {
  const [, input] = /```ts\n(.*?)```/s.exec(
    readFileSync(`${import.meta.dirname}/../README.md`, 'utf8'),
  )
  const options = { input, cwd: import.meta.dirname, encoding: 'utf8' }
  const output = execFileSync(process.execPath, ['--input-type=module-typescript'], options)
  expect(output).toContain('<a href="/u/did:web:bob.test" class="mention">@bob.test</a>')
  expect(output).toContain('\nThanks, @bob.test! It was .\n')
})
