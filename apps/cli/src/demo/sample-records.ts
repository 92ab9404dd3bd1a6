import { cidForRecord, type JsonObject, type RepoWrite, recordUri, tidFrom } from '@atbb/atproto'
import { COLLECTIONS, datetimeOf, type Forum, type StrongRef } from '@atbb/forum'
import { forumRef } from '@atbb/forum/members'
import { findBoard } from '@atbb/forum/structure'
import { CliError } from '../program/errors.ts'
import { type Cast, NAMES, PEOPLE, type Person } from './people.ts'
import type { SamplePost, SampleReply, SampleTopic } from './sample/types.ts'

const HOUR_MS = 3_600_000
const BETWEEN_VOTES_MS = 4 * 60_000

export interface SampleWrite extends RepoWrite {
  by: Person | 'forum'
  uri: string
}

/** The sample's records. Their keys come from their dates, so the same `now` gives the same ones. */
export function sampleRecords(
  forum: Forum,
  cast: Cast,
  topics: SampleTopic[],
  now: number,
): SampleWrite[] {
  const writes: SampleWrite[] = []
  const inForum = { forum: { forum: forumRef(forum) } }

  function add(
    by: SampleWrite['by'],
    collection: string,
    time: number,
    fields: JsonObject,
    rkey = tidFrom(time * 1000, writes.length % 1024),
  ): StrongRef {
    const whole = { $type: collection, ...fields, createdAt: datetimeOf(time) }
    const record = JSON.parse(JSON.stringify(whole))
    const uri = recordUri(by === 'forum' ? forum.did : cast[by].did, collection, rkey)
    writes.push({ by, uri, action: 'create', collection, rkey, record })
    return { uri, cid: cidForRecord(record) }
  }

  function addPost(post: SamplePost, time: number, fields: JsonObject): StrongRef {
    const { by, text, up = [], down = [] } = post
    const subject = add(by, COLLECTIONS.post, time, { ...inForum, text, langs: ['en'], ...fields })
    for (const [index, voter] of [...up, ...down].entries()) {
      const vote = { ...inForum, subject, direction: index < up.length ? 1 : -1 }
      add(voter, COLLECTIONS.vote, time + (index + 1) * BETWEEN_VOTES_MS, vote)
    }
    return subject
  }

  function decide(action: string, { uri }: StrongRef, by: Person, time: number): void {
    const fields = { action, subject: uri, createdBy: cast[by].did }
    add('forum', COLLECTIONS.modAction, time + HOUR_MS, fields)
  }

  function addTopic(topic: SampleTopic): void {
    const { title, tags, url } = topic
    const found = findBoard(forum.structure(), topic.board)
    if (!found) throw new CliError(`The demo has lost its board ${topic.board}. Delete its folder.`)
    const board = { board: { uri: found.uri, cid: found.cid } }
    const startedAt = now - Math.round(topic.hoursAgo * HOUR_MS)
    const root = addPost(topic, startedAt, { title, tags, url, board })
    if (topic.pinned) decide('pin', root, 'mod', startedAt)

    function addReply(reply: SampleReply, parent: StrongRef, parentTime: number): void {
      const time = parentTime + Math.round(reply.hoursLater * HOUR_MS)
      const ref = addPost(reply, time, { reply: { root, parent } })
      if (reply.solves) decide('solve', ref, topic.by, time)
      for (const child of reply.replies ?? []) addReply(child, ref, time)
    }
    for (const reply of topic.replies ?? []) addReply(reply, root, startedAt)
  }

  for (const name of NAMES) {
    const profile = { displayName: PEOPLE[name].displayName, description: 'A sample member.' }
    add(name, 'app.bsky.actor.profile', now, profile, 'self')
  }
  for (const topic of topics) addTopic(topic)
  return writes
}
