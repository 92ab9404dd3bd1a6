import { expect, test } from 'vitest'
import { forumAsViewer, setMemberRole } from '../members/index.ts'
import { findTopic } from '../posts/index.ts'
import { createBoard, updateJoining } from '../structure/index.ts'
import { community } from '../testing/community.ts'
import { stateOf } from '../testing/index.ts'
import {
  availableActions,
  closeReport,
  createReport,
  listHeldPosts,
  listModActions,
  listReports,
  moderate,
  queueCounts,
} from './index.ts'

test('nobody hides or bans an equal or a superior, and a bulk action is all or nothing', () => {
  const { world, forum, admin, mod, alice, decide } = community()
  const peer = world.viewer(world.addMember('peer', 'moderator'))
  for (const target of [admin, peer, mod]) {
    expect(() => decide(mod, 'hide', world.topic(target.did, 'Mine'))).toThrow(/not below|yourself/)
    expect(() => decide(mod, 'ban', target)).toThrow(/not below|yourself/)
  }
  const subjects = [world.topic(alice.did, 'Low').uri, world.topic(admin.did, 'High').uri]
  expect(() => moderate(forum, mod, { action: 'hide', subjects, reason: 'x' })).toThrow('not below')
  expect(listModActions(forum).items).toEqual([])
  expect(availableActions(forum, mod, subjects)).toEqual(['lock', 'pin', 'move'])
})

test.each(['hide', 'lock', 'pin', 'ban'])(
  "only a peer or a superior undoes an admin's %s",
  (action) => {
    const { world, forum, owner, admin, mod, alice, decide } = community()
    const topic = world.topic(alice.did, 'Contested')
    decide(admin, action, topic)
    expect(decide(admin, action, topic).actions).toEqual([])
    expect(() => decide(mod, `un${action}`, topic)).toThrow('higher role')
    expect(decide(owner, `un${action}`, topic).actions).toHaveLength(1)
    if (action === 'hide') return
    decide(forumAsViewer(forum), action, topic)
    expect(decide(mod, `un${action}`, topic).actions).toHaveLength(1)
  },
)

test("a moderator cannot shorten a superior's ban by banning again", () => {
  const { world, admin, mod, alice, decide } = community()
  decide(admin, 'ban', alice)
  expect(() => decide(mod, 'ban', alice, { expiresAt: world.clock + 10 })).toThrow('higher role')
})

test('a viewer who was demoted after they were loaded is refused', () => {
  const { forum, admin, mod, alice, decide } = community()
  setMemberRole(forum, admin, { member: mod.did, role: 'member' })
  expect(() => decide(mod, 'ban', alice)).toThrow('lacks the permission')
})

test.each([
  [{ reason: ' ' }, 'Give a reason'],
  [{ reason: 'x'.repeat(1001) }, 'too long'],
  [{ expiresAt: 1 }, 'must end within'],
  [{ expiresAt: Number.NaN }, 'must end within'],
  [{ subjects: [] }, 'Choose from 1'],
  [{ subjects: ['nobody.test'] }, 'Nobody here'],
  [{ action: 'withdraw' }, 'must be one of'],
])('bad input is refused by name: %#', (input, message) => {
  const { mod, alice, decide } = community()
  expect(() => decide(mod, 'ban', alice, input)).toThrow(message)
})

test("moving and approving do not get round a board's access", () => {
  const { world, forum, admin, mod, alice, decide } = community()
  const { uri, cid } = createBoard(forum, admin, { name: 'News', topicRoles: ['Admin'] })
  const topic = world.topic(alice.did, 'Mine')
  const smuggled = world.topic(alice.did, 'Smuggled', { board: { board: { uri, cid } } })
  expect(() => decide(mod, 'move', topic, { board: 'news' })).toThrow('may not post in News')
  expect(() => decide(mod, 'approve', smuggled)).toThrow('may not post in News')
  decide(admin, 'move', topic, { board: 'news' })
  expect(findTopic(forum, topic.uri)?.board.slug).toBe('news')
})

