import { type Devnet, startDevnet } from '@atbb/devnet'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { approveAtPds, launchBrowser } from './support/browser.ts'
import { newHome, removeHomes, run, serve, stopCommands } from './support/command.ts'
import { settingsFor } from './support/forum-home.ts'
import { accessibilityFaults } from './support/site.ts'

// One story, told in order. The owner's browser runs script, and the members' browsers do not.

const ONE_PIXEL_GIF = Buffer.from('R0lGODlhAQABAIAAAMwAAAAAACwAAAAAAQABAAACAkQBADs=', 'base64')
const dir = newHome()
const faults: string[] = []
let devnet: Devnet, browser: Browser, server: Awaited<ReturnType<typeof serve>>
let owner: Page, ann: Page, bob: Page, topicUrl: string

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const follow = (page, name) => page.getByRole('link', { name, exact: true }).click()
const sees = (page, text) => expect.poll(() => page.locator('main').innerText()).toContain(text)
const publicTitles = async () =>
  (await server.json('/api/feed/new')).posts.map(({ title }) => title)

async function audit() {
  await owner.waitForLoadState()
  faults.push(...(await accessibilityFaults(owner)))
}

async function atbb(...args) {
  const { code, output } = await run([...args, '--dir', dir])
  expect(code, output).toBe(0)
  return output
}

async function signIn(page, account) {
  await page.getByLabel('Your handle').fill(account.handle)
  await press(page, 'Continue')
  await approveAtPds(page, account)
}

/** A PDS's own pages need script, so only the cookie goes on to a browser without it. */
async function acceptInvitation(name, link) {
  const page = await browser.newPage()
  await page.goto(link)
  await follow(page, 'Sign in to join')
  await signIn(page, await devnet.createAccount(name))
  await sees(page, 'Be kind.')
  const storageState = await page.context().storageState()
  const plain = await browser.newPage({
    baseURL: server.url,
    javaScriptEnabled: false,
    storageState,
  })
  await plain.goto(page.url())
  await page.close()
  await press(plain, 'Join the forum')
  await sees(plain, 'Welcome to Bread Club.')
  return plain
}

beforeAll(async () => {
  ;[devnet, browser] = await Promise.all([startDevnet(), launchBrowser()])
  const [account, olive] = [await devnet.createAccount('atbb'), await devnet.createAccount('olive')]
  const flags = ['--dir', dir, '--forum-name', 'Bread Club', '--owner', olive.handle]
  expect(await run(['init', ...flags], settingsFor(devnet, account))).toMatchObject({ code: 0 })
  server = await serve(dir)
  owner = await browser.newPage({ baseURL: server.url })
  owner.on('pageerror', ({ message }) => faults.push(message))
  await owner.goto('/admin')
  await signIn(owner, olive)
})

afterAll(async () => {
  await Promise.all([browser.close(), stopCommands()])
  await devnet.close()
  removeHomes()
})

test('the owner sets the rules, a logo and a board', async () => {
  await sees(owner, 'Connected')
  await audit()
  await follow(owner, 'Settings')
  await owner.getByLabel('Rules').fill('Be **kind**.')
  await press(owner, 'Save')
  await sees(owner, 'The settings are saved.')
  await owner.getByLabel('By invitation').check()
  await owner.getByLabel('First posts to hold').fill('1')
  await press(owner, 'Save joining')
  await sees(owner, 'The joining policy is saved.')
  await owner
    .getByLabel('Picture')
    .setInputFiles({ name: 'logo.gif', mimeType: 'image/gif', buffer: ONE_PIXEL_GIF })
  await press(owner, 'Upload')
  await expect
    .poll(() => owner.getByAltText('The present logo').evaluate((logo) => logo.naturalWidth))
    .toBe(1)
  await audit()

  await owner.goto('/admin/boards')
  await follow(owner, 'New board')
  await owner.getByRole('textbox', { name: 'Name', exact: true }).fill('Sourdough')
  await press(owner, 'Create the board')
  await press(owner, 'Move Sourdough up')
  await expect
    .poll(() => owner.locator('li.entry .person').allInnerTexts())
    .toEqual(['Sourdough', 'General'])
  await audit()
})

