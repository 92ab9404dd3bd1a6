import { once } from 'node:events'
import { createServer } from '@atbb/cli'
import { createInvite, createSignIn, join, setMemberRole } from '@atbb/forum/members'
import { createReport } from '@atbb/forum/moderation'
import {
  createBoard,
  createCategory,
  createRole,
  deleteRole,
  updateJoining,
} from '@atbb/forum/structure'
import { community, didOf } from '@atbb/forum/testing'
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'

const { world, forum, owner, admin, mod, alice, bob, decide } = community()
const server = createServer(forum).listen(0, '127.0.0.1')
await once(server, 'listening')
const origin = `http://127.0.0.1:${server.address().port}`

const banned = world.viewer(world.addMember('banned', 'admin'))
const convict = world.viewer(world.addMember('convict'))
const peers = {
  moderator: world.addMember('other-mod', 'moderator'),
  admin: world.addMember('other-admin', 'admin'),
  owner: world.addMember('other-owner', 'owner'),
}
const roleless = world.addMember('roleless', 'member', {
  role: { ...world.role('admin'), uri: `${world.role('admin').uri}-missing` },
})
const muted = world.addMember('muted')
const mutedRole = createRole(forum, owner, { name: 'Muted', priority: 40 })
setMemberRole(forum, owner, { member: muted, role: 'Muted' })
const retired = createRole(forum, owner, { name: 'Retired', priority: 50 })
deleteRole(forum, owner, { role: 'Retired' })
const spareBoard = createBoard(forum, owner, { name: 'Spare' })
const spareCategory = createCategory(forum, owner, { name: 'Spare' })

const plain = world.topic(bob.did, 'Plain')
const reply = world.reply(bob.did, plain, plain, 'A reply')
const treated = world.topic(bob.did, 'Locked and pinned')
const answer = world.reply(bob.did, treated, treated, 'The answer')
const hidden = world.topic(bob.did, 'Hidden')
const byAdmin = world.topic(peers.admin, "An admin's")
const asked = world.topic(alice.did, "The member's own question")
const offered = world.reply(bob.did, asked, asked, 'Try this')
for (const action of ['lock', 'pin']) decide(mod, action, treated)
decide(mod, 'solve', answer)
decide(mod, 'hide', hidden)
decide(mod, 'ban', convict)
decide(owner, 'ban', banned)
const report = createReport(forum, alice, { subject: reply.uri, reasonType: 'SPAM' })
const invite = createInvite(forum, alice)
updateJoining(forum, owner, { joining: 'approval', holdFirstPosts: 1 })
const held = world.topic(world.addMember('newcomer'), 'Held')
join(forum, didOf('applicant'))
forum.db.sqlite.exec('update outbox set abandoned = 1 where id = 1')
world.clock++

const ACCOUNTS = {
  guest: undefined,
  outsider: didOf('outsider'),
  banned: banned.did,
  roleless,
  muted,
  member: alice.did,
  moderator: mod.did,
  admin: admin.did,
  owner: owner.did,
}
const cookies = Object.fromEntries(
  Object.entries(ACCOUNTS).map(([who, did]) => [
    who,
    did ? `atbb=${createSignIn(forum, did)}` : '',
  ]),
)

const OWNER = ['owner']
const ADMINS = ['admin', ...OWNER]
const STAFF = ['moderator', ...ADMINS]
const POSTERS = ['member', ...STAFF]
const MEMBERS = ['roleless', 'muted', ...POSTERS]
const EVERYONE = Object.keys(ACCOUNTS)

const act = (action, subject, more = {}) => [
  '/moderation/act',
  { action, subject: subject.uri ?? subject, reason: 'Because', ...more },
]
const appoint = (did, role) => [`/admin/members/role?did=${did}`, { role }]
const board = `/admin/boards/edit/${spareBoard.rkey}`
const category = `/admin/categories/edit/${spareCategory.rkey}`
const role = `/admin/roles/edit/${mutedRole.rkey}`

