import type { Change } from '@atbb/indexer'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS } from '../core/records.ts'
import type { Viewer } from '../members/viewer.ts'
import { postsById } from '../posts/post-views.ts'
import { replyTree } from '../posts/reply-tree.ts'
import { placeOfPost, topicById } from '../posts/topic-views.ts'
import { unreadCount } from './inbox.ts'

export interface LiveListener {
  viewer: Viewer | undefined
  /** The topic being read, and a time before which the reader has all its replies. */
  topic: { id: number; since: number } | undefined
  onUnread(count: number): void
  onReply(reply: { uri: string; anchor: string }): void
}

const MAX_LISTENERS = 5000
const MAX_LISTENERS_PER_MEMBER = 20
/** Past this many at once, as in an import, a reader is better served by a reload. */
const MAX_REPLIES_AT_ONCE = 20
/** Changes are gathered for this long, so that a busy forum costs each reader little. */
const GATHER_MS = 250

/** Tells open pages of new replies and of their reader's unread count, whichever process indexed them. */
export class LiveUpdates {
  readonly #forum: Forum
  /** With the count that each was last told. */
  readonly #listeners = new Map<LiveListener, number | undefined>()
  #created: number[] = []
  #timer: NodeJS.Timeout | undefined
  #unsubscribe: (() => void) | undefined

  constructor(forum: Forum) {
    this.#forum = forum
  }

  /** Starts with what the reader has missed, and goes on until the returned function is called. */
  listen(listener: LiveListener): () => void {
    const did = listener.viewer?.did
    const own = did
      ? [...this.#listeners.keys()].filter(({ viewer }) => viewer?.did === did).length
      : 0
    if (this.#listeners.size >= MAX_LISTENERS || own >= MAX_LISTENERS_PER_MEMBER) {
      throw new ForumError('rateLimited', 'Too many pages are following live updates.', {
        retryAfterMs: 60_000,
      })
    }
    this.#listeners.set(listener, undefined)
    this.#unsubscribe ??= this.#forum.indexer.changes.subscribe((changes) => this.#gather(changes))
    this.#tell(listener, this.#missedBy(listener))
    return () => {
      this.#listeners.delete(listener)
      if (this.#listeners.size > 0) return
      this.#unsubscribe?.()
      this.#unsubscribe = undefined
    }
  }

  #missedBy({ topic: reading }: LiveListener): number[] {
    const topic = topicById(this.#forum, reading?.id)
    if (!reading || !topic || topic.activeAt <= reading.since) return []
    const latest = replyTree(this.#forum, topic, {}).readable.slice(-MAX_REPLIES_AT_ONCE)
    return latest.filter(({ sortAt }) => sortAt > reading.since).map(({ id }) => id)
  }

  #gather(changes: Change[]): void {
    for (const { kind, collection, did, recordId } of changes) {
      if (kind === 'created' && collection === COLLECTIONS.post && did !== this.#forum.did)
        this.#created.push(recordId)
    }
    if (changes.every(({ collection }) => collection === COLLECTIONS.vote)) return
    this.#timer ??= setTimeout(() => this.#flush(), GATHER_MS).unref()
  }

  #flush(): void {
    this.#timer = undefined
    const created = this.#created.splice(0)
    if (this.#listeners.size === 0 || !this.#forum.db.sqlite.open) return
    const byTopic = Map.groupBy(created, (id) => placeOfPost(this.#forum, id)?.topicId)
    for (const listener of this.#listeners.keys()) {
      this.#tell(listener, (listener.topic && byTopic.get(listener.topic.id)) || [])
    }
  }

  #tell(listener: LiveListener, postIds: number[]): void {
    const count = listener.viewer && unreadCount(this.#forum, listener.viewer)
    if (count !== undefined && count !== this.#listeners.get(listener)) {
      this.#listeners.set(listener, count)
      listener.onUnread(count)
    }
    if (postIds.length === 0) return
    const posts = [...postsById(this.#forum, postIds.slice(-MAX_REPLIES_AT_ONCE)).values()]
    for (const { uri, anchor, parentId, sortAt } of posts.sort((a, b) => a.sortAt - b.sortAt)) {
      // An old reply that comes back, as after a ban, is not news.
      if (parentId !== null && sortAt > (listener.topic?.since ?? 0))
        listener.onReply({ uri, anchor })
    }
  }
}
