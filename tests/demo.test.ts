import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { freePort } from '@atbb/devnet'
import { afterAll, afterEach, expect, test } from 'vitest'
import {
  Command,
  getJson,
  newHome,
  removeHomes,
  run,
  stopCommands,
  threeFreePorts,
} from './support/command.ts'

afterEach(stopCommands)
afterAll(removeHomes)

test('the demo starts, and comes back the same after SIGKILL', async () => {
  const dir = newHome()
  const path = join(dir, 'demo.json')
  const args = ['demo', '--dir', dir, '--port', String(await threeFreePorts())]
  const stray = { FORUM_HANDLE: 'stray.test', PDS_URL: `http://127.0.0.1:${await freePort()}` }
  const first = await new Command(args, stray).until(() => existsSync(path))
  const demo = JSON.parse(readFileSync(path, 'utf8'))
  const feed = () => getJson(`${demo.url}/api/feed/new`)
  const { posts } = await feed()
  expect(posts).toHaveLength(12)
  expect(posts.reduce((sum, { commentCount }) => sum + commentCount, 0)).toBe(28)
  expect(new Set(posts.map(({ did }) => did)).size).toBe(demo.members.length + 2)
  expect(demo.boards[0].slug).toBe('general')
  expect(first.output).toContain(demo.owner.password)
  expect(first.output).not.toContain('Warning')
  for (const [, host] of readFileSync(join(dir, '.env'), 'utf8').matchAll(/:\/\/([^:]+)/g)) {
    expect(['localhost', '127.0.0.1']).toContain(host)
  }
  expect((await run(args)).output).toContain('A demo is already running')

  await first.stop('SIGKILL')
  const second = await new Command(args, { RATE_LIMITS: 'off' }).until('Starting')
  expect(existsSync(path)).toBe(false)
  await second.until(() => existsSync(path))
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(demo)
  expect((await feed()).posts).toEqual(posts)
  expect(await second.stop()).toBe(0)
  expect(existsSync(path)).toBe(false)
}, 180_000)

test('--empty --no-serve keeps up a network that the other commands work on', async () => {
  const dir = newHome()
  const port = await threeFreePorts()
  const args = ['demo', '--dir', dir, '--port', String(port), '--empty', '--no-serve']
  await new Command(args).until(() => existsSync(join(dir, 'demo.json')))
  await new Command(['serve', '--dir', dir]).until('Serving')
  expect(await getJson(`http://127.0.0.1:${port}/api/feed/new`)).toMatchObject({ posts: [] })
}, 120_000)

test("the demo refuses a port in use, and a real forum's home", async () => {
  const port = await threeFreePorts()
  const squatter = createServer().listen(port + 1, '127.0.0.1')
  await once(squatter, 'listening')
  const dir = newHome()
  const args = ['demo', '--dir', dir, '--port', String(port)]
  const inUse = await run(args).finally(() => squatter.close())
  expect(inUse).toEqual({ code: 1, output: expect.stringContaining(`Port ${port + 1} is in use`) })

  writeFileSync(join(dir, '.env'), 'FORUM_HANDLE=real.test\n')
  expect((await run(args)).output).toContain('belongs to the forum real.test')
})
