import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from '@atbb/devnet'
import { modelIsAtHand } from '@atbb/embeddings/testing'
import { SocketClient } from '@atbb/graphql/testing'
import sharp from 'sharp'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import type { DemoManifest } from '../../apps/cli/src/demo/run-demo.ts'
import manifest from '../../package.json' with { type: 'json' }
import { approveAtPds, launchBrowser } from '../support/browser.ts'
import {
  Command,
  getJson,
  newHome,
  removeHomes,
  stopCommands,
  threeFreePorts,
} from '../support/command.ts'
import { emptyProject, npmInstall, PATH, pnpm, ROOT, repositoryUrl } from './machine.ts'

/** Each gives the path of the installed command. */
const INSTALLS = {
  async 'a tarball, into a project'() {
    const project = emptyProject()
    await pnpm('pack', '--out', join(project, 'atbb.tgz'))
    await npmInstall(project, './atbb.tgz')
    return join(project, 'node_modules/.bin/atbb')
  },
  async 'a git URL, globally'() {
    const prefix = newHome()
    await npmInstall(prefix, '--global', '--prefix', prefix, await repositoryUrl())
    return join(prefix, 'bin/atbb')
  },
}

const NOTE = {
  lexicon: 1,
  id: 'com.example.note',
  defs: { main: { type: 'record', key: 'tid', record: { type: 'object', properties: {} } } },
}

const hasModel = await modelIsAtHand()
const browser = await launchBrowser()

afterAll(async () => {
  await Promise.all([browser.close(), stopCommands()])
  removeHomes()
})

describe.each(Object.keys(INSTALLS))('installed from %s', (source) => {
  const [demoDir, dir] = [newHome(), newHome()]
  let installed: string
  let demo: Command
  let accounts: DemoManifest
  let server: Command
  let url: string

  const start = (args, env = {}) => new Command(args, { PATH, ...env }, [installed])
  const text = async (path) => (await fetch(url + path)).text()

  async function succeed(...args) {
    const command = start([...args, '--dir', dir])
    expect(await command.exited, command.output).toBe(0)
    return command.output
  }

  async function serve(env = {}) {
    const port = await freePort()
    url = `http://127.0.0.1:${port}`
    const settings = { PORT: String(port), PUBLIC_URL: url, RATE_LIMITS: 'off', ...env }
    server = await start(['serve', '--dir', dir], settings).until('Serving')
  }

  beforeAll(async () => {
    installed = await INSTALLS[source]()
    const port = String(await threeFreePorts())
    demo = new Command(['demo', '--no-serve', '--dir', demoDir, '--port', port])
    await demo.until(() => existsSync(join(demoDir, 'demo.json')))
    accounts = JSON.parse(readFileSync(join(demoDir, 'demo.json'), 'utf8'))
    mkdirSync(join(dir, 'lexicons'))
    writeFileSync(join(dir, 'lexicons/note.json'), JSON.stringify(NOTE))
    const extra = `EXTRA_COLLECTIONS=${NOTE.id}\nEXTRA_LEXICONS=lexicons\n`
    writeFileSync(join(dir, '.env'), readFileSync(join(demoDir, '.env'), 'utf8') + extra)
  })
  afterAll(() => demo?.stop())

  test('loads every command, and says that the demo needs a checkout', async () => {
    const [version, help, refused] = [start(['--version']), start(['--help']), start(['demo'])]
    expect(await Promise.all([version.exited, help.exited, refused.exited])).toEqual([0, 0, 1])
    expect(version.output).toBe(`${manifest.version}\n`)
    expect(refused.output).toContain('only from a checkout')
  })

  test("sets up, rebuilds, imports and restores on the demo's network", async () => {
    await succeed('init', '--forum-name', 'The Commons', '--owner', accounts.owner.handle)
    expect(await succeed('rebuild')).toMatch(/Read \d+ records/)
    const dump = join(ROOT, 'packages/importer/src/testing/dump')
    await succeed('import', 'stackexchange', dump, '--site', 'https://beer.example.com')
    await succeed('backup', join(dir, 'copy.db'))
    await succeed('restore', join(dir, 'copy.db'))
    expect(await succeed('token', 'create', 'bot')).toMatch(/^\S+\n$/)
  })

  test('serves pages and every API', async () => {
    await serve({ EMBEDDINGS: hasModel ? 'on' : 'off' })
    expect(await text('/')).toContain('The Commons')
    const paths = [
      '/xrpc/space.atbb.forum.getForum',
      '/api/feed/hot',
      '/api/openapi.json',
      '/api/docs',
      '/graphiql/graphiql.js',
      '/.well-known/oauth-authorization-server',
    ]
    for (const path of paths) expect((await fetch(url + path)).status, path).toBe(200)
    const socket = await SocketClient.open(`${url}/graphql`)
    const id = await socket.subscribe('{ comExampleNote { totalCount } }')
    await expect
      .poll(() => socket.payloads(id))
      .toEqual([{ data: { comExampleNote: { totalCount: 0 } } }])
  })

  test('a member signs in, and posts code and an image', async () => {
    const page = await browser.newPage({ baseURL: url })
    const faults = []
    page.on('pageerror', (error) => page.url().startsWith(url) && faults.push(error.message))
    await page.goto(`/login?next=/b/${accounts.boards[0].slug}`)
    await page.getByLabel('Your handle').fill(accounts.members[0].handle)
    await page.getByRole('button', { name: 'Continue' }).click()
    await approveAtPds(page, accounts.members[0])
    await page.getByRole('link', { name: 'New topic' }).first().click()
    await expect.poll(() => page.evaluate('"htmx" in window')).toBe(true)
    await page.getByLabel('Title').fill('My puppy keeps chewing the sofa')
    await page.getByLabel('Text').fill('```js\nconst dog = 1\n```')
    const create = { width: 60, height: 40, channels: 3, background: 'teal' }
    const buffer = await sharp({ create }).png().toBuffer()
    const image = { name: 'sofa.png', mimeType: 'image/png', buffer }
    await page.locator('input[type=file]').first().setInputFiles(image)
    await page.locator('.composer[aria-busy=false] .attachments li').waitFor()
    await page.getByRole('button', { name: 'Post topic' }).click()
    await page.locator('.hljs-keyword').waitFor()
    const shown = page.locator('main img').first()
    await expect.poll(() => shown.evaluate((image) => image.naturalWidth)).toBe(60)
    expect(faults).toEqual([])
  })

  test.runIf(hasModel)('searches by meaning', async () => {
    const embeddings = async () => (await getJson(`${url}/healthz`)).embeddings
    await expect.poll(embeddings, { timeout: 240_000 }).toEqual({ state: 'ready', pending: 0 })
    expect(await text('/search?q=hound+destroys+furniture')).toContain('chewing the sofa')
  })

  test('stops cleanly on SIGTERM, and does not outlive a killed launcher', async () => {
    expect(await server.stop('SIGTERM')).toBe(0)
    expect(server.output).not.toContain('"level":"error"')
    await serve()
    // This waits for all who hold its output.
    await server.stop('SIGKILL')
    await expect(fetch(url)).rejects.toThrow()
  })
})
