import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '@atbb/db'
import { startStandIn } from '@atbb/embeddings/testing'
import { expect, onTestFinished, test } from 'vitest'
import { blankForum, OfflineForum, untilEmbedded } from '../../testing/index.ts'
import { embeddedAfter, search } from '../index.ts'

async function setUp(options = {}) {
  const standIn = await startStandIn()
  const warnings = []
  const log = { debug() {}, info() {}, error() {}, warn: (...line) => warnings.push(line) }
  const embeddings = { source: standIn.url, remoteModel: 'first', apiKey: 'secret-key' }
  const world = new OfflineForum({ embeddings, log, ...options })
  onTestFinished(() => world.forum.stop().then(standIn.close))
  return { standIn, world, forum: world.forum, warnings, alice: world.addMember('alice') }
}

function another(options) {
  const forum = blankForum(options)
  onTestFinished(() => forum.stop())
  return forum
}

async function meant(forum, q) {
  const { items, mode } = await search(forum, { q, mode: 'semantic' })
  return [mode, ...items.map(({ topic }) => topic.title)]
}

test('without a model the queue waits, for whichever process is later started with one', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'atbb-search-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  const open = () => openDatabase(join(dir, 'atbb.db'))
  const { standIn, world, forum, alice } = await setUp({ db: open(), embeddings: undefined })
  const topic = world.topic(alice, 'Hops')
  expect(forum.embeddings.status()).toEqual({ state: 'off', pending: 0 })
  expect(await meant(forum, 'hops')).toEqual(['keyword', 'Hops'])

  const embeddings = { source: standIn.url }
  const web = another({ db: open(), embeddings })
  await expect.poll(() => web.embeddings.status()).toMatchObject({ state: 'ready', pending: 1 })
  expect(await meant(web, 'hops')).toEqual(['semantic'])
  expect((await search(web, { q: 'hops' })).items).toHaveLength(1)
  await untilEmbedded(another({ db: open(), embeddings }))
  expect(await meant(web, 'hops')).toEqual(['semantic', 'Hops'])
  expect(embeddedAfter(web, 0, 10).posts).toHaveLength(1)

  world.act('hide', topic)
  expect(await meant(web, 'hops')).toEqual(['semantic'])
  expect(embeddedAfter(web, 0, 10).posts).toEqual([])
})

test('an outage is reported once, costs only meaning, and mends itself', async () => {
  const { standIn, world, forum, warnings, alice } = await setUp()
  await untilEmbedded(forum)
  standIn.intercept = () => 500
  world.topic(alice, 'Hops')
  await expect
    .poll(() => forum.embeddings.status())
    .toEqual({ state: 'unavailable', pending: 1, error: expect.stringMatching(/answered 500/) })
  expect(await meant(forum, 'hops')).toEqual(['keyword', 'Hops'])
  standIn.intercept = () => undefined
  await expect.poll(() => meant(forum, 'hops')).toEqual(['semantic', 'Hops'])
  expect(warnings).toHaveLength(1)
  expect(JSON.stringify(warnings)).not.toContain('secret-key')
})

test('a post that the endpoint refuses holds up no other', async () => {
  const { standIn, world, forum, alice } = await setUp()
  standIn.intercept = ({ input }) => (input.includes('Poison') ? 400 : undefined)
  for (const title of ['Hops', 'Poison', 'Malt']) world.topic(alice, title)
  await untilEmbedded(forum)
  expect(
    embeddedAfter(forum, 0, 10)
      .posts.map(({ text }) => text)
      .sort(),
  ).toEqual(['Hops', 'Malt'])
})

test('posts that are hidden or edited while the model reads them keep no stale vector', async () => {
  const { standIn, world, forum, alice } = await setUp()
  const [hidden, edited] = ['Hops', 'Malt'].map((title) => world.topic(alice, title))
  standIn.intercept = ({ input }) => {
    if (!input.includes('Malt')) return
    world.act('hide', hidden)
    world.edit(edited, { title: 'Yeast' })
  }
  await untilEmbedded(forum)
  expect(forum.db.sqlite.prepare('select count(*) from vector').pluck().get()).toBe(1)
  expect(await meant(forum, 'malt')).toEqual(['semantic'])
  expect(await meant(forum, 'yeast')).toEqual(['semantic', 'Yeast'])
})

test('another model embeds everything again, with its own prompts', async () => {
  const { standIn, world, forum, alice } = await setUp()
  world.topic(alice, 'Hops')
  await untilEmbedded(forum)
  await forum.stop()
  standIn.dimensions = 768
  const embeddings = { source: standIn.url, remoteModel: 'embeddinggemma' }
  const changed = another({ db: forum.db, embeddings })
  await untilEmbedded(changed)
  const [post] = embeddedAfter(changed, 0, 10).posts
  expect(post.document).toHaveLength(768)
  expect(post.clustering).not.toEqual(post.document)
  expect(standIn.asked.at(-1).input).toEqual(['task: clustering | query: Hops'])
})
