import { parseRecordUri, recordUri } from '@atbb/atproto'
import { bound, type Params, statement, type Tables } from '@atbb/db'
import { findLinks } from '@atbb/markup'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS } from '../core/records.ts'
import { parsePostKey, postKey } from '../posts/names.ts'
import { postRecords } from '../posts/post-record.ts'
import { placeOfPost } from '../posts/topic-views.ts'
import type { JudgedPost, PostFollower } from '../visibility/follower.ts'

const MAX_TOPIC_LINKS_PER_RECORD = 20

const insertLink = statement((q, $: Params<Tables['topicLink']>) =>
  q
    .insertInto('topicLink')
    .orIgnore()
    .values(bound($, ['topicKey', 'recordId'])),
)

const deleteLinks = statement((q, $: Params<{ recordId: number }>) =>
  q.deleteFrom('topicLink').where('recordId', '=', $('recordId')),
)

const takeLinksTo = statement((q, $: Params<{ key: number }>) =>
  q.deleteFrom('topicLink').where('topicKey', '=', $('key')).returning('recordId'),
)

const selectLinkTo = statement((q, $: Params<{ key: number }>) =>
  q.selectFrom('topicLink').select('recordId').where('topicKey', '=', $('key')),
)

function keyOfPost(forum: Forum, uri: string): number | undefined {
  if (parseRecordUri(uri)?.collection !== COLLECTIONS.post) return undefined
  const place = placeOfPost(forum, uri)
  return (place && placeOfPost(forum, place.topicId)?.key) ?? postKey(uri)
}

function keyOfLink(forum: Forum, link: string): number | undefined {
  if (link.startsWith('at://')) return keyOfPost(forum, link)
  const url = URL.parse(link, forum.publicUrl)
  if (url?.origin !== forum.publicUrl) return undefined
  const [, kind, name = '', key = ''] = url.pathname.split('/')
  if (kind === 'p')
    return keyOfPost(
      forum,
      recordUri(name.replace(/%3A/gi, ':').replaceAll('%25', '%'), COLLECTIONS.post, key),
    )
  return kind === 't' ? parsePostKey(key) : undefined
}

/** The keys of the topics that these links lead into. */
export function topicKeysOf(forum: Forum, links: readonly string[]): number[] {
  return links.flatMap((link) => keyOfLink(forum, link) ?? []).slice(0, MAX_TOPIC_LINKS_PER_RECORD)
}

export function addTopicLinks(forum: Forum, recordId: number, topicKeys: readonly number[]): void {
  for (const topicKey of topicKeys) forum.db.run(insertLink, { topicKey, recordId })
}

export function removeTopicLinks(forum: Forum, recordId: number): void {
  forum.db.run(deleteLinks, { recordId })
}

/** Keeps the links from visible posts to topics. */
export function topicLinker(forum: Forum): PostFollower {
  function shown({ post, record }: JudgedPost): void {
    const { text, url, reply } = postRecords.read(record().value)
    // Parsing is dear, and few posts could hold such a link.
    const links = /\/[tp]\//.test(text) ? findLinks(text) : []
    addTopicLinks(forum, post.id, topicKeysOf(forum, url ? [url, ...links] : links))
    // Links to a reply that came before it now lead to its topic.
    if (!reply || !forum.db.get(selectLinkTo, post)) return
    for (const { recordId } of forum.db.all(takeLinksTo, post))
      addTopicLinks(forum, recordId, [postKey(reply.root.uri)])
  }

  return {
    shown,
    revised(judged) {
      removeTopicLinks(forum, judged.post.id)
      shown(judged)
    },
    concealed: ({ id }) => removeTopicLinks(forum, id),
  }
}
