import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parseDatetime } from './datetime.ts'
import { isDid, isHandle, parseIdentifier, parseRecordUri, recordUri } from './identifiers.ts'
import { isTid, nextTid, tidFrom, tidTime } from './tid.ts'

const DID = 'did:plc:abcdefghijklmnopqrstuvwx'

test.each([
  ['\u202A@Alice.test\u202C ', 'alice.test'],
  ['\u202A @Alice.test \u202C ', 'alice.test'],
  ['＠ａｌｉｃｅ．test', 'alice.test'],
  ['alice.test.\r\n', 'alice.test'],
  ['at://Alice.test/com.example.note/1', 'alice.test'],
  ['https://bsky.app/profile/Alice.test/post/3k?x=1', 'alice.test'],
  ['bsky.app/profile/alice.test', 'alice.test'],
  ['https://example.com/@alice.test', 'alice.test'],
  ['https://alice.test/', 'alice.test'],
  [`https://bsky.app/profile/${encodeURIComponent(DID)}`, DID],
  [`at://${DID}`, DID],
  [` ${DID.toUpperCase()}`, DID],
  ['did:web:localhost%3A8080', 'did:web:localhost%3A8080'],
  ['alice', undefined],
  ['alice@example.com', undefined],
  ['al ice.test', undefined],
  ['', undefined],
])('pasted %j means %s', (pasted, meant) => {
  expect(parseIdentifier(pasted)).toBe(meant)
})

test('a datetime is the instant that it names', () => {
  expect(parseDatetime('2024-03-01T01:45:00.123456789012+01:45')).toBe(Date.UTC(2024, 2) + 123)
  expect(parseDatetime('2024-02-29T00:00:00.5Z')).toBe(Date.UTC(2024, 1, 29) + 500)
  for (const text of [
    '2023-02-29T00:00:00Z',
    '2024-01-01T24:00:00Z',
    '2024-01-01T00:00:00+99:00',
  ]) {
    expect(parseDatetime(text)).toBeUndefined()
  }
})

test('TIDs sort by time and give their time back', () => {
  const tids = Array.from({ length: 5000 }, nextTid)
  expect([...new Set(tids)].sort()).toEqual(tids)
  expect(tids.every(isTid)).toBe(true)
  expect(tidFrom(0, 0)).toBe('2222222222222')
  expect(tidFrom(33, 1023)).toBe('22222222233zz')
  expect(tidTime(tidFrom(1_700_000_000_123_999, 7))).toBe(1_700_000_000_123)
  expect(() => tidFrom(-1, 0)).toThrow(/No TID/)
  expect(() => tidFrom(0, 1024)).toThrow(/No TID/)
})

test('a record URI has a DID, a collection and a key', () => {
  const path = { did: DID, collection: 'com.example.note', rkey: 'one' }
  expect(parseRecordUri(recordUri(DID, path.collection, 'one'))).toEqual(path)
  expect(parseRecordUri('at://alice.test/com.example.note/one')).toBeUndefined()
  expect(parseRecordUri(`at://${DID}/com.example.note/one\n`)).toBeUndefined()
})

describe.skipIf(!process.env.ATBB_TEST_DATA)("the protocol's own examples", () => {
  const examples = (name) =>
    readFileSync(join(process.env.ATBB_TEST_DATA, 'atproto-syntax', `${name}.txt`), 'utf8')
      .split('\n')
      .filter((line) => line && !line.startsWith('#'))
  const namesOneRecord = (uri) => /^at:\/\/did:[^/]+\/[^/]+\/[^/]+$/.test(uri)

  test.each([
    ['did', isDid, () => true],
    ['handle', isHandle, () => true],
    ['datetime', (text) => parseDatetime(text) !== undefined, () => true],
    ['aturi', (text) => parseRecordUri(text) !== undefined, namesOneRecord],
  ])('%s', (name, accepts, applies) => {
    const valid = examples(`${name}_syntax_valid`)
    expect(valid.filter(applies).length).toBeGreaterThan(5)
    expect(valid.filter(accepts)).toEqual(valid.filter(applies))
    expect(examples(`${name}_syntax_invalid`).filter(accepts)).toEqual([])
  })
})
