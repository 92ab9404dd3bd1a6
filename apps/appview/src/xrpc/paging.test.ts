import { OfflineForum } from '@atbb/forum/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CheckedApi } from '../testing/checked-api.ts'

const HOUR = 3_600_000
const world = new OfflineForum()
const api = new CheckedApi(world.forum)
const voters = ['a', 'b', 'c', 'd', 'e'].map((name) => world.addMember(name))

const vote = fc.record({ voter: fc.nat(4), post: fc.nat(99), direction: fc.constantFrom(1, 1, -1) })
const scenario = fc.record({
  // Few distinct ages, so that there are ties.
  ages: fc.array(fc.constantFrom(0, 0.5, 1, 3, 20, 21, 400), { minLength: 2, maxLength: 16 }),
  votes: fc.array(vote, { maxLength: 40 }),
  limit: fc.integer({ min: 1, max: 4 }),
  between: fc.array(fc.record({ hours: fc.nat(50), votes: fc.array(vote, { maxLength: 6 }) }), {
    minLength: 1,
  }),
})

let tags = 0

function topics(ask) {
  const tag = `run-${tags++}`
  return {
    gravity: 1.5,
    write: (createdAt) => world.topic(voters[0], 'x', { createdAt, tags: [tag] }),
    async page(params) {
      const { json } = await ask(tag, params)
      return { uris: json.posts.map(({ uri }) => uri), cursor: json.cursor }
    },
  }
}

function replies(sort) {
  const topic = world.topic(voters[0], 'x')
  return {
    gravity: 1.8,
    write: (createdAt) => world.reply(voters[0], topic, topic, 'x', { createdAt }),
    async page(params) {
      const { json } = await api.query('feed.getComments', { post: topic.uri, sort, ...params })
      return { uris: json.comments.map(({ comment }) => comment.uri), cursor: json.cursor }
    },
  }
}

const LISTS = [
  ...['hot', 'top', 'new', 'old', 'controversial'].map((sort) => [
    'getComments',
    sort,
    () => replies(sort),
  ]),
  ...['hot', 'top', 'new', 'latest', 'unanswered'].map((sort) => [
    'getTopics',
    sort,
    () => topics((tag, params) => api.query('feed.getTopics', { tag, sort, ...params })),
  ]),
  ...['hot', 'new'].map((sort) => [
    'the REST feed',
    sort,
    () => topics((tag, params) => api.get(`/api/feed/topic/${tag}`, { sort, ...params })),
  ]),
]

/** What each sort goes by, most significant first, worked out without the forum's code. */
function naiveKey(sort, { time, ballots }, now, gravity) {
  const score = [...ballots.values()].reduce((sum, direction) => sum + direction, 0)
  const hot = Math.log10(Math.max(2, score + 2)) / ((now - time) / HOUR + 2) ** gravity
  const keys = { hot: [hot, score, time], top: [score, time], old: [-time], controversial: [] }
  return keys[sort] ?? [time]
}

const descending = (a, b) => a.map((value, i) => b[i] - value).find(Boolean) ?? 0

test.each(LISTS)('%s by %s pages without repeat or gap', async (_, sort, open) => {
  const property = fc.asyncProperty(scenario, async ({ ages, votes, limit, between }) => {
    const list = open()
    const start = world.clock
    const posts = ages.map((age) => {
      const time = start - age * HOUR
      return { ref: list.write(new Date(time).toISOString()), time, ballots: new Map() }
    })
    const cast = ({ voter, post, direction }) => {
      world.vote(voters[voter], posts[post % posts.length].ref, direction)
      posts[post % posts.length].ballots.set(voter, direction)
    }
    votes.forEach(cast)
    const keys = new Map(
      posts.map((post) => [post.ref.uri, naiveKey(sort, post, world.clock, list.gravity)]),
    )

    const seen = []
    let cursor = ''
    do {
      const page = await list.page({ limit, cursor })
      expect(page.uris.length).toBe(Math.min(limit, posts.length - seen.length))
      seen.push(...page.uris)
      cursor = page.cursor
      const meanwhile = between[seen.length % between.length]
      world.clock += meanwhile.hours * HOUR
      meanwhile.votes.forEach(cast)
    } while (cursor && seen.length <= posts.length)

    expect(seen.toSorted()).toEqual([...keys.keys()].sort())
    expect(seen.map((uri) => keys.get(uri))).toEqual([...keys.values()].sort(descending))
  })
  await fc.assert(property, { seed: 6, numRuns: 8 })
})
