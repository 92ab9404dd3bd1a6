import { expect, test } from 'vitest'
import { DAY_MS } from '../core/durations.ts'
import { COLLECTIONS, datetimeOf } from '../core/records.ts'
import { can, membershipKey, setMemberRole } from '../members/index.ts'
import { findTopic } from '../posts/index.ts'
import { storedRecord } from '../posts/member-records.ts'
import { community } from '../testing/community.ts'
import { stateOf } from '../testing/index.ts'
import {
  createBoard,
  createCategory,
  createRole,
  deleteBoard,
  deleteCategory,
  deleteRole,
  getDashboard,
  reorderBoard,
  updateBoard,
  updateRole,
  updateSettings,
} from './index.ts'

test('boards are created, ordered and moved between categories', () => {
  const { forum, admin } = community()
  const slugs = () => forum.structure().boards.map(({ slug }) => slug)
  createBoard(forum, admin, { name: ' Café  Talk ' })
  expect(() => createBoard(forum, admin, { name: 'cafe talk' })).toThrow('already has the slug')
  expect(() => createBoard(forum, admin, { name: '???' })).toThrow('letter or a digit')
  expect(slugs()).toEqual(['general', 'cafe-talk'])
  reorderBoard(forum, admin, { board: 'Café Talk', direction: 'up' })
  expect(slugs()).toEqual(['cafe-talk', 'general'])
  createCategory(forum, admin, { name: 'Meta' })
  updateBoard(forum, admin, { board: 'general', category: 'meta' })
  expect(() => deleteCategory(forum, admin, { category: 'meta' })).toThrow('still has boards')
  deleteBoard(forum, admin, { board: 'general' })
  deleteCategory(forum, admin, { category: 'meta' })
  expect(() => deleteBoard(forum, admin, { board: 'cafe-talk' })).toThrow('needs a board')
})

test('a deleted board hands its topics on, through any number of deletions', () => {
  const { world, forum, admin, alice } = community()
  const topic = world.topic(alice.did, 'Nomad')
  for (const name of ['Second', 'Third']) createBoard(forum, admin, { name })
  expect(() => deleteBoard(forum, admin, { board: 'general' })).toThrow('has topics')
  deleteBoard(forum, admin, { board: 'general', moveTo: 'second' })
  expect(() => deleteBoard(forum, admin, { board: 'second' })).toThrow('has topics')
  deleteBoard(forum, admin, { board: 'second', moveTo: 'third' })
  expect(findTopic(forum, topic.uri)?.board.name).toBe('Third')
})

test('new access leaves older posts alone, in a rebuild too', () => {
  const { world, forum, admin, alice } = community()
  const before = world.topic(alice.did, 'Before')
  world.clock++
  updateBoard(forum, admin, { board: 'general', topicRoles: ['admin'] })
  const after = world.topic(alice.did, 'After')
  world.clock++
  updateBoard(forum, admin, { board: 'general', topicRoles: 'everyone' })
  world.flushOutbox()
  for (const index of [forum, world.rebuilt()])
    expect([stateOf(index, before), stateOf(index, after)]).toEqual(['visible', 'forbidden'])
})

test('an edit keeps what other clients added, and an idle one writes nothing', () => {
  const { world, forum, admin } = community()
  const member = world.role('member')
  const key = membershipKey(world.addMember('carol', 'member', { extra: 1 }))
  const membership = { uri: `at://${forum.did}/${COLLECTIONS.membership}/${key}` }
  for (const ref of [world.ref, world.board]) world.edit(ref, { extra: 1 })
  world.edit(member, { extra: 1, permissions: ['com.example.wave'] })
  updateSettings(forum, admin, { name: 'Test forum' })
  expect(forum.outbox.waitingCount()).toBe(0)
  updateSettings(forum, admin, { accent: ' F80' })
  updateBoard(forum, admin, { board: 'general', name: 'Lounge' })
  updateRole(forum, admin, { role: 'member', permissions: ['createposts'] })
  setMemberRole(forum, admin, { member: 'carol.test', role: 'moderator' })
  const values = [world.ref, world.board, member, membership].map(
    ({ uri }) => storedRecord(forum, uri)?.value,
  )
  expect(values).toMatchObject([
    { extra: 1, accent: '#ff8800' },
    { extra: 1, name: 'Lounge', slug: 'general' },
    { extra: 1, permissions: ['com.example.wave', 'space.atbb.permission.createPosts'] },
    { extra: 1 },
  ])
})

test('nobody raises a role to their own rank or grants what they lack', () => {
  const { world, forum, owner, admin, alice, bob } = community()
  createRole(forum, admin, {
    name: 'Clerk',
    priority: 15,
    permissions: ['manageRoles', 'createPosts'],
  })
  setMemberRole(forum, admin, { member: alice.did, role: 'clerk' })
  const refusals: [() => unknown, string][] = [
    [() => updateRole(forum, alice, { role: 'clerk', name: 'Boss' }), 'not below yours'],
    [() => updateRole(forum, alice, { role: 'moderator', priority: 15 }), 'above your own'],
    [
      () => createRole(forum, alice, { name: 'X', priority: 16, permissions: ['banUsers'] }),
      'you lack',
    ],
    [
      () => createRole(forum, owner, { name: 'X', priority: 1, permissions: ['*'] }),
      'no permission',
    ],
    [() => setMemberRole(forum, alice, { member: bob.did, role: 'moderator' }), 'you lack'],
    [() => setMemberRole(forum, alice, { member: bob.did, role: 'clerk' }), 'not below yours'],
    [() => setMemberRole(forum, admin, { member: admin.did, role: 'owner' }), 'not below yours'],
    [() => updateRole(forum, owner, { role: 'owner', permissions: [] }), 'is fixed'],
    [
      () => updateRole(forum, owner, { role: 'member', permissions: ['banUsers'] }),
      'cannot moderate',
    ],
    [() => updateRole(forum, owner, { role: 'member', priority: 5 }), 'must rank below'],
    [() => deleteRole(forum, owner, { role: 'member' }), 'cannot be deleted'],
    [() => deleteRole(forum, admin, { role: 'clerk', moveTo: 'owner' }), 'not below yours'],
  ]
  for (const [attempt, message] of refusals) expect(attempt).toThrow(message)
  deleteRole(forum, admin, { role: 'clerk' })
  expect(world.viewer(alice.did).role?.name).toBe('Member')
  expect(can(world.viewer(alice.did), 'manageRoles')).toBe(false)
})

test('the activity chart counts what shows, through edits, hiding and deletion', () => {
  const { world, forum, admin, mod, alice, bob, decide } = community()
  world.clock = Math.ceil(world.clock / DAY_MS) * DAY_MS + 1000
  const topic = world.topic(alice.did, 'Old', { createdAt: datetimeOf(world.clock - DAY_MS) })
  const [edited, hidden, deleted] = ['a', 'b', 'c'].map((text) =>
    world.reply(bob.did, topic, topic, text),
  )
  if (!edited || !hidden || !deleted) throw new Error('Three replies were written')
  world.edit(edited, { text: 'again' })
  decide(mod, 'hide', hidden)
  world.delete(deleted)
  expect(getDashboard(forum, admin).activity.slice(-2)).toMatchObject([
    { topics: 1, replies: 0 },
    { topics: 0, replies: 1 },
  ])
})
