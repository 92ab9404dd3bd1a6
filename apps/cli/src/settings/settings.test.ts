import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { updateEnvFile } from './env-file.ts'
import { parseEnv, withValues } from './env-text.ts'
import { readLexiconFolder } from './lexicon-folder.ts'
import { loadSettings, readSettings } from './settings.ts'
import { EXPECTED, readSources } from './sources.ts'

const CLEAN = 'FORUM_HANDLE=atbb.test\nFORUM_PASSWORD=p#ss$HOME\nPORT=4000\n'

function homeWith(content) {
  const dir = mkdtempSync(join(tmpdir(), 'atbb-settings-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  writeFileSync(join(dir, '.env'), content)
  return dir
}

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'double quotes': CLEAN.replace(/=(.*)/g, '="$1"'),
    'single quotes and comments': CLEAN.replace(/=(.*)/g, "='$1' # it's so"),
    'curled quotes': CLEAN.replace(/=(.*)/g, '=“$1”'),
    export: CLEAN.replace(/^(?=.)/gm, 'export '),
    'stray spaces': CLEAN.replace(/(.*)=(.*)/g, ' $1 =\t$2\u00A0 '),
    'lower-case names': CLEAN.replace(/^\w+/gm, (name) => name.toLowerCase()),
    'a pasted handle': CLEAN.replace('atbb.test', '@ATBB.test'),
  }),
)('reads .env with %s', (_, content) => {
  expect(loadSettings(homeWith(content), {})).toMatchObject({
    handle: 'atbb.test',
    password: 'p#ss$HOME',
    port: 4000,
    publicUrl: 'http://127.0.0.1:4000',
  })
})

test('any value reads back as it was written', () => {
  const awkward = fc.constantFrom(...' \t\r\n\u2028\uFEFF\'"“”\\#$`=au0', '\\u0041', '😀')
  const values = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }))
  fc.assert(
    fc.property(values, values, (before, value) => {
      const text = withValues(withValues('', { A: before, B: before }), { A: value })
      expect(parseEnv(text, '.env').map((entry) => entry.value)).toEqual([value, before])
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test('saving keeps other lines, and makes the file private', () => {
  const dir = homeWith('# Mine\r\nexport FORUM_PASSWORD=old\r\nOTHER = "x" # kept\r\n')
  updateEnvFile(dir, { FORUM_PASSWORD: 'a b', PORT: '1' })
  expect(readFileSync(join(dir, '.env'), 'utf8')).toBe(
    `# Mine\r\nexport FORUM_PASSWORD='a b'\r\nOTHER = "x" # kept\r\nPORT=1\r\n`,
  )
  expect(statSync(join(dir, '.env')).mode & 0o777).toBe(0o600)
})

test.each([
  ['PORT=1\nhunter2\n', /^Line 2 of .* is not a setting(?!.*hunter2)/],
  ['FORUM_PASSWORD="hunter2\n', /^Line 1 .* opens a quote for FORUM_PASSWORD(?!.*hunter2)/],
  [Buffer.from('PORT=1\nFORUM_PASSWORD=café', 'latin1'), /Line 2 is not valid UTF-8/],
])('names the line that cannot be read, without its text', (content, message) => {
  expect(() => readSettings(homeWith(content), {})).toThrow(message)
})

test('names every wrong setting at once, with where it was set', () => {
  const dir = homeWith('PORT=eighty\nDATABASE_URL=postgres://me:hunter2@db/forum\n')
  const read = () => readSettings(dir, { PUBLIC_URL: 'https://example.com/forum' })
  expect(read).toThrow(/PORT \(line 1 of .*\) is "eighty". It must be a number/)
  expect(read).toThrow(/PUBLIC_URL \(the environment\).*without a path/)
  expect(read).toThrow(/DATABASE_URL .*"postgres:\/\/…@db\/forum".*SQLite/)
})

test('the environment overrides the file, and a local address follows the port', () => {
  const dir = homeWith(`${CLEAN}PUBLIC_URL=http://127.0.0.1:4000/\nRATE_LIMITS=on`)
  const environment = { PORT: '5000', RATE_LIMITS: 'OFF', FORUM_HANDLE: '', TRUST_PROXY: 'true' }
  expect(loadSettings(dir, environment)).toMatchObject({
    handle: 'atbb.test',
    publicUrl: 'http://127.0.0.1:5000',
    rateLimits: false,
    trustProxy: 1,
  })
  const behindProxy = { PORT: '5000', PUBLIC_URL: 'Forum.Example.com' }
  expect(loadSettings(dir, behindProxy).publicUrl).toBe('https://forum.example.com')
})

test('the database is a path or a file: URL, from the home', () => {
  const dir = homeWith('')
  for (const DATABASE_URL of [
    'data/a b.db',
    'file:./data/a%20b.db',
    `file://${dir}/data/a%20b.db`,
  ]) {
    expect(readSettings(dir, { DATABASE_URL }).databasePath).toBe(join(dir, 'data/a b.db'))
  }
})

test('a backup interval is a time or off, and a refused secret is not shown', () => {
  const every = (text) => readSettings(homeWith(`BACKUP_EVERY=${text}`), {}).backupEveryMs
  expect(['30m', '6 Hours', '1d', 'OFF'].map(every)).toEqual([18e5, 216e5, 864e5, 0])
  for (const unclear of ['24', '1 month', '0h']) expect(() => every(unclear)).toThrow('such as 30m')
  expect(() => readSettings(homeWith('METRICS_TOKEN=short'), {})).toThrow('is "…". It must be')
})

test('a misspelt setting gets a suggestion, and a foreign one is left alone', () => {
  const dir = homeWith('FORUM_PASWORD=x\nNODE_ENV=production\n')
  expect(readSources(dir, { RATE_LIMIT: 'off', HOME: '/', PWD: '/' }).warnings).toEqual([
    expect.stringMatching(/^FORUM_PASWORD \(line 1 .*Did you mean FORUM_PASSWORD\?/),
    expect.stringMatching(/^RATE_LIMIT \(the environment\).*Did you mean RATE_LIMITS\?/),
  ])
})

test('a file in EXTRA_LEXICONS that is no lexicon is named', () => {
  const dir = homeWith('')
  const lexicon = { lexicon: 1, id: 'com.example.note', defs: {} }
  writeFileSync(join(dir, 'note.JSON'), `\uFEFF${JSON.stringify(lexicon)}`)
  expect(readLexiconFolder(dir)).toEqual([lexicon])
  writeFileSync(join(dir, 'package.json'), '{}')
  expect(() => readLexiconFolder(dir)).toThrow(/package\.json: It lacks "lexicon"/)
})

test.each(['.env.example', 'docs/configuration.md'])('%s has every setting', (path) => {
  const text = readFileSync(join(import.meta.dirname, '../../../..', path), 'utf8')
  expect(Object.keys(EXPECTED).filter((name) => !text.includes(name))).toEqual([])
})
