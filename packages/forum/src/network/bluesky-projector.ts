import { type Params, statement } from '@atbb/db'
import type { Projector, RecordValue } from '@atbb/indexer'
import type { Forum } from '../core/forum.ts'
import { ACCEPTED, IGNORED, valueAtPath } from '../core/records.ts'
import type { Facts } from '../visibility/facts.ts'
import type { PostFollower } from '../visibility/follower.ts'
import { inForce } from '../visibility/standing.ts'
import { addTopicLinks, removeTopicLinks, topicKeysOf } from './topic-links.ts'

export const BLUESKY_POST = 'app.bsky.feed.post'

const selectByAccount = statement((q, $: Params<{ accountId: number }>) =>
  q
    .selectFrom('record')
    .select('id')
    .where('accountId', '=', $('accountId'))
    .where('collection', '=', BLUESKY_POST)
    .where('cid', 'is not', null),
)

function listAt(value: unknown, key: string): unknown[] {
  const list = valueAtPath(value, key)
  return Array.isArray(list) ? list : []
}

/** The links in a Bluesky post's text, its link card and its quote. */
function linksIn(post: RecordValue): string[] {
  const inText = listAt(post, 'facets').flatMap((facet) => listAt(facet, 'features'))
  const embedded = [['external'], ['record'], ['media', 'external']].map((path) =>
    valueAtPath(post.embed, ...path),
  )
  return [...inText, ...embedded]
    .map((item) => valueAtPath(item, 'uri'))
    .filter((uri) => typeof uri === 'string')
}

/** Anyone on Bluesky can link here, so a ban must reach them though they are no member. */
function shows(facts: Facts, accountId: number): boolean {
  const { active, bans } = facts.author(accountId)
  return active && !inForce(bans, facts.now)
}

/** Keeps the Bluesky posts that link to this forum, and no others. */
export function blueskyProjection(forum: Forum): { projector: Projector; follower: PostFollower } {
  return {
    projector: {
      collection: BLUESKY_POST,
      check: ({ record }) => (topicKeysOf(forum, linksIn(record)).length > 0 ? ACCEPTED : IGNORED),
      put({ id, accountId, value }) {
        removeTopicLinks(forum, id)
        addTopicLinks(forum, id, topicKeysOf(forum, linksIn(value)))
        return shows(forum.settler.facts, accountId)
      },
      remove({ id, accountId }) {
        removeTopicLinks(forum, id)
        forum.settler.accountChanged(accountId)
      },
    },
    follower: {
      accountChanged(accountId, facts) {
        for (const { id } of forum.db.all(selectByAccount, { accountId }))
          forum.indexer.setVisible(id, shows(facts, accountId))
      },
    },
  }
}
