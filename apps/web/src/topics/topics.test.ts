import { postHref } from '@atbb/forum/posts'
import { describe, expect, test } from 'vitest'
import { OfflineSite } from '../testing/offline-site.ts'

const site = new OfflineSite()
const alice = site.addMember('alice')
const bob = site.addMember('bob')
const mod = site.addMember('mod', 'moderator')

const locationOf = async (path, as) => (await site.get(path, { as })).headers.get('location')

test('a wrong slug and a permalink lead to the readable address, in any script', async () => {
  const topic = site.topic(alice, 'Café 中文')
  const href = site.hrefOf(topic)
  expect((await site.get(href)).status).toBe(200)
  expect(await locationOf(`/t/old/${href.split('/')[3]}?page=2`)).toBe(`${href}?page=2`)
  expect(await locationOf(postHref(topic.uri))).toBe(href)
})

test('a permalink lands on its reply among 10,000, threaded or flat', async () => {
  const topic = site.topic(alice, 'Long')
  const replies = site.inOneBatch(() =>
    Array.from({ length: 10_000 }, (_, index) => site.reply(bob, topic, topic, `Number ${index}.`)),
  )
  const permalink = postHref(replies[4321].uri)
  expect(await site.text(permalink)).toMatch(/class="reply focus"[^>]*autofocus>.*Number 4321\./s)
  await site.post('/settings', { view: 'flat' }, { as: bob })
  const location = await locationOf(permalink, bob)
  expect(location).toContain('?page=217#p-')
  expect(await site.text(location, bob)).toContain('Number 4321.')
})

describe('what does not show', () => {
  test.each([
    ['deleted', 410, (topic) => site.delete(topic)],
    ['withdrew', 410, (topic) => site.act('withdraw', topic, { createdBy: alice })],
    ['hid', 404, (topic) => site.act('hide', topic)],
  ])('leaves a tombstone that says "%s", and nothing else', async (verb, status, remove) => {
    const topic = site.topic(alice, 'Secret title', { text: 'Secret text' })
    const reply = site.reply(bob, topic, topic, 'Secret reply')
    const href = `/t/-/${site.hrefOf(topic).split('/')[3]}`
    remove(topic)
    const response = await site.get(href)
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringContaining(verb),
    ])
    const places = [postHref(topic.uri), postHref(reply.uri), `${href}/feed.atom`, '/feed.atom']
    for (const path of [href, ...places, '/sitemap-1.xml', '/', '/latest', '/u/bob.test'])
      expect(await site.text(path)).not.toMatch(/secret/i)
  })

  test('is explained to its author and to moderators alone', async () => {
    const topic = site.topic(bob, 'Heated')
    site.act('hide', site.reply(alice, topic, topic, 'Rude words'), { reason: 'Be kind' })
    for (const reader of [alice, mod])
      expect(await site.text(site.hrefOf(topic), reader)).toMatch(
        /A moderator hid it.*Be kind.*Rude words/s,
      )
    expect(await site.text(site.hrefOf(topic), bob)).not.toContain('Rude words')
  })
})

test('a self-label keeps the content behind a warning, and out of previews and feeds', async () => {
  const labels = { $type: 'com.atproto.label.defs#selfLabels', values: [{ val: 'graphic-media' }] }
  const href = site.hrefOf(site.topic(alice, 'Accident', { text: 'Gruesome', labels }))
  const page = await site.text(href)
  expect(page.match(/Gruesome/g)).toHaveLength(1)
  expect(page).toMatch(/<details class="content-warning">.*graphic media.*Gruesome/s)
  expect(await site.text('/feed.atom')).not.toContain('Gruesome')
})

test('an imported post credits its author, and answers at its old addresses', async () => {
  const from = (path) => ({
    origin: { author: 'Ada', url: `https://old.example${path}`, license: 'CC BY-SA 4.0' },
  })
  const question = site.topic(site.forum.did, 'Asked', from('/questions/12'))
  const thread = site.topic(site.forum.did, 'Discussed', from('/t/some-slug/12'))
  const answer = site.reply(site.forum.did, question, question, 'So.', from('/a/13'))
  const third = site.reply(site.forum.did, thread, thread, 'Third.', from('/t/some-slug/12/3'))
  site.topic(alice, 'Pretender', from('/questions/99'))
  expect(await site.text(site.hrefOf(question))).toMatch(
    /<bdi>Ada<.*old.example\/questions\/12.*CC BY-SA 4.0/s,
  )
  const expected = {
    '/questions/12/its-slug': site.hrefOf(question),
    '/q/12': site.hrefOf(question),
    '/q/12/345': site.hrefOf(question),
    '/questions/12/its-slug/13': postHref(answer.uri),
    '/a/13': postHref(answer.uri),
    '/t/12': site.hrefOf(thread),
    '/t/renamed/12': site.hrefOf(thread),
    '/t/some-slug/12/9': site.hrefOf(thread),
    '/t/some-slug/12/3': postHref(third.uri),
    '/t/12/3': postHref(third.uri),
    '/questions/99': null,
  }
  for (const [path, location] of Object.entries(expected))
    expect(await locationOf(path), path).toBe(location)
})

test('crawlers find a topic by sitemap and feed, and read what it is', async () => {
  const topic = site.topic(alice, 'Findable', { text: 'Plain **words**.', tags: ['seo'] })
  site.reply(bob, topic, topic, 'An answer')
  const url = site.forum.publicUrl + site.hrefOf(topic)
  expect(await site.text('/robots.txt')).toContain('/sitemap.xml')
  expect(await site.text('/sitemap.xml')).toContain('/sitemap-1.xml')
  for (const path of [
    '/sitemap-1.xml',
    '/feed.atom',
    '/b/general/feed.atom',
    '/tags/seo/feed.atom',
  ])
    expect(await site.text(path)).toContain(url)
  expect(await site.text(`${site.hrefOf(topic)}/feed.atom`)).toMatch(/An answer.*Plain/s)
  const page = await site.text(`${site.hrefOf(topic)}?sort=new`)
  expect(page).toContain(`<link rel="canonical" href="${url}">`)
  expect(page).toContain('og:description" content="Plain words."')
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(page)[1])).toMatchObject({
    '@type': 'DiscussionForumPosting',
    headline: 'Findable',
    commentCount: 1,
  })
})
