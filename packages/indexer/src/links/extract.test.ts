import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { extractLinks, MAX_LINKS_PER_RECORD } from './extract.ts'
import { normalizeLink } from './normalize.ts'

test.each([
  ['AT://Alice.Test/a.b.c/%6Bey/', 'at://alice.test/a.b.c/key'],
  ['at://did:plc:Abc/a.b.c/x/../y//?q=1#f', 'at://did:plc:Abc/a.b.c/y?q=1#f'],
  ['at://did:web:host%3A80/a.b.c/./k', 'at://did:web:host%3A80/a.b.c/k'],
  ['did:web:Example.test', 'did:web:Example.test'],
  ['HTTPS://User@Example.TEST:443/a/./b/../%7e%2f?Q#F', 'https://User@example.test/a/~%2F?Q#F'],
  ['http://[::1]:8080', 'http://[::1]:8080'],
  ['mailto:x', 'mailto:x'],
  ['note:hello', 'note:hello'],
])('%s is the link %s', (value, link) => {
  expect([normalizeLink(value), normalizeLink(link)]).toEqual([link, link])
})

test.each([
  'see https://example.test',
  'alice.test',
  '2026-01-01T00:00:00Z',
  'https://example.test/é',
  'https://example.test/%zz',
  'https://example.test:port',
  `at://did:plc:a/${'x'.repeat(8192)}`,
])('no link: %#', (value) => {
  expect(normalizeLink(value)).toBeUndefined()
})

test('paths name keys and the types of array elements', () => {
  const features = [{ $type: 'app.bsky.richtext.facet#mention', did: 'did:plc:a' }]
  const record = { facets: [{ features }], embed: { $type: 'a.b.c', urls: [['x:y']] }, n: null }
  expect(extractLinks(record)).toEqual([
    { path: '.facets[].features[app.bsky.richtext.facet#mention].did', target: 'did:plc:a' },
    { path: '.embed.urls[][]', target: 'x:y' },
  ])
  expect(extractLinks({ many: Array(5000).fill('x:y') })).toHaveLength(MAX_LINKS_PER_RECORD)
})

const data = process.env.ATBB_TEST_DATA
test.skipIf(!data).each(['aturi', 'did'])(
  'every valid %s of the interop lists is a link',
  (kind) => {
    const lines = readFileSync(`${data}/atproto-syntax/${kind}_syntax_valid.txt`, 'utf8').split(
      '\n',
    )
    for (const line of lines.filter((text) => text && !text.startsWith('#'))) {
      expect(normalizeLink(line), line).toBeDefined()
    }
  },
)
