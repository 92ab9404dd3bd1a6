import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openDiscourse } from '../index.ts'
import { discardingWriter } from '../testing/discarding-writer.ts'
import { folderOf, recordsOf } from '../testing/samples.ts'
import { cookedToMarkdown } from './cooked.ts'

const post = (topic, number, fields) => ({
  id: topic * 100 + number,
  post_number: number,
  post_type: 1,
  username: 'ada',
  avatar_template: '/user_avatar/talk.example/ada/{size}/1.png',
  created_at: new Date(Date.UTC(2020, 0, topic, 0, number)).toISOString(),
  cooked: `<p>Sample ${number}</p>`,
  ...fields,
})
const topic = (id, posts, fields) => ({
  id,
  title: `Topic ${id}`,
  slug: `topic-${id}`,
  category_id: 5,
  post_stream: { posts, stream: posts.map(({ id }) => id) },
  ...fields,
})
const SITE = {
  categories: [
    { id: 4, name: 'Help' },
    { id: 5, name: 'Builds', parent_category_id: 4 },
    { id: 6, name: 'Staff', read_restricted: true },
  ],
}
const jsonFolder = (...pages) =>
  folderOf(Object.fromEntries(pages.map((page, index) => [`${index}.JSON`, JSON.stringify(page)])))

test('a folder keeps structure, likes and moderation, and leaves out what is not public', async () => {
  const quoting = `<aside class="quote" data-topic="1" data-post="2"><div class="title"><img class="avatar" src="/a.png"> ada:</div><blockquote><p>Sample</p></blockquote></aside><p>Yes</p>`
  const posts = [
    post(1, 1),
    post(1, 2, { accepted_answer: true, actions_summary: [{ id: 2, count: 3 }] }),
    post(1, 3, { reply_to_post_number: 2, cooked: quoting }),
    post(1, 4, { post_type: 4 }),
    post(1, 5, { hidden: true }),
    post(1, 6, { reply_to_post_number: 5 }),
  ]
  const source = await openDiscourse(
    jsonFolder(
      { id: 1, post_stream: { posts: posts.slice(3) } },
      topic(1, posts.slice(0, 3), { closed: true, pinned_at: '2020-02-01T00:00:00Z', tags: ['a'] }),
      topic(2, [post(2, 1)], { archetype: 'private_message' }),
      topic(3, [post(3, 1)], { category_id: 6 }),
      SITE,
    ),
  )
  expect(source.counts).toEqual({ boards: 1, topics: 1, replies: 3, skipped: 4 })
  const written = await recordsOf(source)
  const [first, answer, quoter, last] = written.post
  expect(written.board[0].record).toMatchObject({ name: 'Help: Builds', slug: 'help-builds' })
  expect(first.record).toMatchObject({
    tags: ['a'],
    origin: { url: 'https://talk.example/t/topic-1/1' },
  })
  expect(answer.record.origin).toMatchObject({ author: 'ada', score: 3 })
  expect(quoter.record).toMatchObject({
    text: `> **[ada](/p/${discardingWriter.did}/${answer.rkey})**:\n>\n> Sample\n\nYes`,
    reply: { parent: { cid: answer.cid } },
  })
  expect(last.record.reply.parent.cid).toBe(first.cid)
  const actions = Object.fromEntries(written.modAction.map((one) => [one.record.action, one]))
  expect(Object.keys(actions).sort()).toEqual(['lock', 'pin', 'solve'])
  expect(actions.lock.rkey > last.rkey).toBe(true)
})

test('missing posts are reported', async () => {
  const partial = topic(1, [], { post_stream: { posts: [post(1, 1)], stream: [101, 102] } })
  const source = await openDiscourse(jsonFolder(partial, SITE))
  source.close()
  expect(source.warnings).toEqual([expect.stringContaining('the export lacks: 1')])
})

test.each([
  ['{\n"id": 1,\n"title": oops\n}', 'a.json, line 3: broken JSON'],
  ['{\n"id": 1,', 'a.json, line 2: broken JSON that ends early'],
  [JSON.stringify(topic(1, [post(1, 1, { created_at: 'May' })])), 'post_stream.posts.0.created_at'],
  ['{}', 'holds no Discourse topic'],
])('a broken file is named (%#)', async (content, message) => {
  await expect(openDiscourse(folderOf({ 'a.json': content }))).rejects.toThrow(message)
})

