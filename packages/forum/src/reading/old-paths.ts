import { bound, type Params, statement, type Tables } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import { valueAtPath } from '../core/records.ts'
import { findPost, type PostView } from '../posts/post-views.ts'
import type { JudgedPost, PostFollower } from '../visibility/follower.ts'

const insertPath = statement((q, $: Params<Tables['oldPath']>) =>
  q
    .insertInto('oldPath')
    .orIgnore()
    .values(bound($, ['path', 'uri'])),
)

const selectByPath = statement((q, $: Params<{ path: string }>) =>
  q.selectFrom('oldPath').select('uri').where('path', '=', $('path')).orderBy('uri'),
)

/** Stack Exchange numbers questions and answers in one series. */
const STACK_EXCHANGE = /^\/(?:questions|q|a)\/(\d+)(?:\/[^/]*\/(\d+))?(?:\/[^/]*)?\/?$/
/** Discourse numbers topics, and posts within each. Its slugs are never numbers. */
const DISCOURSE = /\/t\/(?:(?!\d+\/)[^/]+\/)?(\d+)(?:\/(\d+))?\/?$/

/** The names of what a path leads to, without its slug: the post first, and then its topic. */
function namesOf(path: string): string[] {
  const [, question, answer] = STACK_EXCHANGE.exec(path) ?? []
  if (question) return answer ? [`q/${answer}`, `q/${question}`] : [`q/${question}`]
  const [, topic, post = '1'] = DISCOURSE.exec(path) ?? []
  if (!topic) return []
  return post === '1' ? [`t/${topic}`] : [`t/${topic}/${post}`, `t/${topic}`]
}

/** Notes where each imported post came from. */
export function oldPathKeeper(forum: Forum): PostFollower {
  function note({ post, record }: JudgedPost): void {
    if (post.authorId !== forum.indexer.idOf(forum.did)) return
    const { uri, value } = record()
    const url = URL.parse(String(valueAtPath(value, 'origin', 'url')))
    // A comment's address is its post's, with a fragment.
    const [path] = url && !url.hash.startsWith('#comment') ? namesOf(url.pathname) : []
    if (path) forum.db.run(insertPath, { path, uri })
  }
  return { shown: note, revised: note }
}

/** The post that stood at this path on the forum that it was imported from. */
export function findByOldPath(forum: Forum, path: string): PostView | undefined {
  const rows = namesOf(path).flatMap((name) => forum.db.all(selectByPath, { path: name }))
  return rows
    .values()
    .map(({ uri }) => findPost(forum, uri))
    .find(Boolean)
}