test('a held post shows once approved or unhidden, even if the clock is behind the stream', () => {
  const { world, forum, admin, mod, alice, decide } = community()
  updateJoining(forum, admin, { holdFirstPosts: 2 })
  world.clock += 5000
  const [first, second] = [world.topic(alice.did, 'First'), world.topic(alice.did, 'Second')]
  expect(listHeldPosts(forum, mod).items.map(({ topic }) => topic?.title)).toEqual([
    'First',
    'Second',
  ])
  world.clock -= 2000
  decide(mod, 'approve', first)
  decide(mod, 'hide', second)
  expect(queueCounts(forum, mod).held).toBe(0)
  decide(mod, 'unhide', second)
  expect([stateOf(forum, first), stateOf(forum, second)]).toEqual(['visible', 'visible'])
})

test("a topic's author picks its answer, within a limit and without words in the log", () => {
  const { world, forum, alice, bob, decide } = community({ rateLimits: true })
  const topic = world.topic(alice.did, 'How?')
  const reply = world.reply(bob.did, topic, topic, 'So.')
  expect(() => decide(bob, 'solve', reply)).toThrow("topic's author")
  decide(alice, 'solve', reply)
  expect(findTopic(forum, topic.uri)?.answerId).toBe(forum.indexer.idOf(reply.uri))
  expect(listModActions(forum).items[0]?.reason).toBeUndefined()
  expect(() => {
    for (let turn = 0; turn < 30; turn++) decide(alice, turn % 2 ? 'solve' : 'unsolve', reply)
  }).toThrow('many times today')
})

test('the log filters and pages, and shows neither hidden content nor inactive accounts', () => {
  const { world, forum, admin, mod, alice, bob, decide } = community()
  const topic = world.topic(alice.did, 'Secret title')
  decide(mod, 'pin', topic)
  expect(listModActions(forum).items[0]?.post?.title).toBe('Secret title')
  decide(mod, 'hide', topic)
  decide(admin, 'ban', bob)
  const actions = (request = {}) => listModActions(forum, request).items.map(({ action }) => action)
  expect(actions({ moderator: '@Mod.test' })).toEqual(['hide', 'pin'])
  expect(actions({ member: bob.did })).toEqual(['ban'])
  expect(actions({ action: 'pin', subject: topic.uri })).toEqual(['pin'])
  expect(actions({ cursor: listModActions(forum, { limit: 2 }).cursor })).toEqual(['pin'])
  world.setStatus(bob.did, 'deactivated')
  world.setStatus(mod.did, 'takendown')
  expect(actions()).toEqual(['hide', 'pin'])
  expect(JSON.stringify(listModActions(forum))).not.toMatch(new RegExp(`secret|${mod.did}`, 'i'))
})

test('reports are private, count once per reporter, and close when their subject is hidden', () => {
  const { world, forum, mod, alice, bob, decide } = community()
  const topic = world.topic(alice.did, 'Buy now')
  const { id } = createReport(forum, bob, { subject: topic.uri, reasonType: 'rude' })
  expect(createReport(forum, bob, { subject: topic.uri, reasonType: 'SPAM' }).id).toBe(id)
  expect(forum.outbox.waitingCount()).toBe(0)
  expect(() => listReports(forum, bob)).toThrow('lacks the permission')
  expect(listReports(forum, mod).items).toMatchObject([
    { reasonType: 'SPAM', reporter: { did: bob.did } },
  ])
  decide(mod, 'hide', topic)
  expect(listReports(forum, mod, { status: 'resolved' }).items).toMatchObject([{ id }])
  expect(() => createReport(forum, bob, { subject: topic.uri, reasonType: 'SPAM' })).toThrow(
    'not on',
  )
})

test('a report about a moderator is seen only above them, and reporting is limited in rate', () => {
  const { forum, admin, mod, bob } = community({ rateLimits: true })
  const report = () => createReport(forum, bob, { subject: `at://${mod.did}`, reasonType: 'RUDE' })
  const { id } = report()
  expect([queueCounts(forum, mod).reports, queueCounts(forum, admin).reports]).toEqual([0, 1])
  expect(() => closeReport(forum, mod, { id, status: 'dismissed' })).toThrow('no such report')
  expect(() => Array.from({ length: 20 }, report)).toThrow('many reports')
})
