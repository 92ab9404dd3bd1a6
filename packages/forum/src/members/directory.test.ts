import { expect, test } from 'vitest'
import { community } from '../testing/community.ts'
import { didOf, OfflineForum } from '../testing/index.ts'
import { type InviteNode, inviteTree, leave, listMembers, TREE_LIMITS } from './index.ts'

function drawn(nodes: InviteNode[]): string {
  return nodes
    .map(
      ({ handle, invited }) => handle.slice(0, -5) + (invited.length ? `(${drawn(invited)})` : ''),
    )
    .join(' ')
}

function flat(nodes: InviteNode[]): string[] {
  return nodes.flatMap(({ did, invited }) => [did, ...flat(invited)])
}

function depth(nodes: InviteNode[]): number {
  return Math.max(0, ...nodes.map(({ invited }) => 1 + depth(invited)))
}

test.each([
  ['AL', ['alice.test']],
  ['\u202a@Bob.test\u202c ', ['bob.test']],
  ['https://bsky.app/profile/bob.test', ['bob.test']],
  [didOf('bob'), ['bob.test']],
  ['"', []],
  ['bob AND', []],
  ['%', []],
])('searching members for %j', (search, handles) => {
  const { items } = listMembers(community().forum, { search })
  expect(items.map(({ handle }) => handle)).toEqual(handles)
})

test('search follows a changed handle, and pages like the whole list', () => {
  const { forum, bob } = community()
  forum.indexer.setIdentity({ did: bob.did, handle: 'robert.test', pdsUrl: null })
  expect(listMembers(forum, { search: 'bob' }).items).toEqual([])
  for (const request of [{ role: 'Member' }, { role: 'Member', search: 'test' }]) {
    const first = listMembers(forum, { ...request, limit: 1 })
    const second = listMembers(forum, { ...request, limit: 1, cursor: first.cursor })
    const handles = [...first.items, ...second.items].map(({ handle }) => handle)
    expect(handles).toEqual(['alice.test', 'robert.test'])
    expect(second.cursor).toBeUndefined()
  }
})

test('the tree survives loops and departed inviters, and names no inactive account', () => {
  const world = new OfflineForum()
  for (const [name, inviter] of Object.entries({ a: 'b', b: 'a', c: 'c', d: 'b', e: 'd', f: 'e' }))
    world.addMember(name, 'member', { invitedBy: didOf(inviter) })
  expect(drawn(inviteTree(world.forum).items)).toBe('a(b(d(e(f)))) c')
  leave(world.forum, world.viewer(didOf('b')))
  world.setStatus(didOf('e'), 'deactivated')
  const { items } = inviteTree(world.forum)
  expect(drawn(items)).toBe('a c d f')
  expect(JSON.stringify([items, listMembers(world.forum)])).not.toContain(didOf('e'))
})

test('a long chain is cut to a bounded depth, and its pages hold everyone once', () => {
  const world = new OfflineForum()
  const dids = Array.from({ length: 80 }, (_, n) =>
    world.addMember(`m${n}`, 'member', { invitedBy: didOf(`m${n - 1}`) }),
  )
  const first = inviteTree(world.forum, { limit: 50 })
  const second = inviteTree(world.forum, { limit: 50, cursor: first.cursor })
  expect(flat([...first.items, ...second.items])).toEqual(dids)
  expect(depth(first.items)).toBe(TREE_LIMITS.depth)
  expect(second.items[0]?.invitedBy?.handle).toBe('m49.test')
})
