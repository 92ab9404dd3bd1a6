import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  decodeText,
  excerpt,
  findLinks,
  findMentions,
  plainText,
  quote,
  slugify,
  splitMarkdown,
} from '../index.ts'

const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

test('plainText keeps the words', () => {
  expect(plainText('# A\n**b** [c](/d) &amp; ||e||\n```\nf\n```')).toBe('A\nb c & e\nf')
})

test('excerpt is one line without spoilers, cut at a word', () => {
  expect(excerpt('a\nb ||secret|| c\n::: spoiler\nsecret\n:::\nd', 50)).toBe('a b c d')
  expect(excerpt('one two three four', 16)).toBe('one two three…')
  expect(excerpt('👩‍👩‍👧'.repeat(5), 3)).toBe('👩‍👩‍👧👩‍👩‍👧…')
})

test('findMentions gives byte ranges', () => {
  expect(findMentions('😀 @bob.test, (_@Eve.Test_).')).toEqual([
    { handle: 'bob.test', byteStart: 5, byteEnd: 14 },
    { handle: 'eve.test', byteStart: 18, byteEnd: 27 },
  ])
})

test.each([
  '`@a.test`',
  '```\n@a.test\n```',
  '[@a.test](/b)',
  'b@a.test',
  'https://b.test/@a.test',
  '@a',
  '@1.5',
])('%j mentions nobody', (text) => expect(findMentions(text)).toEqual([]))

test('findLinks gives each destination once', () => {
  const text = '[a][1] https://b.test `https://c.test` ![d](/d) [a](/a)\n\n[1]: /a'
  expect(findLinks(text)).toEqual(['/a', 'https://b.test', '/d'])
})

test('quote marks every line', () => {
  expect(quote('\na\r\n\r\n> b\n')).toBe('> a\n>\n> > b\n\n')
})

test.each([
  ["  What's a Café, C++?", 'whats-a-cafe-c'],
  ['支持中文吗？ Йод हिन्दी', '支持中文吗-йод-हिन्दी'],
  ['❤️!', ''],
  ['words '.repeat(30), 'words-'.repeat(13).slice(0, -1)],
  [`a${'𠀀'.repeat(50)}`, `a${'𠀀'.repeat(39)}`],
])('slugify(%j)', (title, slug) => expect(slugify(title)).toBe(slug))

describe('splitMarkdown', () => {
  test('cuts between paragraphs', () => {
    expect(splitMarkdown('one two three\n\nfour five', 20)).toEqual(['one two three', 'four five'])
  })

  test('reopens a fence', () => {
    const parts = splitMarkdown(`\`\`\`js\n${'let a\n'.repeat(20)}\`\`\``, 50)
    for (const part of parts) expect(part).toMatch(/^```js\n(let a\n)+```$/)
    expect(parts.join('').match(/let a/g)).toHaveLength(20)
  })

  test('loses nothing, and keeps to the limit and to whole characters', () => {
    const unit = fc.constantFrom('a', ' ', '\n', '\n\n', '👩‍👩‍👧', '🇳🇴', 'e\u0301', '中', '👍🏽')
    const visible = (text) => graphemes(text).filter((grapheme) => grapheme.trim())
    const units = fc.array(unit, { maxLength: 1500, size: 'max' })
    const property = fc.property(units, fc.integer({ min: 1, max: 900 }), (pieces, max) => {
      const parts = splitMarkdown(pieces.join(''), max)
      expect(parts.filter((part) => graphemes(part).length > max)).toEqual([])
      expect(parts.flatMap(visible)).toEqual(visible(pieces.join('')))
    })
    fc.assert(property, { seed: 1, numRuns: 60 })
  })
})

describe('decodeText', () => {
  const text = 'NAME=Café 中\n'
  test.each(['', '\uFEFF'])('reads each encoding after the mark %j', (mark) => {
    const utf16 = () => Buffer.from(mark + text, 'utf16le')
    for (const bytes of [Buffer.from(mark + text), utf16(), utf16().swap16()]) {
      expect(decodeText(bytes)).toBe(text)
    }
  })

  test('names the line of a legacy encoding', () => {
    expect(() => decodeText(Buffer.from('a\nCafé!', 'latin1'))).toThrow('Line 2 is not valid UTF-8')
  })
})
