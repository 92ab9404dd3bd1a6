import { createRequire } from 'node:module'
import { fetchBlob } from '@atbb/atproto'
import { endSignIn } from '@atbb/forum/members'
import { createTopic, findTopic } from '@atbb/forum/posts'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { approveAtPds, denyAtPds } from './support/browser.ts'
import { accessibilityFaults, startSite } from './support/site.ts'

const sharp = createRequire(new URL('../packages/forum/', import.meta.url))('sharp')

const site = await startSite()
const alice = await site.addAccount('alice')
const bob = await site.addMember('bob')
const page = await site.newPage()

async function recordsOf(account, collection) {
  return (await Array.fromAsync(account.writer.listRecords(`space.atbb.${collection}`))).map(
    ({ value }) => value,
  )
}

async function postsSaying(text) {
  return (await recordsOf(alice, 'post')).filter((post) => post.text.includes(text))
}

async function bobsTopic(title) {
  const { uri } = await createTopic(site.forum, bob.actor(), {
    board: 'general',
    title,
    text: 'Words by Bob.',
  })
  return findTopic(site.forum, uri)
}

async function photo(background) {
  const buffer = await sharp({ create: { width: 60, height: 40, channels: 3, background } })
    .withExif({ IFD0: { Copyright: 'Where I live' } })
    .jpeg()
    .toBuffer()
  return { name: 'photo.jpg', mimeType: 'image/jpeg', buffer }
}

const press = (scope, name) => scope.getByRole('button', { name, exact: true }).first().click()

/** Presses a button that sends its form, and waits for the page that answers. */
async function send(on, name, scope = on) {
  await Promise.all([on.waitForEvent('load'), press(scope, name)])
}

afterEach(() => expect(site.problems.splice(0)).toEqual([]))
afterAll(() => site.close())

test('a visitor signs in at their PDS, joins, and comes back to where they were', async () => {
  const topic = await bobsTopic('Hello')
  await page.goto(site.url.replace('127.0.0.1', 'localhost') + topic.href)
  await page.getByRole('link', { name: 'Sign in to reply' }).click()
  await page.waitForURL(`${site.url}/login?*`)
  await page.getByLabel('Your handle').fill('nobody.test')
  await send(page, 'Continue')
  expect(await page.getByRole('alert').textContent()).toContain('nobody.test')
  await page.getByLabel('Your handle').fill(alice.handle)
  await press(page, 'Continue')
  await denyAtPds(page, alice)
  expect(await page.getByRole('alert').textContent()).toContain('cancelled')

  await page.getByLabel('Your handle').fill(' @Alice.test ')
  await send(page, 'Continue')
  await approveAtPds(page, alice)
  await send(page, 'Join the forum')
  expect(page.url()).toBe(site.url + topic.href)
  const cookies = await page.context().cookies(site.url)
  expect(cookies.find(({ name }) => name === 'atbb')).toMatchObject({
    httpOnly: true,
    sameSite: 'Lax',
  })
})

test.each([
  ['on', true],
  ['off', false],
])(
  'with JavaScript %s, a member posts, replies, votes, edits and deletes',
  async (mode, javaScriptEnabled) => {
    const tab = await site.pageAs(alice, { javaScriptEnabled })
    await tab.goto('/b/general')
    await tab.getByRole('link', { name: 'New topic' }).click()
    await tab.getByLabel('Title').fill(`Script ${mode}`)
    await tab.getByLabel('Tags').fill('#One #two, Home brewing')
    await tab.getByLabel('Link').first().fill('example.com/page')
    await tab.getByLabel('Text').fill(`A **topic** with script ${mode}`)
    await send(tab, 'Post topic')
    expect(await tab.locator('h1').textContent()).toBe(`Script ${mode}`)
    expect(await postsSaying(`**topic** with script ${mode}`)).toMatchObject([
      { tags: ['one', 'two', 'home-brewing'], url: 'https://example.com/page' },
    ])

    await tab.getByLabel('Your reply to the topic').fill(`Outer ${mode}`)
    await send(tab, 'Post reply')
    await tab.locator('.reply').getByRole('link', { name: 'Reply', exact: true }).click()
    await tab.getByRole('textbox', { name: 'Your reply', exact: true }).fill(`Inner ${mode}`)
    await send(tab, 'Post reply')
    const inner = tab.locator('.reply .reply')
    expect(await inner.locator('.prose').innerText()).toBe(`Inner ${mode}`)

    await press(inner, 'Upvote')
    await expect.poll(() => recordsOf(alice, 'vote')).toMatchObject([{ direction: 1 }])
    await inner.locator('.votes:not(.htmx-request, .htmx-added) [value="0"]').waitFor()
    expect(await inner.locator('.votes b').textContent()).toBe('1')
    await press(inner, 'Upvote')
    await expect.poll(() => recordsOf(alice, 'vote')).toEqual([])
    await inner.locator('.votes:not(.htmx-request) [value="1"]').waitFor()

    await inner.getByLabel('More actions').click()
    await inner.getByRole('link', { name: 'Edit' }).click()
    await tab.getByLabel('Text').fill(`Changed ${mode}`)
    await send(tab, 'Save changes')
    expect(await inner.innerText()).toMatch(new RegExp(`edited.*Changed ${mode}`, 's'))
    expect(await postsSaying(`Changed ${mode}`)).toHaveLength(1)

    await tab.locator('.reply').getByLabel('More actions').first().click()
    await tab.getByRole('link', { name: 'Delete' }).click()
    await send(tab, 'Delete')
    expect(await tab.locator('#replies').innerText()).toMatch(/This reply was deleted.*Changed/s)
    expect(await postsSaying(`Outer ${mode}`)).toEqual([])
    await tab.context().close()
  },
)

