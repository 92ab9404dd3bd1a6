import { expect, test } from 'vitest'
import { findTopic, postHref } from '../posts/index.ts'
import { blankForum, didOf, OfflineForum } from '../testing/index.ts'
import { linkedFrom } from './index.ts'

const BLUESKY_POST = 'app.bsky.feed.post'

function scene() {
  const world = new OfflineForum({ extraCollections: [BLUESKY_POST] })
  const ann = world.addMember('ann')
  const ref = world.topic(ann, 'Linked')
  const topic = findTopic(world.forum, ref.uri)
  return { world, ann, ref, topic, url: world.forum.publicUrl + topic.href }
}

test('other topics that link to a topic or a reply in it are listed while they show', () => {
  const { world, ann, ref, topic, url } = scene()
  const reply = world.reply(ann, ref, ref, `Itself: ${url}`)
  const prose = world.topic(ann, 'In prose', { text: `See ${url}?page=2` })
  world.topic(ann, 'To a reply', { text: `[this](${postHref(reply.uri)})` })
  world.topic(ann, 'A link topic', { url })
  world.topic(ann, 'Another site', { text: `https://example.com${topic.href} \`${url}\`` })
  const linking = (forum) =>
    linkedFrom(forum, findTopic(forum, ref.uri)).topics.map((link) => link.topic.title)
  expect(linking(world.forum)).toEqual(['A link topic', 'To a reply', 'In prose'])

  const reversed = blankForum()
  const [posts, rest] = [true, false].map((isPost) =>
    world.events.filter((it) => (it.did === ann) === isPost),
  )
  for (const event of [...rest, ...posts.toReversed()]) reversed.indexer.apply([event])
  expect(linking(reversed)).toEqual(linking(world.forum))

  world.act('hide', prose)
  expect(linking(world.forum)).toEqual(['A link topic', 'To a reply'])
})

test('only Bluesky posts that link here are kept, and a ban or a deactivation hides them', () => {
  const { world, topic, url } = scene()
  const [eve, fay] = [didOf('eve'), didOf('fay')]
  const unrelated = world.write(eve, BLUESKY_POST, {
    text: 'Lunch',
    embed: { external: { uri: 'https://example.com' } },
  })
  world.write(eve, BLUESKY_POST, { text: 'A card', embed: { external: { uri: url } } })
  world.write(fay, BLUESKY_POST, { text: 'A facet', facets: [{ features: [{ uri: url }] }] })
  const texts = () => linkedFrom(world.forum, topic).bluesky.map(({ text }) => text)
  expect(texts()).toEqual(['A facet', 'A card'])
  expect(world.forum.indexer.idOf(unrelated.uri)).toBeUndefined()
  world.act('ban', eve)
  world.setStatus(fay, 'deactivated')
  expect(texts()).toEqual([])
  world.setStatus(fay, 'active')
  expect(texts()).toEqual(['A facet'])
})
