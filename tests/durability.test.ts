import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openDatabase } from '@atbb/db'
import { type Devnet, startDevnet } from '@atbb/devnet'
import { COLLECTIONS } from '@atbb/forum'
import { Indexer } from '@atbb/indexer'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest'
import { removeHomes, run, serve, stopCommands } from './support/command.ts'
import { homeLike, initHome } from './support/forum-home.ts'

const KILLS = 20

let devnet: Devnet

beforeAll(async () => {
  devnet = await startDevnet()
})
afterEach(stopCommands)
afterAll(async () => {
  await devnet.close()
  removeHomes()
})

async function topicsOf(server) {
  const topics = []
  for (let cursor = ''; cursor !== undefined; ) {
    const page = await server.json(`/api/feed/new?limit=100${cursor && `&cursor=${cursor}`}`)
    topics.push(...page.posts)
    cursor = page.cursor || undefined
  }
  return topics
}

async function countsOf(server) {
  const topics = await topicsOf(server)
  return topics.map(({ title, score, commentCount }) => ({ title, score, commentCount })).reverse()
}

function watchIndex(dir) {
  const db = openDatabase(join(dir, 'atbb.db'))
  onTestFinished(() => db.close())
  return { db, indexer: new Indexer({ db }) }
}

test(`nothing is lost or doubled by ${KILLS} SIGKILLs under writes`, async () => {
  const { dir, owner, admit } = await initHome(devnet, 'killed')
  const member = await admit('alice')
  const expected = []
  let writing = true

  async function keepWriting() {
    for (let round = 0; writing; round++) {
      const topic = await owner.topic(`Topic ${round}`)
      const [first, vote] = await Promise.all([
        member.reply(topic, topic, 'One'),
        owner.vote(topic),
      ])
      const [second] = await Promise.all([owner.reply(topic, first, 'Two'), member.vote(topic)])
      if (round % 2) await owner.delete(vote)
      if (round % 3) await owner.delete(second)
      const counts = { score: round % 2 ? 1 : 2, commentCount: round % 3 ? 1 : 2 }
      expected.push({ title: `Topic ${round}`, ...counts })
      await sleep(100)
    }
  }

  const writer = keepWriting()
  try {
    for (let kill = 0; kill < KILLS; kill++) {
      const server = await (await serve(dir)).until('Following the stream')
      // Some die while they catch up, and some once they are live.
      await sleep((kill * 137) % 500)
      expect(await server.stop('SIGKILL')).toBeNull()
    }
  } finally {
    writing = false
    await writer
  }

  const server = await serve(dir)
  await expect.poll(() => countsOf(server), { timeout: 60_000 }).toEqual(expected)
  expect(expected.length).toBeGreaterThan(KILLS / 2)
  expect(watchIndex(dir).db.sqlite.pragma('integrity_check', { simple: true })).toBe('ok')
}, 300_000)

test('a locked database or a full disk pauses indexing, which resumes by itself', async () => {
  const { dir, owner } = await initHome(devnet, 'paused')
  const marker = join(dir, 'disk-is-full')
  const preload = new URL('support/full-disk.ts', import.meta.url)
  const server = await serve(dir, { NODE_OPTIONS: `--import=${preload}`, FULL_DISK: marker })
  const { db, indexer } = watchIndex(dir)
  const titles = async () => (await countsOf(server)).map(({ title }) => title)
  const shown = ['Before']
  await server.until('Following the stream')
  const cursorAtStart = indexer.cursor()
  await owner.topic('Before')
  await expect.poll(titles).toEqual(shown)
  await expect.poll(() => indexer.cursor()).not.toBe(cursorAtStart)

  for (const [message, begin, end] of [
    ['database is locked', () => db.sqlite.exec('begin immediate'), () => db.sqlite.exec('commit')],
    ['holds the database is full', () => writeFileSync(marker, ''), () => rmSync(marker)],
  ]) {
    begin()
    const cursor = indexer.cursor()
    await owner.topic(message, { text: '麦 '.repeat(15_000) })
    await server.until(message)
    expect(server.output).toContain('Indexing is paused')
    expect(await server.json('/healthz')).toMatchObject({ ok: false })
    expect(await titles()).toEqual(shown)
    expect(indexer.cursor()).toBe(cursor)
    end()
    shown.push(message)
    await expect.poll(titles).toEqual(shown)
    await expect.poll(() => server.json('/healthz')).toMatchObject({ ok: true })
  }
  expect(await server.stop()).toBe(0)
})

test('a rebuild from nothing gives the pages and counts of the live index', async () => {
  const { dir, owner, admit, forumClient } = await initHome(devnet, 'rebuilt')
  const site = { PUBLIC_URL: 'https://forum.example.com' }
  const live = await (await serve(dir, site)).until('Following the stream')
  const [alice, bob] = [await admit('alice'), await admit('bob')]
  const decide = (action, subject, fields) =>
    forumClient.put(COLLECTIONS.modAction, { action, subject, createdBy: owner.did, ...fields })

  const rye = await alice.topic('Rye', { text: 'Why so **dense**?', tags: ['flour'] })
  const answer = await bob.reply(rye, rye, 'Little gluten.')
  await alice.reply(rye, answer, 'Thank you.')
  await bob.delete(await bob.reply(rye, rye, 'Never mind.'))
  await decide('hide', (await bob.reply(rye, rye, 'Buy my flour.')).uri, { reason: 'Spam' })
  await decide('solve', answer.uri)
  await Promise.all([alice.vote(answer), owner.vote(answer), bob.vote(rye, -1)])
  await bob.vote(rye)
  await owner.delete(await owner.vote(rye))
  await alice.delete(await alice.topic('Posted by mistake'))
  const rules = await owner.topic('Rules')
  await decide('pin', rules.uri)
  await decide('lock', rules.uri)
  await alice.reply(rules, rules, 'Too late.')
  await bob.topic('Last')
  await expect
    .poll(() => countsOf(live))
    .toEqual([
      { title: 'Rye', score: 1, commentCount: 2 },
      { title: 'Rules', score: 0, commentCount: 0 },
      { title: 'Last', score: 0, commentCount: 0 },
    ])

  const empty = homeLike(dir)
  expect(await run(['rebuild', '--dir', empty])).toMatchObject({ code: 0 })
  const rebuilt = await serve(empty, site)
  const paths = (await topicsOf(live)).flatMap(({ href, uri, did }) => [
    href,
    `/api/post/${did}/${uri.split('/').at(-1)}`,
  ])
  async function read({ url }, path) {
    const response = await fetch(url + path)
    expect(response.status, path).toBe(200)
    return response.text()
  }
  for (const path of ['/', '/b/general', '/api/feed/hot', '/api/feed/new', ...paths]) {
    // Polled, since a page says how long ago, and the two are asked a moment apart.
    await expect
      .poll(async () => {
        const [fromLive, fromRebuilt] = await Promise.all([read(live, path), read(rebuilt, path)])
        expect(fromRebuilt, path).toBe(fromLive)
        return true
      })
      .toBe(true)
  }
}, 180_000)
