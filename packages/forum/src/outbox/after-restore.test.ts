import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { nextTid } from '@atbb/atproto'
import { backUpDatabase, openDatabase } from '@atbb/db'
import { afterAll, beforeAll, expect, test } from 'vitest'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf } from '../core/records.ts'
import { forumRef } from '../members/roster.ts'
import { NEW_MEMBER_POSTS_PER_WINDOW } from '../moderation/posting-limits.ts'
import { recordAction } from '../moderation/record-action.ts'
import { blankForum, type LiveForum, startLiveForum, stateOf } from '../testing/index.ts'
import { reviewRestored, unsentWrites } from './after-restore.ts'

const dir = mkdtempSync(join(tmpdir(), 'atbb-restored-'))
let live: LiveForum
let files = 0

beforeAll(async () => {
  live = await startLiveForum({ db: openDatabase(join(dir, 'live.db')), rateLimits: true })
})
afterAll(async () => {
  await live.close()
  rmSync(dir, { recursive: true })
})

/** An unstarted forum on a backup of another, so its writes wait until they are delivered. */
function copyOf(forum: Forum): Forum {
  const path = join(dir, `${++files}.db`)
  backUpDatabase(forum.db.sqlite.name, path)
  return live.openAgain({ db: openDatabase(path) })
}

function name({ outbox }: Forum, slug: string, name: string) {
  outbox.put(COLLECTIONS.category, slug, { name, slug, createdAt: datetimeOf(Date.now()) })
}

async function namesOf(forum: Forum, slug: string) {
  await forum.outbox.deliver()
  const here = forum.structure().categories.find((category) => category.slug === slug)
  const there = await forum.agent.getRecord(COLLECTIONS.category, slug)
  return [here?.name, there?.value.name]
}

test('a write that a later decision replaced is not sent again, but a moderation action is', async () => {
  const original = copyOf(live.forum)
  name(original, 'a', 'First')
  recordAction(original, { action: 'ban', subject: 'did:web:spam.test', createdBy: original.did })
  const restored = copyOf(original)
  name(original, 'a', 'Second')
  await original.outbox.deliver()

  const review = await reviewRestored(restored, [])
  expect(review).toEqual({ dropped: [`at://${original.did}/${COLLECTIONS.category}/a`] })
  expect(unsentWrites(restored.db)).toMatchObject([{ collection: COLLECTIONS.modAction }])
  expect(await namesOf(restored, 'a')).toEqual(['Second', 'Second'])
})

test("writes that never left are sent, and the replaced database's after them", async () => {
  const original = copyOf(live.forum)
  name(original, 'b', 'Only')
  name(original, 'c', 'First')
  const restored = copyOf(original)
  name(original, 'c', 'Second')

  const carried = unsentWrites(original.db).slice(-1)
  expect(await reviewRestored(restored, carried)).toEqual({ dropped: [] })
  expect(await namesOf(restored, 'b')).toEqual(['Only', 'Only'])
  expect(await namesOf(restored, 'c')).toEqual(['Second', 'Second'])
})

test('without the PDS to ask, a waiting write counts as replaced', async () => {
  const cutOff = blankForum({ db: copyOf(live.forum).db, did: live.forum.did })
  name(cutOff, 'd', 'Unknown')
  expect(await reviewRestored(cutOff, [])).toEqual({
    dropped: [expect.stringMatching(/\/d$/)],
    unreachable: expect.any(String),
  })
  expect(cutOff.outbox.waitingCount()).toBe(0)
})

test('catching up does not hide again what a moderator has let through', async () => {
  const { forum } = live
  const delivered = () => expect.poll(() => forum.outbox.waitingCount()).toBe(0)
  const ann = await live.addMember('ann')
  await delivered()
  await expect.poll(() => forum.service.status().pendingRepositories).toBe(0)
  const restored = copyOf(forum)

  const { uri, cid } = forum.structure().boards[0]
  const fields = { $type: COLLECTIONS.post, forum: { forum: forumRef(forum) }, text: '' }
  const post = () => ({ ...fields, board: { board: { uri, cid } }, title: 'Again' })
  const write = (rkey) => {
    const record = { ...post(), createdAt: datetimeOf(Date.now()) }
    return { action: 'create', collection: COLLECTIONS.post, rkey, record }
  }
  await ann.writer.applyWrites(
    Array.from({ length: NEW_MEMBER_POSTS_PER_WINDOW }, () => write(nextTid())),
  )
  const [surplus] = (await ann.writer.applyWrites([write(nextTid())])).results
  await expect.poll(() => stateOf(forum, surplus)).toBe('hidden')
  recordAction(forum, { action: 'unhide', subject: surplus.uri, createdBy: forum.did })
  await delivered()

  await reviewRestored(restored, [])
  restored.service.start()
  await expect.poll(() => stateOf(restored, surplus)).toBe('visible')
  expect(unsentWrites(restored.db)).toEqual([])
})
