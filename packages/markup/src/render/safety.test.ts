import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import { renderMarkdown } from '../index.ts'

const ALLOWED = {
  ...Object.fromEntries('p h3 h4 h5 h6 ul blockquote'.split(' ').map((tag) => [tag, ['dir']])),
  ...Object.fromEntries(
    'li em strong s br hr summary table thead tbody tr'.split(' ').map((tag) => [tag, []]),
  ),
  a: ['href', 'class', 'title', 'rel'],
  ol: ['start', 'dir'],
  pre: ['tabindex', 'dir'],
  code: ['class'],
  span: ['class', 'tabindex'],
  details: ['class', 'dir'],
  div: ['class', 'tabindex', 'role', 'aria-label', 'dir'],
  th: ['class'],
  td: ['class'],
}
const SITE = 'https://forum.test'

const url = fc.oneof(
  fc.constantFrom(
    ...['javascript:a()', ' JaVa\tScript:a', 'java&#115;cript:a', 'data:text/html,a', 'vbscript:a'],
    ...[
      '//b.test',
      '/\\b.test',
      '/\t/b.test',
      '/a"onclick="b',
      'https://a.test/<b>',
      'mailto:a@b.test',
    ],
  ),
  fc.string(),
)
const syntax = fc.constantFrom(
  ...'* ** _ ~~ || | ` [ ] ( ) ![ < > " \' \\ & &lt; &#xFDD0; \uFDD0\uE000 \uFDD1 \0 😀 é www.a.test @a.test'.split(
    ' ',
  ),
  ...[
    '\n',
    '\n\n',
    ' ',
    '\n> ',
    '\n- ',
    '\n1. ',
    '\n# ',
    '\n```html\n',
    '\n```',
    '\n::: spoiler ',
    '\n:::\n',
  ],
  ...['\na|b\n:-|-:\n', '<script>a()</script>', '<img src=a onerror=b>', '<!--', '</p>', '[r]'],
)
const link = fc
  .tuple(
    fc.constantFrom('[a](U)', '![a](U)', '<U>', '[a](<U> "U")', '\n\n[r]: U\n', '[<U>](/a)'),
    url,
  )
  .map(([form, target]) => form.replaceAll('U', () => target))
const text = fc
  .array(fc.oneof({ arbitrary: syntax, weight: 4 }, link, fc.string({ unit: 'binary' })), {
    size: 'medium',
  })
  .map((pieces) => pieces.join(''))
const facet = fc
  .tuple(fc.nat(80), fc.nat(8), fc.constantFrom('link', 'mention', 'tag'), url)
  .map(([byteStart, length, kind, value]) => ({
    index: { byteStart, byteEnd: byteStart + length },
    features: [
      { $type: `app.bsky.richtext.facet#${kind}`, uri: value, tag: value, did: `did:a:${value}` },
    ],
  }))

function faultsIn(node) {
  if (node.nodeName === '#text') return /[\uFDD0\uFDD1]/.test(node.value) ? ['a facet mark'] : []
  const attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]))
  const allowed = ALLOWED[node.nodeName]
  if (!allowed) return [node.nodeName]
  const faults = Object.keys(attributes).filter((name) => !allowed.includes(name))
  if (node.nodeName === 'a') {
    const { href, rel } = attributes
    const isLocal = href.startsWith('/') && URL.parse(href, SITE)?.origin === SITE
    const isExternal = /^(https?|mailto):/i.test(href) && rel === 'nofollow ugc noopener'
    if (!isLocal && !isExternal) faults.push(href)
  }
  return [...faults, ...node.childNodes.flatMap(faultsIn)]
}

test('no text or facet yields markup outside the allowed set, or a script URL', () => {
  const facets = fc.array(fc.oneof({ arbitrary: facet, weight: 5 }, fc.jsonValue()))
  const property = fc.property(text, facets, (source, given) => {
    const html = renderMarkdown(source, { facets: given })
    expect(parseFragment(html).childNodes.flatMap(faultsIn)).toEqual([])
    // Every element is closed, so a post cannot swallow the rest of the page.
    expect(parseFragment(`${html}<footer></footer>`).childNodes.at(-1).nodeName).toBe('footer')
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
