import { passwordWriter, type RepoWriter, recordUri } from '@atbb/atproto'
import { COLLECTIONS, datetimeOf, type Forum } from '@atbb/forum'
import { findBoard } from '@atbb/forum/structure'
import { deliverWrites } from '../home/with-forum.ts'
import { bulleted, CliError } from '../program/errors.ts'
import { NAMES } from './people.ts'
import type { DemoNetwork } from './run-demo.ts'
import { COMMUNITY } from './sample/community.ts'
import { HANDS_ON } from './sample/hands-on.ts'
import { SOFTWARE } from './sample/software.ts'
import { BOARDS, CATEGORIES } from './sample/structure.ts'
import { type SampleWrite, sampleRecords } from './sample-records.ts'

const STAFF_ROLES = ['owner', 'admin', 'moderator']

function addBoards(forum: Forum, createdAt: string): void {
  const { outbox, did } = forum
  const staff = STAFF_ROLES.map((rkey) => recordUri(did, COLLECTIONS.role, rkey))
  for (const [index, fields] of CATEGORIES.entries()) {
    outbox.put(COLLECTIONS.category, fields.slug, { ...fields, sortOrder: index + 1, createdAt })
  }
  for (const [index, { category: slug, staffOnly, ...fields }] of BOARDS.entries()) {
    const category = forum.structure().categories.find((candidate) => candidate.slug === slug)
    if (!category || findBoard(forum.structure(), fields.slug)) continue
    outbox.put(COLLECTIONS.board, fields.slug, {
      ...fields,
      category: { category: { uri: category.uri, cid: category.cid } },
      topicRoles: staffOnly ? staff : undefined,
      sortOrder: index + 1,
      createdAt,
    })
  }
}

/** One commit for each account, so its last record tells whether an earlier start wrote them all. */
async function writeOnce(writer: RepoWriter, writes: SampleWrite[]): Promise<void> {
  const last = writes.at(-1)
  if (!last || (await writer.getRecord(last.collection, last.rkey))) return
  await writer.applyWrites(writes.map(({ by: _, uri: __, ...write }) => write))
}

/** Writes each post to its author's own repository, and indexes them as a rebuild would. */
export async function writeSample(forum: Forum, { cast }: DemoNetwork, now: number): Promise<void> {
  addBoards(forum, datetimeOf(now))
  await deliverWrites(forum)
  const writes = sampleRecords(forum, cast, [...COMMUNITY, ...SOFTWARE, ...HANDS_ON], now)
  const by = Map.groupBy(writes, (write) => write.by)
  await Promise.all([
    writeOnce(forum.agent, by.get('forum') ?? []),
    ...NAMES.map(async (name) => {
      const { handle: identifier, password } = cast[name]
      const writer = await passwordWriter(forum.network, { identifier, password })
      await writeOnce(writer, by.get(name) ?? [])
    }),
  ])
  const { failed } = await forum.service.reconcileAll()
  const problems = [
    ...failed.map(({ error }) => error),
    ...writes.flatMap(({ uri }) => forum.indexer.refusalFor(uri)?.reason ?? []),
  ]
  if (problems.length > 0) throw new CliError(bulleted('The sample was not indexed:', problems))
}
