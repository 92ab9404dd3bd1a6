import { brotliDecompressSync } from 'node:zlib'
import { createSignIn } from '@atbb/forum/members'
import { postHref } from '@atbb/forum/posts'
import { Random } from '@atbb/forum/testing'
import { describe, expect, test } from 'vitest'
import { OfflineSite } from '../testing/offline-site.ts'
import { localPath } from './request.ts'

const site = new OfflineSite()
const alice = site.addMember('alice')

test("a guest's page is the same for everyone, sets no cookie, and allows nothing inline", async () => {
  const href = site.hrefOf(site.topic(alice, 'Hello'))
  const response = await site.get(href)
  site.clock += 3_600_000
  expect(await response.text()).toBe(await site.text(href))
  expect(response.headers.has('set-cookie')).toBe(false)
  expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*unsafe)/)
})

describe('a topic page weighs under 45 KB gzipped, with its stylesheet and script', () => {
  const random = new Random(1)
  const word = () =>
    Array.from({ length: 2 + random.int(7) }, () =>
      random.pick([...'eeettaaooiinnsshrdlcumwfgypb']),
    ).join('')
  const vocabulary = Array.from({ length: 1500 }, word)
  const prose = (words) => Array.from({ length: words }, () => random.pick(vocabulary)).join(' ')
  const members = Array.from({ length: 20 }, (_, index) => site.addMember(`member${index}`))

  function discussion(topWords, nestedWords) {
    const topic = site.topic(alice, prose(8), { text: prose(300) })
    const tops = members.map((member) => {
      const reply = site.reply(member, topic, topic, prose(topWords))
      for (let n = 0; n < 4; n++) site.reply(random.pick(members), topic, reply, prose(nestedWords))
      return reply
    })
    return { href: site.hrefOf(topic), tops }
  }

  async function weigh(href) {
    const page = await site.text(href)
    const loaded = [...page.matchAll(/(?:stylesheet" href|icon" href|src)="([^"]+)"/g)].map(
      ([, url]) => url,
    )
    expect(loaded.map((url) => url.split('/')[1])).toEqual(['assets', 'assets', 'assets'])
    let weight = 0
    for (const path of [href, ...loaded]) {
      const response = await site.get(path, { headers: { 'accept-encoding': 'gzip' } })
      weight += (await response.arrayBuffer()).byteLength
    }
    expect(weight).toBeLessThan(45_000)
    return page
  }

  test('when it is full', async () => {
    expect((await weigh(discussion(80, 30).href)).match(/<article/g)).toHaveLength(81)
  })

  test('when long replies lie below short ones', async () => {
    expect(await weigh(discussion(30, 600).href)).toContain('Continue this thread')
  })

  test('when all are long, and its pages then hold each top-level reply once', async () => {
    const { href, tops } = discussion(1200, 600)
    const pages = []
    for (let next = href; next; ) {
      pages.push(await weigh(next))
      next = /href="([^"#]+cursor=[^"#]+)#replies"/.exec(pages.at(-1))?.[1].replaceAll('&amp;', '&')
    }
    expect(pages.length).toBeGreaterThan(1)
    for (const { uri } of tops)
      expect(pages.filter((page) => page.includes(`href="${postHref(uri)}"`))).toHaveLength(1)
  })
})

test('the stylesheet is kept for ever under an address that follows the accent', async () => {
  const address = async () => /stylesheet" href="([^"]+)/.exec(await site.text('/'))[1]
  const before = await address()
  site.edit(site.ref, { accent: '#1040a0' })
  const response = await site.get(await address(), { headers: { 'accept-encoding': 'gzip, br' } })
  expect(response.headers.get('cache-control')).toContain('immutable')
  expect(String(brotliDecompressSync(await response.arrayBuffer()))).toContain(
    'light-dark(#1040a0,',
  )
  expect((await site.get(before)).headers.get('cache-control')).toBe('no-store')
})

describe('a form', () => {
  test.each(['https://elsewhere.example', 'null', ''])(
    'from the origin "%s" does nothing',
    async (origin) => {
      const response = await site.post(
        '/settings',
        { theme: 'dark' },
        { as: alice, headers: { origin } },
      )
      expect(response.status).toBe(403)
      expect(await site.text('/', alice)).toContain('data-theme="auto"')
    },
  )

  test('that is too large is refused, with the limit', async () => {
    const response = await site.post('/compose', { text: 'a'.repeat(2.1 * 2 ** 20) }, { as: alice })
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('2 MB')])
  })

  test('that is refused comes back with its words and the reason', async () => {
    const fields = { title: ' ', board: 'general', text: 'Hard-won <words>' }
    const page = await (await site.post('/compose', fields, { as: alice })).text()
    expect(page).toMatch(/The title is required.*Hard-won &lt;words&gt;/s)
  })

  test('that answers a post which has since gone keeps its words too', async () => {
    const response = await site.post(
      `/p/${alice}/3kabcdefghijk/reply`,
      { text: 'Too late' },
      { as: alice },
    )
    expect([response.status, await response.text()]).toEqual([
      404,
      expect.stringContaining('Too late'),
    ])
  })
})

test('a guest is sent to sign in, and then only back to this site', async () => {
  expect((await site.get('/bookmarks')).headers.get('location')).toBe('/login?next=%2Fbookmarks')
  const away = [
    '//a.example',
    '/\\a.example',
    '/\t/a.example',
    '/.//a.example',
    'https://a.example',
  ]
  expect(away.map((path) => localPath(path))).toEqual(away.map(() => '/'))
})

test('a callback that this browser did not ask for signs nobody in', async () => {
  const response = await site.get('/oauth/callback?state=a&code=b')
  expect([response.status, response.headers.has('set-cookie')]).toEqual([400, false])
})

test('under https, cookies are secure and the client publishes its metadata', async () => {
  const secure = new OfflineSite({ publicUrl: 'https://forum.example.com' })
  const cookie = `atbb=${createSignIn(secure.forum, secure.addMember('bob'))}`
  const saved = await secure.post('/settings', {}, { headers: { cookie } })
  expect(saved.headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Lax/)
  const metadata = await (await secure.get('/oauth-client-metadata.json')).json()
  expect(metadata.token_endpoint_auth_method).toBe('private_key_jwt')
})

test.each([
  ['/nowhere', 404],
  ['/b/nowhere', 404],
  ['/u/nobody.test', 404],
  ['/p/no/post', 404],
  ['/t/no/topic/feed.atom', 404],
  ['/sitemap-9.xml', 404],
  ['/latest?cursor=garbage', 400],
  ['/tags/%E0%A4%A', 200],
  ['/latest/', 301],
])('%s answers %i', async (path, status) => {
  expect((await site.get(path)).status).toBe(status)
})
