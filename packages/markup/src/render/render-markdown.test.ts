import { describe, expect, test } from 'vitest'
import { mentionedDids, renderMarkdown } from '../index.ts'
import { pathologicalInputs } from '../testing/pathological.ts'

const REL = 'rel="nofollow ugc noopener"'
const facet = (byteStart, byteEnd, kind, fields) => ({
  index: { byteStart, byteEnd },
  features: [{ $type: `app.bsky.richtext.facet#${kind}`, ...fields }],
})
const bob = (start, end) => facet(start, end, 'mention', { did: 'did:plc:bob' })

test.each([
  ['<b>a</b>\nb', '<p dir="auto">&lt;b&gt;a&lt;/b&gt;<br>\nb</p>'],
  ['~~a~~', '<s>a</s>'],
  ['see https://a.test/x.', `<a href="https://a.test/x" ${REL}>https://a.test/x</a>.`],
  ['(www.a.test/x)', `(<a href="https://www.a.test/x" ${REL}>www.a.test/x</a>)`],
  ['main.rs and bob.bsky.social', '>main.rs and bob.bsky.social</p>'],
  ['[a](/t/1)', '<a href="/t/1">a</a>'],
  ['[](/t/1)', '<a href="/t/1">/t/1</a>'],
  ['[a](//b.test) [c](javascript:d)', '>[a](//b.test) [c](javascript:d)</p>'],
  [
    '![cat](https://a.test/c.png)',
    `<a href="https://a.test/c.png" class="image-link" ${REL}>cat</a>`,
  ],
  ['[![cat](/c.png)](/big)', '<a href="/big">cat</a>'],
  ['||a *b*||', '<span class="spoiler" tabindex="0">a <em>b</em></span>'],
  ['||https://a.test||', 'https://a.test</a></span>'],
  ['a || b || c `||d||`', 'a || b || c <code>||d||</code>'],
  [
    '::: spoiler <End>\na\n:::\nb',
    '<summary>&lt;End&gt;</summary><p>a</p>\n</details>\n<p dir="auto">b',
  ],
  ['a|b\n-|-:\n1|2', '<td class="align-right">2</td>'],
  ['a|b\n-|-', '<div class="table-scroll" tabindex="0"'],
  ['```JS\nlet a\n```', '<span class="hljs-keyword">let</span>'],
  ['```"><x\n<a>\n```', '<code>&lt;a&gt;\n</code>'],
  ['7. a', '<ol start="7" dir="auto"><li>a</li>'],
])('%j', (text, html) => {
  expect(renderMarkdown(text)).toContain(html)
})

test('headings start at h3 and skip no level', () => {
  const html = renderMarkdown('## a\n##### b\n###### c\n## d\n# e')
  expect(html.match(/(?<=<h)\d/g).join('')).toBe('34533')
})

describe('facets', () => {
  test('link mentions, tags and URLs by their bytes', () => {
    const facets = [
      facet(21, 25, 'link', { uri: 'https://a.test/"' }),
      bob(5, 14),
      facet(15, 20, 'tag', { tag: 'c#/é' }),
    ]
    expect(renderMarkdown('😀 @bob.test #tags here, here', { facets })).toBe(
      '<p dir="auto">😀 <a href="/u/did:plc:bob" class="mention">@bob.test</a> ' +
        '<a href="/tags/c%23%2F%C3%A9" class="tag">#tags</a> ' +
        `<a href="https://a.test/%22" ${REL}>here</a>, here</p>\n`,
    )
  })

  test.each([
    ['inside a character', '😀 @bob.test', bob(2, 14)],
    ['out of range', '😀 @bob.test', bob(5, 15)],
    ['backwards', '@bob.test', bob(5, 1)],
    ['in code', '`@bob.test`', bob(1, 10)],
    ['in a link', '[@bob.test](/a)', bob(1, 10)],
    ['across markup', 'a **b** c', bob(0, 5)],
    ['with a bad DID', '@bob.test', facet(0, 9, 'mention', { did: '../admin' })],
    ['with a script URL', 'here', facet(0, 4, 'link', { uri: 'javascript:a' })],
    ['not an object', 'here', null],
  ])('are ignored %s', (_, text, bad) => {
    expect(renderMarkdown(text, { facets: [bad] })).toBe(renderMarkdown(text))
    expect(mentionedDids(text, [bad])).toEqual([])
  })

  test('a bad one spares the others', () => {
    const [text, facets] = ['`@bob.test` **@bob.test**', [bob(1, 10), bob(14, 23), bob(15, 20)]]
    expect(renderMarkdown(text, { facets })).toContain(
      '<code>@bob.test</code> <strong><a href="/u/',
    )
    expect(mentionedDids(text, facets)).toEqual(['did:plc:bob'])
  })
})

describe('limits', () => {
  test('text nested too deeply still shows', () => {
    const html = renderMarkdown(`${'>'.repeat(100)} deep`)
    expect(html.match(/<blockquote/g)).toHaveLength(20)
    expect(html).toContain('deep')
  })

  test('minified code shows plain', () => {
    expect(renderMarkdown(`\`\`\`js\n${'let a=1;'.repeat(100)}\n\`\`\``)).not.toContain('<span')
  })

  const inputs = Object.entries(pathologicalInputs).filter(([name]) => !name.includes(':'))
  test.each(inputs)('%s gives HTML of bounded size', (_, generate) => {
    expect(renderMarkdown(generate(32_000)).length).toBeLessThan(500_000)
  })
})
