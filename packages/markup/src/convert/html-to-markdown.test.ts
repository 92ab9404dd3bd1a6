import fc from 'fast-check'
import { expect, test } from 'vitest'
import { htmlToMarkdown, plainText } from '../index.ts'

test.each([
  ['<h2>A</h2><p><b>b</b> <i>c</i> <del>d</del><br>e</p>', '## A\n\n**b** *c* ~~d~~\ne'],
  ['<ol start="3"><li>a<ul><li>b</li></ul></li><li>c</li></ol>', '3. a\n   - b\n4. c'],
  ['<pre><code class="lang-js">a &lt; b\n```</code></pre>', '````js\na < b\n```\n````'],
  [
    '<a href="../b c">a</a> <img src="/i.png" alt="i">',
    '[a](https://a.test/b%20c) ![i](https://a.test/i.png)',
  ],
  ['<a href="javascript:a()">a</a><script>b()</script>', 'a'],
  [
    '<table><tr><th></th><th align="right">a|b</th></tr><tr><td>1</td><td>2</td></tr></table>',
    '|  | a\\|b |\n| --- | --: |\n| 1 | 2 |',
  ],
  ['<details><summary>End</summary><p>a</p></details>', '::: spoiler End\na\n:::'],
  ['CO<sub>2</sub>, 1<sup>st</sup>, snake_case', 'CO₂, 1st, snake_case'],
  ['<iframe src="https://b.test/v"></iframe>', '<https://b.test/v>'],
])('%s', (html, markdown) => {
  expect(htmlToMarkdown(html, { baseUrl: 'https://a.test/t/1' })).toBe(markdown)
})

test('text that looks like Markdown stays text', () => {
  const piece = fc.constantFrom(
    ...'* _ ` [ ] ( ) || ~~ # > - + 1. \\ &amp; ::: = a spoiler'.split(' '),
    ' ',
  )
  const property = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join('').replace(/ +/g, ' ').trim()
    expect(plainText(htmlToMarkdown(`<p>${text.replaceAll('&', '&amp;')}</p>`))).toBe(text)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