const ACTIONS = [
  ['change the settings', ADMINS, ['/admin/settings', { name: 'Renamed' }]],
  ['change the joining policy', ADMINS, ['/admin/joining', { joining: 'open', holdFirstPosts: 0 }]],
  ['dismiss refused writes', ADMINS, ['/admin/outbox/dismiss']],
  ['create a category', ADMINS, ['/admin/categories/new', { name: 'New' }]],
  ['edit a category', ADMINS, [category, { name: 'Edited' }]],
  ['order categories', ADMINS, [`${category}/order`, { direction: 'up' }]],
  ['delete a category', ADMINS, [`${category}/delete`]],
  ['create a board', ADMINS, ['/admin/boards/new', { name: 'New' }]],
  ['edit a board', ADMINS, [board, { name: 'Spare', topicRolesScope: 'some' }]],
  ['order boards', ADMINS, [`${board}/order`, { direction: 'up' }]],
  ['delete a board', ADMINS, [`${board}/delete`]],
  ['create a low role', ADMINS, ['/admin/roles/new', { name: 'New', priority: 25 }]],
  ['create a high role', OWNER, ['/admin/roles/new', { name: 'New', priority: 10 }]],
  ['edit a low role', ADMINS, [role, { name: 'Quiet', priority: 40 }]],
  ['edit the Admin role', OWNER, ['/admin/roles/edit/admin', { name: 'Chief', priority: 11 }]],
  ['edit the Owner role', [], ['/admin/roles/edit/owner', { name: 'Chief', priority: 11 }]],
  ['delete a role', ADMINS, [`${role}/delete`]],
  ['appoint a moderator', ADMINS, appoint(bob.did, 'moderator')],
  ['appoint an admin', OWNER, appoint(bob.did, 'admin')],
  ['appoint an owner', OWNER, appoint(bob.did, 'owner')],
  ['demote an admin', OWNER, appoint(peers.admin, 'member')],
  ['demote an owner', [], appoint(peers.owner, 'member')],
  ['remove a member', ADMINS, [`/admin/members/remove?did=${bob.did}`]],
  ['remove an admin', OWNER, [`/admin/members/remove?did=${peers.admin}`]],
  ['remove an owner', [], [`/admin/members/remove?did=${peers.owner}`]],
  [
    'admit an applicant',
    ADMINS,
    ['/moderation/applications', { applicant: didOf('applicant'), decision: 'approve' }],
  ],
  ['decline an applicant', ADMINS, ['/moderation/applications', { applicant: didOf('applicant') }]],
  ['hide', STAFF, act('hide', reply)],
  ["hide an admin's post", OWNER, act('hide', byAdmin)],
  ['unhide', STAFF, act('unhide', hidden)],
  ['approve', STAFF, act('approve', held)],
  ['lock', STAFF, act('lock', plain)],
  ['unlock', STAFF, act('unlock', treated)],
  ['pin', STAFF, act('pin', plain)],
  ['unpin', STAFF, act('unpin', treated)],
  ['move', STAFF, act('move', plain, { board: 'spare' })],
  ["accept an answer in someone's topic", STAFF, act('solve', reply)],
  ["accept an answer in the member's topic", POSTERS, act('solve', offered)],
  ['unmark an answer', STAFF, act('unsolve', answer)],
  ['ban a member', STAFF, act('ban', bob.did, { hours: 24, hidePosts: 'on' })],
  ['ban a moderator', ADMINS, act('ban', peers.moderator)],
  ['ban an admin', OWNER, act('ban', peers.admin)],
  ['ban an owner', [], act('ban', peers.owner)],
  ["ban the forum's account", [], act('ban', forum.did)],
  ['lift a ban', STAFF, act('unban', convict.did)],
  ["lift an owner's ban", OWNER, act('unban', banned.did)],
  ['report', MEMBERS, ['/report', { subject: plain.uri, reasonType: 'RUDE' }]],
  ['close a report', STAFF, ['/moderation/reports/close', { id: report.id, status: 'dismissed' }]],
  ['invite', POSTERS, ['/invites']],
  ["revoke the member's invitation", ['member'], ['/invites/revoke', { code: invite.code }]],
]

