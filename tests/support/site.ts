import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer as createHttpServer } from 'node:http'
import { createRequire } from 'node:module'
import { createServer } from '@atbb/cli'
import type { Forum, ForumOptions } from '@atbb/forum'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { type LiveForum, OfflineForum, startLiveForum } from '@atbb/forum/testing'
import type { BrowserContextOptions, Page } from 'playwright-core'
import { approveAtPds, launchBrowser } from './browser.ts'

export interface Site extends LiveForum, Browsing {}

export interface OfflineSite extends Browsing, Served {
  offline: OfflineForum
}

interface Served {
  forum: Forum
  close(): Promise<void>
}

interface Browsing {
  url: string
  /** Script errors and broken security policies on the forum's pages. Expect it to stay empty. */
  problems: string[]
  /** A guest in a browser profile of their own, where `page.goto` takes paths. */
  newPage(options?: BrowserContextOptions): Promise<Page>
  /** Through the PDS's own pages, from the sign-in form. It takes seconds, so share the page. */
  signIn(page: Page, account: { handle: string; password: string }): Promise<void>
  /** Signed in at once. Writing to their own PDS also takes one earlier `signIn`, on any page. */
  pageAs(account: { did: string }, options?: BrowserContextOptions): Promise<Page>
}

/** A live forum, served on a free port, and a browser. */
export function startSite(options: Partial<ForumOptions> = {}): Promise<Site> {
  return browse((publicUrl) => startLiveForum({ publicUrl, ...options }))
}

/** The same without a PDS: far quicker, for all that writes nothing to one. */
export function startOfflineSite(options: Partial<ForumOptions> = {}): Promise<OfflineSite> {
  return browse(async (publicUrl) => {
    const offline = new OfflineForum({ publicUrl, ...options })
    return { offline, forum: offline.forum, close: () => offline.forum.stop() }
  })
}

async function browse<Live extends Served>(
  open: (url: string) => Promise<Live>,
): Promise<Live & Browsing> {
  // The forum must know its address before it exists, so the port is taken first.
  const listener = createHttpServer().listen(0, '127.0.0.1')
  await once(listener, 'listening')
  const address = listener.address()
  const url = `http://127.0.0.1:${typeof address === 'object' && address?.port}`
  const [live, browser] = await Promise.all([open(url), launchBrowser()])
  const server = createServer(live.forum)
  listener.on('request', (request, response) => server.emit('request', request, response))
  listener.on('upgrade', (...upgrade) => server.emit('upgrade', ...upgrade))
  const problems: string[] = []

  async function newPage(settings: BrowserContextOptions = {}): Promise<Page> {
    const page = await (await browser.newContext({ baseURL: url, ...settings })).newPage()
    const note = (problem: string): void => {
      if (page.url().startsWith(url)) problems.push(`${page.url()}: ${problem}`)
    }
    page.setDefaultTimeout(25_000)
    page.on('pageerror', ({ message }) => note(message))
    page.on('console', (line) => /Content Security Policy/.test(line.text()) && note(line.text()))
    return page
  }

  return {
    ...live,
    url,
    problems,
    newPage,
    async signIn(page, account) {
      if (!page.url().startsWith(`${url}/login`)) await page.goto('/login')
      await page.getByLabel('Your handle').fill(account.handle)
      await page.getByRole('button', { name: 'Continue' }).click()
      await approveAtPds(page, account)
    },
    async pageAs({ did }, settings) {
      const page = await newPage(settings)
      const value = createSignIn(live.forum, did)
      await page.context().addCookies([{ name: SIGN_IN_COOKIE, value, url }])
      return page
    },
    async close() {
      await browser.close()
      listener.close().closeAllConnections()
      await live.close()
    },
  }
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** Every rule of WCAG 2.2 AA, and axe's own best practices. */
const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice']

/** What axe finds on the page as it stands, in both themes. The page needs JavaScript on. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE)
  const faults: string[] = []
  // A theme changes nothing but colours.
  const themes = [
    ['dark', ['color-contrast', 'link-in-text-block']],
    ['light', TAGS],
  ] as const
  for (const [colorScheme, runOnly] of themes) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    const settings = JSON.stringify({ runOnly, resultTypes: ['violations'], preload: false })
    const found = await page.evaluate<string[]>(`axe.run(${settings}).then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ' ' + node.html + ' ' + node.failureSummary)))`)
    faults.push(
      ...found.map((fault) => `${new URL(page.url()).pathname} (${colorScheme}): ${fault}`),
    )
  }
  return faults
}
