import { type Params, statement } from '@atbb/db'
import { takeGraphemes } from '@atbb/markup'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { oneLine } from '../core/input.ts'
import { postHref, postKey } from '../posts/names.ts'
import { type TopicView, topicsById } from '../posts/topic-views.ts'
import { BLUESKY_POST } from './bluesky-projector.ts'
import { blueskyUrl } from './bluesky-threads.ts'

export interface LinkedFrom {
  /** With the permalink of the post in it that links here. */
  topics: { topic: TopicView; href: string }[]
  bluesky: { url: string; handle: string | undefined; text: string }[]
}

const LATEST_LINKS = 30
const SHOWN_OF_EACH = 8
const EXCERPT_LENGTH = 200

const selectLinks = statement((q, $: Params<{ key: number }>) =>
  q
    .selectFrom('topicLink')
    .innerJoin('record', 'record.id', 'recordId')
    .innerJoin('account', 'account.id', 'record.accountId')
    .leftJoin('post', 'post.id', 'recordId')
    .select(['did', 'handle', 'collection', 'rkey', 'topicId'])
    .select(sql<unknown>`iif(collection = ${BLUESKY_POST}, json ->> '$.text', null)`.as('text'))
    .where('topicKey', '=', $('key'))
    .where('record.visible', '=', 1)
    .orderBy('recordId', 'desc')
    .limit(LATEST_LINKS),
)

/** The other topics, and the Bluesky posts, that have lately linked to a topic or a reply in it. */
export function linkedFrom(forum: Forum, topic: TopicView): LinkedFrom {
  const rows = forum.db.all(selectLinks, { key: postKey(topic.uri) })
  const hrefs = new Map<number, string>()
  for (const { topicId, did, collection, rkey } of rows) {
    if (topicId !== null && topicId !== topic.id)
      hrefs.set(topicId, postHref(`at://${did}/${collection}/${rkey}`))
  }
  const others = hrefs.size > 0 ? [...topicsById(forum, [...hrefs.keys()]).values()] : []
  return {
    topics: others
      .sort((a, b) => b.sortAt - a.sortAt)
      .slice(0, SHOWN_OF_EACH)
      .map((other) => ({ topic: other, href: hrefs.get(other.id) ?? other.href })),
    bluesky: rows
      .filter(({ collection }) => collection === BLUESKY_POST)
      .slice(0, SHOWN_OF_EACH)
      .map(({ did, handle, rkey, text }) => ({
        url: blueskyUrl(did, rkey),
        handle: handle ?? undefined,
        text: takeGraphemes(oneLine(typeof text === 'string' ? text : ''), EXCERPT_LENGTH),
      })),
  }
}
