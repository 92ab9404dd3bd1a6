import { postHref } from '@atbb/forum/posts'
import { afterAll, afterEach, expect, test } from 'vitest'
import { accessibilityFaults, startOfflineSite } from './support/site.ts'

const site = await startOfflineSite()
const world = site.offline
const alice = world.addMember('alice')
const bob = world.addMember('bob')
const mod = world.addMember('mod', 'moderator')

const RICH_TEXT = [
  '# A heading\n\n> A quotation, a [link](https://example.com) and ||a spoiler||',
  '| One | Two |\n| - | -: |\n| a | 1 |',
  `\`\`\`js\nconst text = '${'long '.repeat(40)}' // A comment\nlater(1)\n\`\`\``,
  `مرحبا بالعالم\n\n${'Unbroken'.repeat(30)}`,
].join('\n\n')

const rich = world.topic(bob, `Rich ${'Unbroken'.repeat(12)}`, {
  text: RICH_TEXT,
  tags: ['markup'],
  url: 'https://example.com/a',
})
const chain = [rich]
for (let depth = 1; depth <= 8; depth++)
  chain.push(world.reply(depth % 2 ? alice : bob, rich, chain.at(-1), `Depth ${depth}`))
world.delete(chain[3])
world.act('solve', chain[1])
world.act('pin', rich)
world.act('hide', world.reply(alice, rich, rich, 'Out of sight'), { reason: 'Off topic' })

const long = world.topic(bob, 'A long one')
const replies = Array.from({ length: 45 }, (_, index) =>
  world.reply(bob, long, long, `Reply ${index + 1}`),
)
world.vote(alice, replies[6])
world.act('lock', world.topic(bob, 'موضوع بلا ردود'))
const gone = world.topic(bob, 'Gone')
world.delete(gone)

const link = (page, name) => page.getByRole('link', { name, exact: true }).first()
const button = (page, name) => page.getByRole('button', { name, exact: true }).first()
const texts = (page) => page.locator('.reply .prose').allInnerTexts()

async function follow(page, control) {
  await Promise.all([page.waitForEvent('load'), control.click()])
}

afterEach(() => expect(site.problems.splice(0)).toEqual([]))
afterAll(() => site.close())

test('without script, a guest browses, folds replies and follows a deep thread', async () => {
  const page = await site.newPage({ javaScriptEnabled: false })
  await page.goto('/')
  await follow(page, link(page, 'general'))
  expect(await page.locator('.topic-row').first().innerText()).toMatch(/Rich.*Pinned.*Solved/s)
  await follow(page, link(page, 'Unanswered'))
  expect(await page.locator('.topic-row').allInnerTexts()).toEqual([
    expect.stringContaining('Locked'),
  ])
  await follow(page, link(page, 'markup'))
  await follow(page, page.locator('.topic-row .title'))

  const fold = page.getByLabel('Reply by alice.test').first()
  await fold.press('Enter')
  expect(await page.getByText('Depth 2').isVisible()).toBe(false)
  await fold.press('Enter')
  expect(await page.getByText('Depth 7').count()).toBe(0)
  await follow(page, link(page, 'Continue this thread'))
  expect(await texts(page)).toEqual(['Depth 4', 'Depth 5', 'Depth 6', 'Depth 7', 'Depth 8'])
})

test('a permalink scrolls to its reply, on the first page or beyond it', async () => {
  const page = await site.newPage({
    javaScriptEnabled: false,
    viewport: { width: 800, height: 300 },
  })
  for (const number of [40, 2]) {
    await page.goto(postHref(replies[number - 1].uri))
    const top = async () =>
      (await page.getByText(`Reply ${number}`, { exact: true }).boundingBox()).y
    await expect.poll(top).toBeLessThan(300)
    expect(await top()).toBeGreaterThan(0)
  }
})

test("a member's order, view and theme are remembered", async () => {
  const page = await site.pageAs({ did: mod }, { javaScriptEnabled: false })
  await page.goto(postHref(long.uri))
  await page.locator('#replies > header summary').click()
  await follow(page, button(page, 'Top'))
  expect((await texts(page))[0]).toBe('Reply 7')
  await follow(page, link(page, 'More replies'))
  expect(await texts(page)).not.toContain('Reply 7')
  await follow(page, button(page, 'Flat'))
  await page.goto(postHref(long.uri))
  await follow(page, link(page, '3'))
  expect(await texts(page)).toEqual([41, 42, 43, 44, 45].map((number) => `Reply ${number}`))
  await page.goto('/settings')
  await page.getByLabel('Theme').selectOption('dark')
  await follow(page, button(page, 'Save'))
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark')
})

test('a member jumps to the first unread reply, bookmarks it, and catches up', async () => {
  const page = await site.pageAs({ did: alice })
  await page.goto(postHref(long.uri))
  await page.goto('/unread')
  expect(await link(page, 'A long one').count()).toBe(0)
  for (const text of ['Fresh', 'Fresher']) world.reply(bob, long, long, text)
  await page.reload()
  await follow(page, link(page, 'New replies'))
  const target = page.locator('.reply:target')
  expect(await target.innerText()).toMatch(/New\s+Fresh\s/)
  await button(target, 'Bookmark').click()
  await target.getByRole('button', { name: 'Bookmark', pressed: true }).waitFor()
  await page.goto('/bookmarks')
  expect(await page.locator('.excerpt').innerText()).toMatch(/A long one\s+Fresh/)
  await page.goto('/unread')
  await follow(page, button(page, 'Mark all as read'))
  expect(await page.locator('main').innerText()).toContain('You are all caught up')
})

const FOR_GUESTS = [
  '/',
  '/top',
  '/tags',
  '/about',
  '/login',
  '/nowhere',
  postHref(gone.uri),
  '/u/bob.test?show=replies',
  `${postHref(chain[6].uri)}?thread=1`,
]
const FOR_MEMBERS = [
  '/b/general',
  '/compose',
  '/settings',
  '/unread',
  '/bookmarks',
  '/notifications',
  '/watching',
  postHref(rich.uri),
  `${postHref(chain[2].uri)}/reply`,
  `${postHref(chain[1].uri)}/delete`,
]

test.each([
  ['a guest', 1280, undefined, FOR_GUESTS],
  ['a member', 320, alice, FOR_MEMBERS],
  ['a moderator', 320, mod, ['/latest', postHref(replies[44].uri)]],
])('for %s at %i px, axe finds no fault and nothing overflows', async (_, width, did, paths) => {
  const settings = { viewport: { width, height: 800 } }
  const page = await (did ? site.pageAs({ did }, settings) : site.newPage(settings))
  const faults = []
  for (const path of paths) {
    await page.goto(path)
    faults.push(...(await accessibilityFaults(page)))
    if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
      faults.push(`${path} overflows`)
  }
  expect(faults).toEqual([])
})
