import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openDatabase } from '@atbb/db'
import { expect, onTestFinished, test } from 'vitest'
import { findPost, findTopic } from '../posts/index.ts'
import { didOf, OfflineForum } from '../testing/index.ts'
import * as reading from './index.ts'

function setUp(options) {
  const world = new OfflineForum(options)
  const { forum } = world
  const alice = world.viewer(world.addMember('alice'))
  const bob = world.addMember('bob')
  const visit = (topic, ...replies) =>
    reading.noteVisit(forum, alice, {
      topic: findTopic(forum, topic.uri),
      posts: [topic, ...replies].map(({ uri }) => findPost(forum, uri)),
    })
  const unread = (request) =>
    reading.listUnread(forum, alice, request).items.map(({ title }) => title)
  return { world, forum, alice, bob, visit, unread }
}

test('a topic is unread until its newest reply was shown, and never by your own post', () => {
  const { world, forum, alice, bob, visit, unread } = setUp()
  const topic = world.topic(bob, 'News')
  const first = world.reply(bob, topic, topic, 'One')
  const second = world.reply(bob, topic, topic, 'Two')
  visit(topic, first)
  expect(unread()).toEqual(['News'])
  expect(reading.firstUnreadReply(forum, alice, findTopic(forum, topic.uri))).toBe(
    findPost(forum, second.uri).id,
  )
  visit(topic, second)
  visit(topic, first)
  expect(unread()).toEqual([])
  world.reply(alice.did, topic, topic, 'Mine')
  expect(unread()).toEqual([])
})

test('the unread list pages, and can be cleared', () => {
  const { world, forum, alice, bob, unread } = setUp()
  for (const title of ['A', 'B', 'C']) world.topic(bob, title)
  const { cursor } = reading.listUnread(forum, alice, { limit: 2 })
  expect(unread({ cursor })).toEqual(['A'])
  reading.markAllRead(forum, alice)
  world.topic(bob, 'D')
  expect(unread()).toEqual(['D'])
})

test('a visit writes only when the marker moves, and survives a locked file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'atbb-reading-'))
  const [db, other] = [0, 1].map(() => openDatabase(join(folder, 'atbb.db')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const { world, bob, visit, unread } = setUp({ db })
  const topic = world.topic(bob, 'News')
  other.transaction(() => visit(topic))
  expect(unread()).toEqual(['News'])
  visit(topic)
  const statements = []
  db.observe((sql) => statements.push(sql))
  visit(topic)
  expect(statements.join()).not.toMatch(/insert|update/)
  for (const each of [db, other]) each.close()
})

test('a bookmark hides with its post, and comes back with it', () => {
  const { world, forum, alice, bob } = setUp()
  const topic = world.topic(bob, 'Keeper')
  const saved = (viewer = alice) => reading.listBookmarks(forum, viewer).items.length
  reading.setBookmark(forum, alice, topic.uri, true)
  reading.setBookmark(forum, alice, topic.uri, true)
  expect([saved(), saved(world.viewer(bob))]).toEqual([1, 0])
  world.act('hide', topic)
  expect(saved()).toBe(0)
  world.act('unhide', topic)
  expect(saved()).toBe(1)
})

test('drafts are private, bounded, and claimed only with their ticket', () => {
  const { world, forum, alice, bob } = setUp()
  const draft = {
    text: 'Words',
    title: '',
    url: '',
    tags: '',
    board: '',
    images: [],
    submission: '',
  }
  for (let place = 0; place <= 50; place++) reading.saveDraft(forum, alice, `/${place}`, draft)
  expect(['/0', '/1'].map((place) => reading.findDraft(forum, alice, place))).toEqual([
    undefined,
    draft,
  ])
  const other = world.viewer(bob)
  const ticket = reading.parkDraft(forum, '/1', draft)
  reading.adoptDraft(forum, other, 'guess')
  expect(reading.findDraft(forum, other, '/1')).toBeUndefined()
  reading.adoptDraft(forum, other, ticket)
  expect(reading.findDraft(forum, other, '/1')).toEqual(draft)
})

test('mentions are offered for members alone', () => {
  const { forum } = setUp()
  forum.indexer.setIdentity({
    did: didOf('bobby'),
    handle: 'bobby.test',
    pdsUrl: 'http://127.0.0.1:9',
  })
  expect(reading.suggestMembers(forum, '@Bo').map(({ handle }) => handle)).toEqual(['bob.test'])
})

test('the parts of the sitemap hold every topic once', () => {
  const { world, forum, bob } = setUp()
  world.inOneBatch(() => {
    for (let index = 0; index < 2001; index++) world.topic(bob, `Topic ${index}`)
  })
  expect(reading.sitemapParts(forum)).toBe(2)
  const hrefs = [1, 2].flatMap((part) =>
    reading.sitemapEntries(forum, part).map(({ href }) => href),
  )
  expect([hrefs.length, new Set(hrefs).size]).toEqual([2001, 2001])
})
