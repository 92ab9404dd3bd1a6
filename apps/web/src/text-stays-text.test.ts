import { COLLECTIONS } from '@atbb/forum'
import { findTopic, postHref } from '@atbb/forum/posts'
import fc from 'fast-check'
import { parse } from 'parse5'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { OfflineSite } from './testing/offline-site.ts'

// Whatever escapes as markup leaves an element or an attribute with "leak" in its name.
const PIECES = [
  ...[
    '<leak>',
    '"><leak>',
    "' leak='",
    '" leak="',
    '</script><leak>',
    '</textarea><leak>',
    '</title><leak>',
  ],
  ...['javascript:leak', '[a](javascript:leak)', '![a](data:text/html,leak)', '<javascript:leak>'],
  ...['![a](https://far.example/a.png)', '[a](https://a.example "\\" leak=\\"")', '```" leak="\n'],
  ...[
    ']]>',
    '<!--',
    '&',
    '&#0;',
    '\u0001',
    '\uffff',
    '\u202e',
    '%',
    '/',
    '..',
    '?',
    '#',
    '\n',
    ' ',
    '||',
    'é',
  ],
]
const awkward = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map((pieces) => `a${pieces.join('')}`.slice(0, 60))
const link = awkward.chain((text) =>
  fc.constantFrom('javascript:leak', `https://a.example/${encodeURI(text)}"leak="`),
)

function faultsIn(node, faults = []) {
  if (node.nodeName.includes('leak')) faults.push(node.nodeName)
  for (const { name, value } of node.attrs ?? []) {
    if (/leak|^on|^style$/.test(name)) faults.push(name)
    const url = /^(href|src|action)$/.test(name) && URL.parse(value, 'https://site.example')
    if (url && !/^(https?|mailto):$/.test(url.protocol)) faults.push(value)
    if (url && name === 'src' && url.host !== 'site.example') faults.push(value)
  }
  if (node.nodeName === 'script' && node.childNodes.length > 0) JSON.parse(node.childNodes[0].value)
  for (const child of node.childNodes ?? []) faultsIn(child, faults)
  return faults
}

test('no title, text, tag, name or facet yields markup, a script URL or a broken feed', async () => {
  const words = fc.record({ title: awkward, text: awkward, tag: awkward, name: awkward, link })
  const holds = fc.asyncProperty(words, async ({ title, text, tag, name, link }) => {
    const site = new OfflineSite()
    const { did, db } = site.forum
    const alice = site.addMember('alice')
    db.sqlite.prepare('update account set displayName = ? where did = ?').run(name, alice)
    site.edit(site.ref, { name, description: title, rules: text })
    site.write(
      did,
      COLLECTIONS.board,
      { name, description: text, slug: 'general', category: { category: site.category } },
      'general',
    )
    const facets = [
      {
        index: { byteStart: 0, byteEnd: 1 },
        features: [{ $type: 'app.bsky.richtext.facet#link', uri: link }],
      },
    ]
    const topic = site.topic(alice, title, { text, facets, tags: [tag], url: link })
    const labels = { $type: 'com.atproto.label.defs#selfLabels', values: [{ val: tag }] }
    const origin = { author: name, authorUrl: link, url: link, license: tag }
    site.reply(did, topic, site.reply(alice, topic, topic, text, { labels }), text, { origin })

    const { href, tags, replyCount } = findTopic(site.forum, topic.uri)
    expect(replyCount).toBe(2)
    const tagged = `/tags/${encodeURIComponent(tags[0])}`
    const pages = [
      '/',
      '/latest',
      '/b/general',
      '/tags',
      tagged,
      '/about',
      href,
      `${href}?page=1`,
      '/u/alice.test?show=replies',
    ]
    const visits = [
      ...pages.map((path) => [path]),
      [href, alice],
      [`${postHref(topic.uri)}/edit`, alice],
    ]
    for (const [path, as] of visits) {
      const response = await site.get(path, { as })
      expect([response.status, ...faultsIn(parse(await response.text()))], path).toEqual([200])
    }
    for (const path of [
      '/feed.atom',
      `${tagged}/feed.atom`,
      `${href}/feed.atom`,
      '/sitemap-1.xml',
    ]) {
      const names = []
      const parser = new SaxesParser({ xmlns: true })
      parser.on('opentag', (tag) => names.push(tag.name, ...Object.keys(tag.attributes)))
      parser.write(await site.text(path)).close()
      expect(names.join(), path).toMatch(/^(?!.*leak).*,(entry|url),/)
    }
    db.close()
  })
  await fc.assert(holds, { seed: 1, numRuns: 30 })
})
