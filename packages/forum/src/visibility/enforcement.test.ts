import { beforeEach, describe, expect, test } from 'vitest'
import { COLLECTIONS, datetimeOf, type Forum, type StrongRef } from '../index.ts'
import { findPost, findTopic } from '../posts/index.ts'
import { didOf, OfflineForum, outline, stateOf, titles } from '../testing/index.ts'

// Every record here is written straight to a repository, past the forum's forms.

const LONG_AGO = { createdAt: '2020-01-01T00:00:00Z' }
let world: OfflineForum, forum: Forum, ann: string, bob: string, mod: string, topic: StrongRef

function setUp(options) {
  world = new OfflineForum(options)
  forum = world.forum
  ann = world.addMember('ann')
  bob = world.addMember('bob')
  mod = world.addMember('mod', 'moderator')
  topic = world.topic(ann, 'Topic')
}

beforeEach(() => setUp())

function rebuilt() {
  world.flushOutbox()
  return world.rebuilt()
}

test('a backdated reply to a locked topic stays out, after the lock too', () => {
  world.reply(bob, topic, topic, 'before')
  world.act('lock', topic)
  world.reply(bob, topic, topic, 'backdated', LONG_AGO)
  world.act('unlock', topic)
  world.reply(bob, topic, topic, 'after')
  expect(outline(forum, topic)).toBe('before after')
  expect(findTopic(forum, topic.uri).replyCount).toBe(2)
})

test('an edit made in a locked topic stays out until it is approved', () => {
  const reply = world.reply(bob, topic, topic, 'before')
  world.act('lock', topic)
  world.edit(reply, { text: 'last word' })
  expect(outline(forum, topic)).toBe('')
  world.act('approve', reply)
  expect(outline(forum, topic)).toBe('last word')
})

test("a moderator's reply in a locked topic outlasts their demotion and a rebuild", () => {
  world.act('lock', topic)
  world.reply(mod, topic, topic, 'closing')
  world.addMember('mod', 'member')
  expect(outline(forum, topic)).toBe('closing')
  expect(outline(rebuilt(), topic)).toBe('closing')
})

test('a promotion does not let in what was written during a lock', () => {
  world.act('lock', topic)
  world.reply(bob, topic, topic, 'sneaky')
  world.addMember('bob', 'moderator')
  expect(outline(forum, topic)).toBe('')
})

test('an approval does not cover a post created again under the same key', () => {
  const reply = world.reply(bob, topic, topic, 'fine')
  world.act('approve', reply)
  world.act('lock', topic)
  world.delete(reply)
  world.reply(bob, topic, topic, 'spam', LONG_AGO, reply.uri.split('/').at(-1))
  expect(outline(forum, topic)).toBe('')
})

test('posts, edits and votes made during a ban stay out, and earlier ones stay in', () => {
  world.reply(bob, topic, topic, 'before')
  const edited = world.reply(bob, topic, topic, 'harmless')
  world.act('ban', bob)
  world.reply(bob, topic, topic, 'during', LONG_AGO)
  world.edit(edited, { text: 'spam' })
  world.vote(bob, topic)
  world.act('unban', bob)
  world.reply(bob, topic, topic, 'after')
  expect(outline(forum, topic)).toBe('before after')
  expect(findTopic(forum, topic.uri).score).toBe(0)
})

test('a timed ban hides everything until it runs out', () => {
  world.reply(bob, topic, topic, 'before')
  world.vote(bob, topic)
  world.act('ban', bob, { hidePosts: true, expiresAt: datetimeOf(world.clock + 60_000) })
  forum.doChores()
  expect([outline(forum, topic), findTopic(forum, topic.uri).score]).toEqual(['', 0])
  world.clock += 61_000
  forum.doChores()
  expect([outline(forum, topic), findTopic(forum, topic.uri).score]).toEqual(['before', 1])
})

test("a board's permissions hold from when they are set", () => {
  world.edit(world.board, { topicRoles: [world.role('moderator').uri], replyRoles: [] })
  world.topic(bob, 'Not allowed', LONG_AGO)
  world.topic(mod, 'Announcement')
  world.reply(bob, topic, topic, 'not allowed')
  world.edit(world.board, { topicRoles: undefined, replyRoles: undefined })
  expect(titles(forum)).toEqual(['Announcement', 'Topic'])
  expect(outline(forum, topic)).toBe('')
})

test('an edit cannot carry a topic into a closed board', () => {
  const closed = world.addBoard('closed', { topicRoles: [] })
  world.edit(topic, { board: { board: closed } })
  expect(findTopic(forum, topic.uri).board.slug).toBe('general')
})

