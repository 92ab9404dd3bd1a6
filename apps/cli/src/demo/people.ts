import type { DevAccount, Devnet } from '@atbb/devnet'
import type { Forum } from '@atbb/forum'
import { loadViewer, putMembership } from '@atbb/forum/members'
import { CliError } from '../program/errors.ts'

export const PEOPLE = {
  olive: { displayName: 'Olive Marsh', role: 'owner', joinedDaysAgo: 60 },
  mod: { displayName: 'Mo Adeyemi', role: 'moderator', joinedDaysAgo: 58 },
  alice: { displayName: 'Alice Lindqvist', role: 'member', joinedDaysAgo: 52 },
  bob: { displayName: 'Bob Tanaka', role: 'member', joinedDaysAgo: 47 },
  carol: { displayName: 'Carol Núñez', role: 'member', joinedDaysAgo: 41 },
  deepa: { displayName: 'Deepa Raman', role: 'member', joinedDaysAgo: 36 },
} as const

export type Person = keyof typeof PEOPLE
export type Cast = Record<Person, DevAccount>

const DAY_MS = 86_400_000

function isPerson(name: string): name is Person {
  return Object.hasOwn(PEOPLE, name)
}

export const NAMES = Object.keys(PEOPLE).filter(isPerson)

export async function createCast({ createAccount }: Devnet): Promise<Cast> {
  const [olive, mod, alice, bob, carol, deepa] = await Promise.all([
    createAccount('olive'),
    createAccount('mod'),
    createAccount('alice'),
    createAccount('bob'),
    createAccount('carol'),
    createAccount('deepa'),
  ])
  return { olive, mod, alice, bob, carol, deepa }
}

/** Admits those who are not on the roster. A restart leaves the roles that were tried out alone. */
export function admitCast(forum: Forum, cast: Cast, isFirstStart: boolean): void {
  for (const name of NAMES) {
    const { did } = cast[name]
    if (!isFirstStart && loadViewer(forum, did).isMember) continue
    const { role: rkey, joinedDaysAgo } = PEOPLE[name]
    const role = forum.structure().roles.find((candidate) => candidate.rkey === rkey)
    if (!role) throw new CliError(`The demo has lost its ${rkey} role. Delete its folder.`)
    putMembership(forum, { did, role, joinedAt: forum.now() - joinedDaysAgo * DAY_MS })
  }
}