test('commands change the running forum', async () => {
  await atbb('category', 'add', 'Meta')
  await atbb(
    'role',
    'add',
    'Crier',
    '--priority',
    '25',
    '--permissions',
    'createTopics, createposts',
  )
  await atbb('board', 'add', 'News', '--category', 'meta', '--topics', 'crier')
  await owner.reload()
  await sees(owner, 'Topics: Crier')
})

test('invitations admit one person each, and the tree shows who brought whom', async () => {
  const link = new URL((await atbb('invite', 'add')).trim())
  ann = await acceptInvitation('ann', `${server.url}/join${link.search}`)
  await ann.goto('/invites')
  await press(ann, 'Make a link')
  const second = await ann.getByLabel('Invitation link').inputValue()
  bob = await acceptInvitation('bob', second)
  expect(await (await fetch(second)).text()).toContain('This invitation has been used.')
  await owner.goto('/members/tree')
  expect(await owner.locator('.invite-tree li:has(li) .person').allInnerTexts()).toEqual([
    'ann.test',
    'bob.test',
  ])
  await audit()
})

test('a first post waits, in sight of its author, until it is approved', async () => {
  await bob.goto('/b/sourdough')
  await bob.getByRole('link', { name: 'New topic' }).first().click()
  await bob.getByLabel('Title').fill('Cheap flour')
  await bob.locator('textarea[name=text]').fill('Buy it from me.')
  await bob.locator('.composer .button.primary').click()
  await sees(bob, 'waiting for a moderator')
  topicUrl = bob.url()
  expect(await publicTitles()).toEqual([])

  await owner.goto('/moderation/queue')
  await sees(owner, 'Buy it from me.')
  await audit()
  await owner.getByLabel('Select to moderate').check()
  await press(owner, 'Moderate selected')
  await press(owner, 'Apply')
  await sees(owner, 'No posts are waiting')
  expect(await publicTitles()).toEqual(['Cheap flour'])
})

test('a report leads to a ban, which its subject and the public can read', async () => {
  await ann.goto(topicUrl)
  await ann.getByLabel('More actions').click()
  await follow(ann, 'Report')
  await ann.getByLabel('Details').fill('A private worry.')
  await press(ann, 'Send the report')
  await sees(ann, 'The moderators have your report.')
  expect(ann.url()).toBe(topicUrl)

  await owner.goto('/moderation')
  await sees(owner, 'A private worry.')
  await follow(owner, 'Act…')
  const sheet = owner.getByRole('dialog')
  await sheet.getByLabel('Ban account').check()
  await sheet.getByLabel('For how long').selectOption('7 days')
  await sheet.getByLabel('Hide everything').check()
  await sees(owner, 'Reasons are public')
  await audit()
  await sheet.getByLabel('Reason').fill('No advertising.')
  await press(sheet, 'Apply')
  await sees(owner, 'No open reports')

  await bob.goto('/')
  await sees(bob, 'The reason given: No advertising.')
  expect(await publicTitles()).toEqual([])
  const log = await (await fetch(`${server.url}/modlog`)).text()
  expect(log).toContain('No advertising.')
  expect(log).not.toMatch(/Cheap flour|private worry/)

  await owner.goto('/modlog')
  await audit()
  await follow(owner, 'Review')
  await press(sheet, 'Apply')
  await sees(owner, 'lifted the ban on bob.test')
  expect(await publicTitles()).toEqual(['Cheap flour'])
})

test('a member leaves', async () => {
  await bob.goto('/leave')
  await press(bob, 'Leave the forum')
  await sees(bob, 'You have left the forum.')
  expect(await publicTitles()).toEqual([])
})

test('the pages on the way passed axe in both themes, without script errors', () => {
  expect(faults).toEqual([])
})
