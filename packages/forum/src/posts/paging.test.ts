import { describe, expect, test } from 'vitest'
import { datetimeOf } from '../index.ts'
import { OfflineForum, Random } from '../testing/index.ts'
import {
  findTopic,
  getNumberedPage,
  getReplyInContext,
  getThread,
  listTopics,
  postsById,
  REPLY_SORTS,
  TOPIC_SORTS,
} from './index.ts'

const HOUR = 3_600_000
const SEEDS = [1, 2, 3]

/** Posts of many ages and scores, several of them written in the same millisecond. */
function crowd(seed, write) {
  const random = new Random(seed)
  const world = new OfflineForum()
  const voters = Array.from({ length: 8 }, (_, index) => world.addMember(`voter${index}`))
  const topic = world.topic(voters[0], 'Topic')
  const start = world.clock
  const posts = Array.from({ length: 60 }, () =>
    write(world, random.pick(voters), topic, {
      createdAt: datetimeOf(start - random.int(random.pick([3, 40, 9000])) * HOUR),
    }),
  )
  const castVotes = (count) => {
    for (let cast = 0; cast < count; cast++)
      world.vote(random.pick(voters), random.pick(posts), random.pick([1, 1, -1]))
  }
  castVotes(200)
  return { world, random, topic, voters, castVotes }
}

function walk({ world, random, castVotes }, read) {
  const seen = []
  let cursor: string | undefined
  do {
    const page = read({ limit: 1 + random.int(9), cursor })
    seen.push(...page.items.map(({ uri }) => uri))
    cursor = page.cursor
    castVotes(10)
    world.clock += random.int(5 * HOUR)
  } while (cursor)
  return seen
}

function expectHotOrder(posts, now, gravity) {
  const keys = posts.map(({ score, sortAt }) => [
    Math.log10(Math.max(2, score + 2)) / ((now - sortAt) / HOUR + 2) ** gravity,
    score,
    sortAt,
  ])
  expect(keys.length).toBeGreaterThanOrEqual(60)
  expect(keys).toEqual(keys.toSorted((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2]))
}

describe.each(SEEDS)('while votes arrive and time passes (seed %i)', (seed) => {
  test.each(TOPIC_SORTS)('%s topics page in the order of the first page', (sort) => {
    const scene = crowd(seed, (world, did, _, fields) => world.topic(did, 'Another', fields))
    const read = (page) => listTopics(scene.world.forum, { sort, ...page })
    const whole = read({ limit: 100 }).items
    expect(whole).toHaveLength(61)
    if (sort === 'hot') expectHotOrder(whole, scene.world.clock, 1.5)
    expect(walk(scene, read)).toEqual(whole.map(({ uri }) => uri))
  })

  test.each(REPLY_SORTS)('%s replies page in the order of the first page', (sort) => {
    const scene = crowd(seed, (world, did, topic, fields) =>
      world.reply(did, topic, topic, 'Reply', fields),
    )
    const { forum } = scene.world
    const read = (page) => getThread(forum, findTopic(forum, scene.topic.uri), { sort, ...page })
    const whole = read({ limit: 100 }).items
    expect(whole).toHaveLength(60)
    if (sort === 'hot')
      expectHotOrder(
        whole.map(({ post }) => post),
        scene.world.clock,
        1.8,
      )
    expect(walk(scene, read)).toEqual(whole.map(({ uri }) => uri))
  })
})

test('a timeframe leaves older topics out of the top list', () => {
  const { world } = crowd(1, (world, did, _, fields) => world.topic(did, 'Another', fields))
  const list = (timeframe) => listTopics(world.forum, { sort: 'top', timeframe, limit: 100 }).items
  const recent = list('all').filter(({ sortAt }) => sortAt >= world.clock - 24 * HOUR)
  expect(list('day')).toEqual(recent)
  expect(recent.length).toBeLessThan(61)
})

test('a reply is found on its numbered page and in its context', () => {
  const world = new OfflineForum()
  const { forum } = world
  const ann = world.addMember('ann')
  const root = world.topic(ann, 'Chain')
  const chain = [root]
  for (let index = 1; index <= 45; index++)
    chain.push(world.reply(ann, root, chain.at(-1), `reply ${index}`))
  const topic = findTopic(forum, root.uri)
  const id = forum.indexer.idOf(chain[41].uri)
  expect(getNumberedPage(forum, topic, { holding: id })).toMatchObject({
    page: 3,
    pages: 3,
    replies: { 0: { id } },
  })
  const context = getReplyInContext(forum, topic, id, { ancestors: 2, depth: 1 })
  expect(context.ancestors.map(({ uri }) => uri)).toEqual([chain[39].uri, chain[40].uri])
  expect(context.reply).toMatchObject({
    post: postsById(forum, [id]).get(id),
    replies: [{ uri: chain[42].uri, hasMore: true }],
  })
})