test("a merged board's topics stand in the board that took them", () => {
  const heir = world.addBoard('heir', { topicRoles: [] })
  world.edit(world.board, { mergedInto: heir.uri, mergedAt: datetimeOf(world.clock + 1) })
  world.topic(bob, 'By the old door')
  for (const index of [forum, rebuilt()]) {
    expect(titles(index)).toEqual(['Topic'])
    expect(findTopic(index, topic.uri).board.slug).toBe('heir')
  }
})

test("an outsider's posts and votes count only once they are admitted", () => {
  const eve = didOf('eve')
  world.reply(eve, topic, topic, 'hello')
  world.vote(eve, topic)
  expect([outline(forum, topic), findTopic(forum, topic.uri).score]).toEqual(['', 0])
  world.addMember('eve')
  expect([outline(forum, topic), findTopic(forum, topic.uri).score]).toEqual(['hello', 1])
})

test("the forum's kinds of record mean nothing in a member's repository", () => {
  const joinedAt = datetimeOf(world.clock)
  world.write(bob, COLLECTIONS.membership, {
    did: bob,
    forum: world.ref,
    role: world.role('owner'),
    joinedAt,
  })
  world.write(bob, COLLECTIONS.modAction, {
    action: 'hide',
    subject: topic.uri,
    createdBy: forum.did,
  })
  world.write(bob, COLLECTIONS.forum, { name: 'Mine' }, 'self')
  world.write(bob, COLLECTIONS.board, {
    name: 'Mine',
    slug: 'mine',
    category: { category: world.category },
  })
  expect(world.viewer(bob).role.name).toBe('Member')
  expect(titles(forum)).toEqual(['Topic'])
  expect([forum.structure().settings.name, forum.structure().boards.length]).toEqual([
    'Test forum',
    1,
  ])
})

test("an origin counts only in the forum's repository", () => {
  const origin = { author: 'Someone famous', score: 999 }
  expect(findPost(forum, world.topic(bob, 'Claimed', { origin }).uri)).toMatchObject({
    origin: undefined,
    score: 0,
  })
  expect(findPost(forum, world.topic(forum.did, 'Imported', { origin }).uri)).toMatchObject({
    origin: { author: origin.author },
    score: 999,
  })
})

test('a member whose role is missing can write nothing', () => {
  world.addMember('bob', 'member', {
    role: { ...world.ref, uri: `at://${forum.did}/${COLLECTIONS.role}/gone` },
  })
  expect(stateOf(forum, world.topic(bob, 'No role'))).toBe('forbidden')
})

describe('the queue for first posts', () => {
  beforeEach(() => world.edit(world.ref, { holdFirstPosts: 1 }))

  test('holds every post until one is approved, and shows them to their author alone', () => {
    const first = world.reply(bob, topic, topic, 'first')
    const second = world.reply(bob, topic, topic, 'second', LONG_AGO)
    expect(outline(forum, topic)).toBe('')
    expect(findPost(forum, first.uri, { viewer: world.viewer(bob), reveal: true }).state).toBe(
      'held',
    )
    expect(findPost(forum, first.uri, { viewer: world.viewer(ann), reveal: true })).toBeUndefined()
    world.act('approve', first)
    world.reply(bob, topic, topic, 'third')
    expect(outline(forum, topic)).toBe('first third')
    expect(stateOf(forum, second)).toBe('held')
  })

  test('spares those who had posted before it began, even if they delete that', () => {
    const later = world.topic(ann, 'Later')
    world.delete(topic)
    expect(stateOf(forum, later)).toBe('visible')
  })
})

describe('posting limits', () => {
  beforeEach(() => setUp({ rateLimits: true }))

  function write(did, count, gapMs = 0) {
    for (let index = 0; index < count; index++) {
      world.clock += gapMs
      world.reply(did, topic, topic, 'more', LONG_AGO)
    }
    return findTopic(forum, topic.uri).replyCount
  }

  test("catch a new member's flood at a bounded cost to the forum's account", () => {
    expect(write(bob, 100)).toBe(15)
    expect(forum.outbox.waitingCount()).toBe(16)
    expect(world.viewer(bob).ban.reason).toBe('Over the limit of 15 posts in 10 minutes.')
  })

  test('are looser for older members, and absent for moderators and imports', () => {
    world.clock += 4 * 86_400_000
    expect(write(bob, 101)).toBe(100)
    expect(write(mod, 101)).toBe(201)
    expect(write(forum.did, 101)).toBe(302)
  })

  test('catch neither a replay nor a backfill', () => {
    expect(write(bob, 40, 60_000)).toBe(40)
    const replayed = new OfflineForum({ rateLimits: true, now: () => world.clock })
    replayed.forum.indexer.apply(
      world.events.map((event) => ({ ...event, rev: `4${event.rev.slice(1)}` })),
    )
    expect(findTopic(replayed.forum, topic.uri).replyCount).toBe(40)
    expect(findTopic(rebuilt(), topic.uri).replyCount).toBe(40)
  })
})
