import { cidForRecord, recordUri, tidFrom } from '@atbb/atproto'
import { didOf, Random } from '@atbb/forum/testing'
import type { PutEvent, RecordValue } from '@atbb/indexer'
import { skewed, words } from './prose.ts'

const ACCOUNTS = 20_000
const POSTS = 200_000

/** Seeded events in the network's rough mix: 70% likes, 12% reposts, 10% follows and 8% replies. */
export function* blueskyEvents(count: number): Generator<PutEvent> {
  const random = new Random('bluesky')
  const cid = cidForRecord({})
  const start = Date.now() - count
  function somePost(): RecordValue {
    const post = skewed(random, POSTS)
    return {
      uri: recordUri(
        didOf(String(post % ACCOUNTS)),
        'app.bsky.feed.post',
        tidFrom((start - post) * 1000, 0),
      ),
      cid,
    }
  }
  function someRecord(): [string, RecordValue] {
    const kind = random.int(100)
    if (kind < 70) return ['app.bsky.feed.like', { subject: somePost() }]
    if (kind < 82) return ['app.bsky.feed.repost', { subject: somePost() }]
    if (kind < 92)
      return ['app.bsky.graph.follow', { subject: didOf(String(skewed(random, ACCOUNTS))) }]
    return [
      'app.bsky.feed.post',
      { text: words(random, 15), reply: { root: somePost(), parent: somePost() } },
    ]
  }
  for (let time = start; time < start + count; time++) {
    const [collection, fields] = someRecord()
    const rev = tidFrom(time * 1000, 0)
    const record = { $type: collection, ...fields, createdAt: new Date(time).toISOString() }
    yield {
      kind: 'create',
      did: didOf(String(random.int(ACCOUNTS))),
      collection,
      rkey: rev,
      rev,
      cid,
      record,
      time,
    }
  }
}