describe('the composer', () => {
  test('formats, completes a mention, previews, and keeps its draft over a reload', async () => {
    await page.goto((await bobsTopic('Tools')).href)
    const text = page.getByLabel('Your reply to the topic')
    await text.fill('loud')
    await text.selectText()
    await press(page, 'Bold')
    await text.press('End')
    await text.pressSequentially(' ||psst|| @b')
    await page.getByRole('option', { name: '@bob.test' }).waitFor()
    await text.press('Enter')
    await press(page, 'Preview')
    await page.locator('.preview a.mention').waitFor()
    expect(await page.locator('.preview strong').textContent()).toBe('loud')
    expect(await accessibilityFaults(page)).toEqual([])

    await page.reload()
    expect(await text.inputValue()).toBe('**loud** ||psst|| @bob.test ')
    await Promise.all([page.waitForEvent('load'), text.press('Control+Enter')])
    const [reply] = await postsSaying('**loud**')
    expect(reply.facets[0].features).toMatchObject([{ did: bob.did }])
    expect(await text.inputValue()).toBe('')

    await page.locator('.reply').getByLabel('More actions').click()
    await page.getByRole('link', { name: 'Quote' }).click()
    expect(await page.locator('.reply textarea').inputValue()).toBe(
      '> **loud** ||psst|| @bob.test\n\n',
    )
  })

  test('takes images by pick, paste and drop, and publishes them without EXIF', async () => {
    await page.goto((await bobsTopic('Pictures')).href)
    const chooser = page.waitForEvent('filechooser')
    await press(page, 'Add an image')
    await (await chooser).setFiles(await photo('red'))
    await page.getByLabel('Describe this image').fill('A red wall')
    for (const [type, colour] of [
      ['paste', 'green'],
      ['drop', 'blue'],
    ]) {
      const bytes = [...(await photo(colour)).buffer]
      await page.locator('.composer textarea').evaluate(
        (area, [type, bytes]) => {
          const data = new DataTransfer()
          data.items.add(new File([new Uint8Array(bytes)], 'photo.jpg', { type: 'image/jpeg' }))
          const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data }
          area.dispatchEvent(
            type === 'paste' ? new ClipboardEvent(type, init) : new DragEvent(type, init),
          )
        },
        [type, bytes],
      )
    }
    await page.locator('.composer[aria-busy=false] .attachments li').nth(2).waitFor()
    await send(page, 'Post reply')

    const shown = page.getByAltText('A red wall')
    await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBe(60)
    const { images } = (await recordsOf(alice, 'post')).find((post) => post.images)
    expect(images).toHaveLength(3)
    const stored = await fetchBlob(site.forum.network, alice.did, images[0].image.ref.$link, {
      maxBytes: 1e6,
    })
    expect(Buffer.from(stored).includes('Where I live')).toBe(false)
  })

  test('without script, keeps words and image through a preview and a failing PDS', async () => {
    const tab = await site.pageAs(alice, { javaScriptEnabled: false })
    await tab.goto('/compose')
    await tab.getByLabel('Title').fill('Against the odds')
    await tab.getByLabel('Text').fill('Precious words')
    await tab.getByLabel('Add images').setInputFiles(await photo('teal'))
    await send(tab, 'Preview')
    await tab.getByLabel('Describe this image').fill('Teal')

    await site.devnet.stopPds()
    await send(tab, 'Post topic')
    expect(await tab.getByRole('alert').textContent()).toContain('Your PDS did not save this')
    await site.devnet.startPds()
    await send(tab, 'Post topic')
    expect(await postsSaying('Precious words')).toMatchObject([{ images: [{ alt: 'Teal' }] }])
    await tab.context().close()
  })

  test('makes one post of a form that is sent twice at once', async () => {
    await page.goto((await bobsTopic('Twice')).href)
    await page.getByLabel('Your reply to the topic').fill('Only once')
    const landings = await page.locator('.composer').evaluate((form) => {
      const sendOnce = async () =>
        (await fetch(form.action, { method: 'POST', body: new FormData(form) })).status
      return Promise.all([sendOnce(), sendOnce()])
    })
    expect(landings).toEqual([200, 200])
    expect(await postsSaying('Only once')).toHaveLength(1)
  })

  test('keeps a draft through a sign-in that ended while it was written', async () => {
    await page.goto((await bobsTopic('Interrupted')).href)
    const cookies = await page.context().cookies(site.url)
    endSignIn(site.forum, cookies.find(({ name }) => name === 'atbb').value)
    await page.getByLabel('Your reply to the topic').fill('Written while signed out')
    await send(page, 'Post reply')
    expect(await page.locator('main').textContent()).toContain('Your draft is safe')
    await site.signIn(page, alice)
    expect(await page.getByLabel('Your reply').inputValue()).toBe('Written while signed out')
  })
})

test('signing out on one device leaves the others able to write', async () => {
  const other = await site.pageAs(alice, { javaScriptEnabled: false })
  await page.getByLabel('Your account').click()
  await send(page, 'Sign out')
  await page.getByRole('link', { name: 'Sign in' }).waitFor()
  await other.goto((await bobsTopic('Still here')).href)
  await send(other, 'Downvote')
  expect(await recordsOf(alice, 'vote')).toMatchObject([{ direction: -1 }])
})