const PAGES = [
  ...['/admin', '/admin/settings', '/admin/boards', '/admin/boards/new', board, category, role]
    .concat('/admin/roles', '/admin/members', `/admin/members/manage?did=${bob.did}`)
    .concat('/moderation/applications')
    .map((path) => [path, ADMINS]),
  ['/admin/roles/edit/admin', OWNER],
  ['/moderation', STAFF],
  ['/moderation/queue', STAFF],
  [`/moderation/act?subject=${hidden.uri}`, STAFF],
  [`/report?subject=${plain.uri}`, MEMBERS],
  ['/invites', MEMBERS],
  ['/members', EVERYONE],
  ['/members/tree', EVERYONE],
  ['/modlog', EVERYONE],
]

async function request(who, path, fields?) {
  const response = await fetch(origin + path, {
    method: fields ? 'POST' : 'GET',
    headers: { cookie: cookies[who], origin },
    body: fields && new URLSearchParams(fields),
    redirect: 'manual',
  })
  const text = await response.text()
  const toLogin = response.headers.get('location')?.startsWith('/login')
  return { status: toLogin ? 401 : response.status, text }
}

/** All that an action can write to: the forum's repository, and the private tables. */
function written() {
  const tables = ['outbox', 'report', 'invite', 'application', 'departure']
  return JSON.stringify(
    tables.map((name) => forum.db.sqlite.prepare(`select * from ${name}`).all()),
  )
}

function expected(allowed, success, refusal) {
  const outcome = (who) =>
    allowed.includes(who) ? success : `${who === 'guest' ? 401 : 403}${refusal}`
  return Object.fromEntries(EVERYONE.map((who) => [who, outcome(who)]))
}

beforeEach(() => void forum.db.sqlite.exec('savepoint fresh'))
afterEach(() => void forum.db.sqlite.exec('rollback'))
afterAll(() => void server.close())

test.each(ACTIONS)('who may %s', async (_, allowed, [path, fields = {}]) => {
  const before = written()
  const outcomes = {}
  for (const who of EVERYONE) {
    const { status } = await request(who, path, fields)
    outcomes[who] = `${status} ${written() === before ? 'untouched' : 'changed'}`
    forum.db.sqlite.exec('rollback to fresh')
  }
  expect(outcomes).toEqual(expected(allowed, '303 changed', ' untouched'))
})

test.each(PAGES)('who may open page %#', async (path, allowed) => {
  const outcomes = {}
  for (const who of EVERYONE) outcomes[who] = String((await request(who, path)).status)
  expect(outcomes, path).toEqual(expected(allowed, '200', ''))
})

test('a deleted role cannot be given out', async () => {
  expect((await request('owner', ...appoint(bob.did, retired.uri))).status).toBe(404)
})

test('of many who race for one invitation, one is admitted', async () => {
  const { code } = createInvite(forum, admin)
  const racers = ['a', 'b', 'c', 'd', 'e']
  for (const name of racers) cookies[name] = `atbb=${createSignIn(forum, didOf(name))}`
  const replies = await Promise.all(racers.map((name) => request(name, '/join', { code })))
  expect(replies.map(({ status }) => status).sort()).toEqual([303, 403, 403, 403, 403])
})

describe('a refused form keeps what was typed, as text', () => {
  const TYPED = '<b>"Mine"</b>'
  test.each([
    ['owner', '/admin/settings', { name: ' ', rules: TYPED }, 'The name is required'],
    [
      'owner',
      '/admin/categories/new',
      { name: 'Spare', description: TYPED },
      'already has the slug',
    ],
    ['owner', board, { name: 'x'.repeat(101), description: TYPED }, 'too long'],
    ['owner', '/admin/roles/new', { name: TYPED, priority: 'high' }, 'whole number'],
    ['moderator', ...act('move', plain, { reason: TYPED }), 'Choose a board'],
    ['member', '/report', { subject: plain.uri, reason: TYPED }, 'must be one of'],
    ['member', '/invites', { days: 500, note: TYPED }, 'whole number'],
    ['outsider', '/join', { note: TYPED.repeat(100) }, 'too long'],
  ])('%s at %s', async (who, path, fields, message) => {
    const { status, text } = await request(who, path, fields)
    expect(status).toBe(400)
    expect(text).toContain(message)
    expect(text).toContain('&lt;b&gt;&quot;Mine&quot;&lt;/b&gt;')
    expect(text).not.toContain(TYPED)
  })
})
