import { nextTid, tidFrom } from '@atbb/atproto'
import { beforeEach, expect, test } from 'vitest'
import { COLLECTIONS, type Forum, type StrongRef } from '../index.ts'
import { findProfile } from '../members/index.ts'
import { blankForum, didOf, OfflineForum, outline, stateOf, titles } from '../testing/index.ts'
import { findPost, findTopic, getThread, listTopics } from './index.ts'

let world: OfflineForum, forum: Forum, ann: string, bob: string, topic: StrongRef

beforeEach(() => {
  world = new OfflineForum()
  forum = world.forum
  ann = world.addMember('ann')
  bob = world.addMember('bob')
  topic = world.topic(ann, 'Topic')
})

const keyOf = (ref) => ref.uri.split('/').at(-1)
const refTo = (did, rkey) => ({ ...topic, uri: `at://${did}/${COLLECTIONS.post}/${rkey}` })

test('a replayed create does not bring back a deleted post', () => {
  const reply = world.reply(bob, topic, topic, 'first')
  const create = world.events.at(-1)
  world.edit(reply, { text: 'second' })
  world.delete(reply)
  world.apply(create)
  expect(outline(forum, topic)).toBe('')
  expect(findTopic(forum, topic.uri).replyCount).toBe(0)
})

test('an invalid record is skipped alone, and its reason kept', () => {
  const bad = world.reply(bob, topic, topic, 'x'.repeat(32_001))
  const blank = world.reply(bob, topic, topic, ' \n')
  const untitled = world.topic(bob, ' ')
  world.reply(bob, topic, topic, 'good')
  expect(outline(forum, topic)).toBe('good')
  expect(forum.indexer.refusalFor(bad.uri).reason).toMatch(/text/)
  expect(forum.indexer.refusalFor(blank.uri).reason).toBe('A reply needs text or an image')
  expect(forum.indexer.refusalFor(untitled.uri).reason).toBe('A topic needs a title')
})

test('a record for another forum is ignored, not refused', () => {
  const elsewhere = { ...world.ref, uri: `at://${didOf('other')}/${COLLECTIONS.forum}/self` }
  const post = world.topic(bob, 'Elsewhere', { forum: { forum: elsewhere } })
  expect(titles(forum)).toEqual(['Topic'])
  expect(forum.indexer.refusalFor(post.uri)).toBeUndefined()
})

test('everything may arrive in reverse', () => {
  const a = world.reply(bob, topic, topic, 'A')
  world.reply(ann, topic, a, 'B')
  world.vote(bob, topic)
  const reversed = blankForum()
  for (const event of world.events.toReversed()) reversed.indexer.apply([event])
  expect(outline(reversed, topic)).toBe('A(B)')
  expect(findTopic(reversed, topic.uri)).toMatchObject({ replyCount: 2, score: 1 })
})

test('a reply created again under its key stands under its new parent', () => {
  const a = world.reply(ann, topic, topic, 'A')
  const b = world.reply(ann, topic, topic, 'B')
  const c = world.reply(bob, topic, a, 'C')
  world.delete(c)
  world.reply(bob, topic, b, 'C', {}, keyOf(c))
  expect(outline(forum, topic)).toBe('A B(C)')
})

test('an edit cannot move a reply, and other edits keep its votes and date', () => {
  const a = world.reply(ann, topic, topic, 'A')
  const b = world.reply(bob, topic, topic, 'B')
  world.vote(ann, b)
  const { createdAt } = findPost(forum, b.uri)
  world.edit(b, { text: 'moved', reply: { root: topic, parent: a } })
  expect(outline(forum, topic)).toBe('A B')
  world.edit(b, { text: 'edited', createdAt: '2001-01-01T00:00:00Z' })
  expect(outline(forum, topic)).toBe('A edited')
  expect(findPost(forum, b.uri)).toMatchObject({ createdAt, score: 1, editedAt: world.clock })
})

test('a parent that is the reply itself, in a loop or in another topic does no harm', () => {
  const other = world.topic(bob, 'Other')
  const there = world.reply(bob, other, other, 'there')
  const [self, x, y] = [nextTid(), nextTid(), nextTid()]
  world.reply(bob, topic, refTo(bob, self), 'self', {}, self)
  world.reply(bob, topic, refTo(bob, y), 'X', {}, x)
  world.reply(bob, topic, refTo(bob, x), 'Y', {}, y)
  world.reply(ann, topic, refTo(bob, x), 'below')
  world.reply(bob, topic, there, 'stray')
  expect(outline(forum, topic)).toBe('self X(below) Y [deleted](stray)')
  expect(outline(forum, other)).toBe('there')
})

