import { AtprotoError } from '@atbb/atproto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { COLLECTIONS, type Forum } from '../index.ts'
import { type LiveAccount, type LiveForum, outline, startLiveForum } from '../testing/index.ts'
import {
  createReply,
  createTopic,
  deletePost,
  editPost,
  findPost,
  findTopic,
  newSubmission,
  sourcesOf,
  vote,
  withdrawPost,
} from './index.ts'

let live: LiveForum, forum: Forum, ann: LiveAccount, bob: LiveAccount

beforeAll(async () => {
  live = await startLiveForum()
  forum = live.forum
  ann = await live.addMember('ann')
  bob = await live.addMember('bob')
})

afterAll(() => live.close())

const start = (fields = {}) =>
  createTopic(forum, ann.actor(), { board: 'General ', title: 'Topic', text: '', ...fields })
const recordsOf = (account, collection) => Array.fromAsync(account.writer.listRecords(collection))
const recordOf = (ref) => [...sourcesOf(forum, [findPost(forum, ref.uri)]).values()][0].record

test('a topic is cleaned, written to the PDS and shown at once', async () => {
  const topic = await start({
    title: ' Two\r\nlines ',
    text: '\r\n😀 @bob.test\r\n',
    url: 'example.com/a b',
    tags: ['#Home Brew', 'home-brew', ''],
  })
  const onPds = (await recordsOf(ann, COLLECTIONS.post)).find(({ uri }) => uri === topic.uri)
  expect(onPds.cid).toBe(topic.cid)
  expect(onPds.value).toMatchObject({
    title: 'Two lines',
    text: '😀 @bob.test',
    url: 'https://example.com/a%20b',
    tags: ['home-brew'],
    facets: [{ index: { byteStart: 5, byteEnd: 14 }, features: [{ did: bob.did }] }],
  })
  expect(findTopic(forum, topic.uri).title).toBe('Two lines')
})

test('a form sent twice makes one post, and with other words another', async () => {
  const topic = await start()
  const input = { parent: topic.uri, text: 'once', submission: newSubmission() }
  const sent = await Promise.all([1, 2, 3].map(() => createReply(forum, bob.actor(), input)))
  expect(new Set(sent.map(({ uri }) => uri)).size).toBe(1)
  await createReply(forum, bob.actor(), { ...input, text: 'other' })
  expect(outline(forum, topic)).toBe('once other')
})

test('a retry after a lost answer makes one post', async () => {
  const topic = await start()
  const input = { parent: topic.uri, text: 'lost', submission: newSubmission() }
  const createRecord = async (...write) => {
    await bob.writer.createRecord(...write)
    throw new AtprotoError('network', 'The PDS timed out.')
  }
  const flaky = { ...bob.actor(), writer: async () => ({ createRecord }) }
  await expect(createReply(forum, flaky, input)).rejects.toMatchObject({
    kind: 'unavailable',
    message: expect.stringContaining('timed out'),
  })
  await createReply(forum, bob.actor(), input)
  expect(
    (await recordsOf(bob, COLLECTIONS.post)).filter(({ value }) => value.text === 'lost'),
  ).toHaveLength(1)
  expect(outline(forum, topic)).toBe('lost')
})

test("an edit keeps another client's fields, and only the author may edit or delete", async () => {
  const topic = await start()
  await ann.writer.putRecord(COLLECTIONS.post, topic.uri.split('/').at(-1), {
    ...recordOf(topic),
    via: 'elsewhere',
  })
  await expect.poll(() => recordOf(topic).via).toBe('elsewhere')
  await editPost(forum, ann.actor(), topic.uri, { title: 'Renamed', text: 'More' })
  expect(recordOf(topic)).toMatchObject({ title: 'Renamed', text: 'More', via: 'elsewhere' })
  await expect(editPost(forum, bob.actor(), topic.uri, { text: 'Mine' })).rejects.toMatchObject({
    status: 403,
  })
  await expect(deletePost(forum, bob.actor(), topic.uri)).rejects.toMatchObject({ status: 403 })
  await deletePost(forum, ann.actor(), topic.uri)
  expect(findTopic(forum, topic.uri)).toBeUndefined()
})

test('a vote can be changed and taken back, leaving one record or none', async () => {
  const topic = await start()
  for (const [direction, records] of [
    [1, 1],
    [1, 1],
    [-1, 1],
    [0, 0],
  ]) {
    expect((await vote(forum, bob.actor(), topic.uri, direction)).score).toBe(direction)
    expect(await recordsOf(bob, COLLECTIONS.vote)).toHaveLength(records)
  }
})

test('a withdrawn post leaves the forum and stays on the PDS', async () => {
  const topic = await start()
  withdrawPost(forum, ann.actor().viewer, topic.uri)
  expect(findTopic(forum, topic.uri)).toBeUndefined()
  expect((await recordsOf(ann, COLLECTIONS.post)).map(({ uri }) => uri)).toContain(topic.uri)
})

test.each([
  [{ title: '  ' }, 'The title is required.'],
  [{ text: 'é'.repeat(32_001) }, 'The text is too long: the limit is 32,000 characters.'],
  [{ url: 'javascript:alert(1)' }, 'The link must be a web address'],
  [{ tags: [...'abcdefghi'] }, 'A post can have 8 tags at most.'],
  [{ board: 'nowhere' }, 'There is no such board.'],
])('bad input is refused with its cause (%#)', (fields, message) =>
  expect(start(fields)).rejects.toThrow(message),
)

test('an outsider is asked to join, and nothing is written', async () => {
  const eve = await live.addAccount('eve')
  await expect(
    createTopic(forum, eve.actor(), { board: 'general', title: 'Hi', text: '' }),
  ).rejects.toThrow('Join the forum first.')
  expect(await recordsOf(eve, COLLECTIONS.post)).toEqual([])
})
