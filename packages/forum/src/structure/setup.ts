import { fetchLatestRev, type ListedRecord } from '@atbb/atproto'
import type { RecordValue } from '@atbb/indexer'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanText, requiredLine } from '../core/input.ts'
import { COLLECTIONS, datetimeOf, type StrongRef } from '../core/records.ts'
import { membershipKey } from '../members/membership-key.ts'
import { DEFAULT_ROLES } from '../members/permissions.ts'
import { membershipFields, membershipOf } from '../members/roster.ts'

export interface Setup {
  /** Used only if the forum has no record yet. */
  name: string
  description?: string | undefined
  /** Made an Owner unless they are one. */
  ownerDid?: string | undefined
  onStep?: ((step: SetupStep) => void) | undefined
}

export interface SetupStep {
  kind: 'forum' | 'role' | 'owner' | 'category' | 'board'
  name: string
  /** False when the repository already held it. */
  written: boolean
}

/** Reads one collection from the PDS into the index. */
async function look(forum: Forum, collection: string): Promise<ListedRecord[]> {
  const { did } = forum
  // Asked for first, so that it cannot outrank an event that the read misses.
  const rev = await fetchLatestRev(forum.network, did)
  const found = await Array.fromAsync(forum.agent.listRecords(collection))
  forum.indexer.apply(
    found.map(({ rkey, cid, value }) => ({
      kind: 'snapshot',
      did,
      collection,
      rkey,
      rev,
      cid,
      record: value,
    })),
  )
  return found
}

async function write(
  forum: Forum,
  collection: string,
  rkey: string,
  fields: RecordValue,
): Promise<StrongRef> {
  const record = JSON.parse(
    JSON.stringify({ $type: collection, createdAt: datetimeOf(forum.now()), ...fields }),
  )
  const { uri, cid, rev } = await forum.agent.putRecord(collection, rkey, record)
  const [outcome] = forum.indexer.apply([
    { kind: 'update', did: forum.did, collection, rkey, rev, cid, record, time: forum.now() },
  ])
  if (outcome?.status === 'refused') throw new ForumError('invalid', outcome.reason)
  return { uri, cid }
}

/**
 * Creates whatever a forum's repository lacks: its record, the four roles, an owner and a first
 * board. Each step looks at the PDS first, so running it again, on any database, adds nothing.
 */
export async function setUpForum(forum: Forum, setup: Setup): Promise<void> {
  async function ensure(
    kind: SetupStep['kind'],
    collection: string,
    found: ListedRecord | undefined,
    rkey: string,
    fields: () => RecordValue,
  ): Promise<StrongRef> {
    const value = found?.value ?? fields()
    const { uri, cid } = found ?? (await write(forum, collection, rkey, value))
    setup.onStep?.({ kind, name: String(value.name), written: !found })
    return { uri, cid }
  }

  const existing = (await look(forum, COLLECTIONS.forum)).find(({ rkey }) => rkey === 'self')
  await ensure('forum', COLLECTIONS.forum, existing, 'self', () => ({
    name: requiredLine(setup.name, "The forum's name", 100),
    description: cleanText(setup.description ?? '', "The forum's description", 1000) || undefined,
  }))

  const roles = await look(forum, COLLECTIONS.role)
  let ownerRole: StrongRef | undefined
  for (const { rkey, ...fields } of DEFAULT_ROLES) {
    const found =
      roles.find((role) => role.rkey === rkey) ??
      roles.find(({ value }) => value.name === fields.name)
    const role = await ensure('role', COLLECTIONS.role, found, rkey, () => fields)
    if (rkey === 'owner') ownerRole = role
  }

  await look(forum, COLLECTIONS.membership)
  const did = setup.ownerDid
  if (did && ownerRole) {
    const before = membershipOf(forum, did)
    const written = before?.roleUri !== ownerRole.uri
    const rkey = before?.rkey ?? membershipKey(did)
    if (written)
      await write(
        forum,
        COLLECTIONS.membership,
        rkey,
        membershipFields(forum, { did, role: ownerRole }),
      )
    setup.onStep?.({ kind: 'owner', name: did, written })
  }

  const [firstCategory] = await look(forum, COLLECTIONS.category)
  const [firstBoard] = await look(forum, COLLECTIONS.board)
  const category = await ensure(
    'category',
    COLLECTIONS.category,
    firstCategory,
    'community',
    () => ({
      name: 'Community',
      slug: 'community',
      sortOrder: 0,
    }),
  )
  await ensure('board', COLLECTIONS.board, firstBoard, 'general', () => ({
    name: 'General',
    slug: 'general',
    description: 'Talk about anything.',
    sortOrder: 0,
    category: { category },
  }))
}