test.each([
  ['<p>Hi <img class="emoji" title=":wink:" src="/w.png"></p>', 'Hi 😉'],
  ['<pre><code class="lang-auto">a *b</code></pre>', '```\na *b\n```'],
  [
    '<div class="lazyYT" data-youtube-id="x"></div>',
    '[Video](<https://www.youtube.com/watch?v=x>)',
  ],
  [
    '<aside class="onebox"><a href="https://a.test">a.test</a><h3>A</h3><p>Blurb</p></aside>',
    '[A](<https://a.test>)',
  ],
  [
    '<a class="lightbox" href="/big"><img src="/small" alt="a"><div class="meta">9 KB</div></a>',
    '[![a](/small)](/big)',
  ],
])('%s', (cooked, markdown) => expect(cookedToMarkdown(cooked)).toBe(markdown))

describe('a running site', () => {
  const long = Array.from({ length: 45 }, (_, index) => post(1, index + 1))
  const topics = [topic(1, long), topic(2, [post(2, 1)])]

  function answer({ pathname, searchParams }) {
    if (pathname === '/site.json') return SITE
    if (pathname === '/latest.json') {
      const page = Number(searchParams.get('page'))
      return {
        topic_list: { topics: [{ id: page + 1 }], more_topics_url: page < 2 ? '/latest' : null },
      }
    }
    const found = topics.find(({ id }) => id === Number.parseInt(pathname.slice(3), 10))
    if (!found) return undefined
    const { posts, stream } = found.post_stream
    const wanted = searchParams.getAll('post_ids[]').map(Number)
    return wanted.length > 0
      ? { id: found.id, post_stream: { posts: posts.filter(({ id }) => wanted.includes(id)) } }
      : { ...found, post_stream: { posts: posts.slice(0, 20), stream } }
  }

  async function serve(refusals) {
    const requests = []
    const server = createServer((request, response) => {
      const url = new URL(request.url, 'http://127.0.0.1')
      requests.push(url.pathname)
      const body = answer(url)
      const status = refusals[url.pathname]?.shift() ?? (body ? 200 : 404)
      response.writeHead(status, { 'retry-after': '1' }).end(JSON.stringify(body))
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => void server.close())
    return { url: `http://127.0.0.1:${server.address().port}`, requests }
  }

  test('is read page by page through a rate limit, with the keys of its folder', async () => {
    const { url } = await serve({ '/t/1/posts.json': [429] })
    const waits = []
    const onWait = (ms) => waits.push(ms)
    const source = await openDiscourse(`${url}/latest`, { fetch, intervalMs: 0, onWait })
    expect(source.counts).toEqual({ boards: 1, topics: 2, replies: 44, skipped: 1 })
    expect(waits).toEqual([1000])
    const keysOf = async (one) => (await recordsOf(one)).post.map(({ rkey }) => rkey)
    expect(await keysOf(source)).toEqual(await keysOf(await openDiscourse(jsonFolder(...topics))))
  })

  test('is resumed from the cache', async () => {
    const { url, requests } = await serve({ '/t/2.json': [400] })
    const options = { fetch, intervalMs: 0, cacheDir: folderOf({}) }
    await expect(openDiscourse(url, options)).rejects.toThrow('/t/2.json answered with status 400')
    const source = await openDiscourse(url, options)
    source.close()
    expect(source.counts.replies).toBe(44)
    expect(requests.filter((path) => path === '/t/1.json')).toHaveLength(1)
  })

  test('that guests cannot read is explained', async () => {
    const { url } = await serve({ '/latest.json': [403] })
    await expect(openDiscourse(url, { fetch, intervalMs: 0 })).rejects.toThrow('is not public')
  })
})

test.skipIf(!process.env.ATBB_TEST_DATA)('real files import whole', async () => {
  const source = await openDiscourse(join(process.env.ATBB_TEST_DATA, 'discourse-urho3d'))
  expect(source.counts).toMatchObject({ topics: 51, replies: 327, skipped: 2 })
  expect((await recordsOf(source)).post).toHaveLength(378)
})