test('a deleted reply leaves a placeholder only while it has replies', () => {
  const a = world.reply(ann, topic, topic, 'A')
  const b = world.reply(bob, topic, a, 'B')
  const c = world.reply(ann, topic, b, 'C')
  world.delete(b)
  expect(outline(forum, topic)).toBe('A([deleted](C))')
  expect(outline(world.rebuilt(), topic)).toBe('A [deleted](C)')
  world.delete(c)
  expect(outline(forum, topic)).toBe('A')
})

test('a chain of thousands of replies reads without recursion', () => {
  let parent = topic
  forum.db.transaction(() => {
    for (let depth = 0; depth < 3000; depth++) parent = world.reply(bob, topic, parent, 'deeper')
  })
  const [first] = getThread(forum, findTopic(forum, topic.uri), { depth: 0 }).items
  expect(first).toMatchObject({ descendants: 2999, hasMore: true, replies: [] })
})

test('an author whose handle is not known shows as handle.invalid', () => {
  forum.indexer.setIdentity({ did: ann, handle: null, pdsUrl: null })
  expect(findTopic(forum, topic.uri).author).toMatchObject({
    handle: 'handle.invalid',
    href: `/u/${ann}`,
  })
})

test('a date in 2099 does not hold a topic at the top, after a rebuild either', () => {
  world.clock += 60_000
  const createdAt = '2099-01-01T00:00:00Z'
  world.topic(bob, 'Future', { createdAt })
  world.topic(bob, 'Future key', { createdAt }, tidFrom(Date.parse(createdAt) * 1000, 0))
  world.topic(ann, 'Ordinary')
  for (const index of [forum, world.rebuilt()]) {
    for (const sort of ['new', 'hot', 'latest']) expect(titles(index, sort)[0]).toBe('Ordinary')
  }
})

test('a date with an offset or twelve fractional digits sorts as the instant it is', () => {
  world.topic(ann, '10:15', { createdAt: '2020-01-01T12:00:00+01:45' })
  world.topic(ann, '10:30', { createdAt: '2020-01-01T10:30:00.123456789012Z' })
  world.topic(ann, '10:00', { createdAt: '2020-01-01T10:00:00Z' })
  expect(titles(forum)).toEqual(['Topic', '10:30', '10:15', '10:00'])
})

test('an account is hidden with its votes, restored, and purged', () => {
  const reply = world.reply(bob, topic, topic, 'mine')
  world.vote(bob, topic)
  const seen = () => [
    outline(forum, topic),
    findTopic(forum, topic.uri).score,
    Boolean(findProfile(forum, bob)),
  ]
  world.setStatus(bob, 'deactivated')
  expect(seen()).toEqual(['', 0, false])
  world.setStatus(bob, 'active')
  expect(seen()).toEqual(['mine', 1, true])
  world.setStatus(bob, 'deleted')
  expect(seen()).toEqual(['', 0, false])
  expect(stateOf(forum, reply)).toBe('deleted')
  expect(
    forum.db.sqlite
      .prepare("select count(*) from postContent where html like '%mine%'")
      .pluck()
      .get(),
  ).toBe(0)
})

test('a profile follows its handle to another account, and roles stay behind', () => {
  const mod = world.addMember('mod', 'moderator')
  forum.indexer.setIdentity({ did: bob, handle: 'mod.test', pdsUrl: null })
  expect(findProfile(forum, '@Mod.test ')).toMatchObject({ did: bob, role: { name: 'Member' } })
  expect(findProfile(forum, mod)).toMatchObject({
    handle: 'handle.invalid',
    role: { name: 'Moderator' },
  })
})

test("an account's newest surviving vote is the one that counts", () => {
  world.vote(bob, topic, 1)
  const newer = world.vote(bob, topic, -1)
  expect(findPost(forum, topic.uri)).toMatchObject({ up: 0, down: 1 })
  world.delete(newer)
  expect(findPost(forum, topic.uri)).toMatchObject({ up: 1, down: 0 })
})

test('a link topic keeps only a web address', () => {
  const script = world.topic(bob, 'Script', { url: 'javascript:alert(1)' })
  expect(findTopic(forum, script.uri).url).toBeUndefined()
})

test.each(['x'.repeat(2048), 'garbage', Buffer.from('["hot"]').toString('base64url')])(
  'a bad cursor is refused (%#)',
  (cursor) => {
    for (const sort of ['hot', 'new'])
      expect(() => listTopics(forum, { sort, cursor })).toThrow(/cursor/)
  },
)
