import { stripVTControlCharacters } from 'node:util'
import { afterEach, expect, test, vi } from 'vitest'
import { createLog, requestId } from './log.ts'
import { runProgram } from './program.ts'

afterEach(() => vi.restoreAllMocks())

test.each([
  ['rebiuld', '"atbb" has no command "rebiuld". Did you mean rebuild?'],
  ['import discorse x', 'Did you mean discourse?'],
  ['import stackexchange x --dryrun', 'has no flag --dryrun. Did you mean --dry-run?'],
  ['init --name x', 'Did you mean --forum-name?'],
  ['init --forum-name Bread Club', 'did not expect "Club"'],
  ['init --owner --dir x', '--owner needs a value'],
  ['import stackexchange', 'PATH'],
  ['import', '"atbb import" needs a command'],
  ['--dir x demo -- --port=abc', '--port is "abc"'],
])('refuses "%s"', async (line, message) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(await runProgram(line.split(' '))).toBe(1)
  expect(error).toHaveBeenCalledWith(expect.stringContaining(message))
})

test("help lists a command's flags", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  expect(await runProgram(['help', 'import', 'discourse'])).toBe(0)
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/atbb import discourse.*--dry-run/s))
})

test.each([
  [false, /^\{"level":"error".*"requestId":"r1".*"message":"Refused".*"msg":"It failed"\}\n$/],
  [true, /^\d\d:\d\d:\d\d error It failed requestId="r1"\nError: Refused\n/],
])("a log line has the request's id, and nothing that hangs on an error", (isTTY, shape) => {
  let written = ''
  const log = createLog('info', { isTTY, write: (text) => (written += text) })
  const err = Object.assign(new Error('Refused'), { headers: { authorization: 'hunter2' } })
  requestId.run('r1', () => log.error({ err }, 'It failed'))
  expect(stripVTControlCharacters(written)).toMatch(shape)
  expect(written).not.toContain('hunter2')
})
