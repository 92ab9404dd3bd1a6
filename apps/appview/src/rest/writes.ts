import type { Viewer } from '@atbb/forum/members'
import { indexOwnRecord, type PostKind, type RecordKind, withdrawAs } from '@atbb/forum/posts'
import * as v from 'valibot'
import { refuse } from '../http/errors.ts'
import { type Route, write } from './route.ts'
import { text } from './schemas.ts'

const ownRecord = { uri: text("The record's AT-URI."), did: text("The caller's DID.") }

function ownUri(viewer: Viewer, { uri, did }: { uri: string; did: string }): string {
  if (did.trim() !== viewer.did) refuse('forbidden', '"did" is not the DID of your credential.')
  return uri.trim()
}

function indexRoute(name: string, kind: RecordKind): Route {
  return write(
    {
      tag: 'Writing',
      verb: 'POST',
      path: `/api/index/${name}`,
      lxm: 'space.atbb.feed.indexRecord',
      summary: `Indexes a ${kind} that the caller wrote to their PDS`,
      description:
        'The forum fetches the record, or finds that it was deleted, before it answers. One that the rules refuse gets 400 or 403 with the reason.',
      input: ownRecord,
      output: v.object({
        ok: v.literal(true),
        uri: v.string(),
        cid: v.optional(v.string()),
        state: v.picklist(['visible', 'held', 'deleted']),
        href: v.optional(text("The path of a post's web page.")),
      }),
    },
    async ({ forum, viewer }, input) => ({
      ok: true as const,
      ...(await indexOwnRecord(forum, viewer, ownUri(viewer, input), kind)),
    }),
  )
}

function withdrawRoute(name: string, kind: PostKind, description: string): Route {
  return write(
    {
      tag: 'Writing',
      verb: 'DELETE',
      path: `/api/${name}`,
      lxm: 'space.atbb.feed.withdrawPost',
      summary: `Withdraws the caller's own ${kind} from the forum`,
      description: `${description} The record stays on the PDS.`,
      input: ownRecord,
      output: v.object({ ok: v.literal(true) }),
    },
    ({ forum, viewer }, input) => {
      withdrawAs(forum, viewer, ownUri(viewer, input), kind)
      return { ok: true as const }
    },
  )
}

export const writeRoutes: Route[] = [
  indexRoute('post', 'topic'),
  indexRoute('comment', 'reply'),
  indexRoute('vote', 'vote'),
  withdrawRoute('post', 'topic', 'It takes its replies along, and its link shows a tombstone.'),
  withdrawRoute('comment', 'reply', 'One that has replies becomes a placeholder.'),
]
