import { isDid, isHandle, parseDatetime, parseRecordUri } from '@atbb/atproto'
import { takeGraphemes } from '@atbb/markup'
import { LRUCache } from 'lru-cache'
import type { Forum } from '../core/forum.ts'
import { valueAtPath } from '../core/records.ts'

const DEFAULT_BLUESKY_URL = 'https://public.api.bsky.app'

export interface BlueskyPost {
  url: string
  handle: string
  displayName: string | undefined
  text: string
  createdAt: number | undefined
  likes: number
  replies: number
}

export interface BlueskyThread {
  /** What it answers, outermost first. */
  parents: BlueskyPost[]
  post: BlueskyPost
  replies: BlueskyPost[]
}

const CACHE_MS = 5 * 60_000
const FAILURE_CACHE_MS = 30_000
const CACHED_THREADS = 500
const MAX_REQUESTS_AT_ONCE = 16
const TIMEOUT_MS = 5000
const PARENTS = 2
const REPLIES = 3
/** Their authors, or Bluesky's moderators, have asked that these not be shown to the open web. */
const WITHHOLDING_LABELS = [
  '!no-unauthenticated',
  '!hide',
  '!warn',
  '!takedown',
  'porn',
  'sexual',
  'graphic-media',
]

export function blueskyUrl(actor: string, rkey: string): string {
  return `https://bsky.app/profile/${actor}/post/${rkey}`
}

function uriOfLink(link: string): string | undefined {
  const [, actor = '', rkey] =
    /^https?:\/\/(?:www\.)?bsky\.app\/profile\/([^/]+)\/post\/([\w.:~-]{1,512})\/?(?:[?#]|$)/i.exec(
      link,
    ) ?? []
  const name = actor.replace(/%3A/gi, ':')
  if (!isDid(name) && !isHandle(name)) return undefined
  return `at://${isDid(name) ? name : name.toLowerCase()}/app.bsky.feed.post/${rkey}`
}

function textAt(value: unknown, ...path: string[]): string {
  const text = valueAtPath(value, ...path)
  return typeof text === 'string' ? text : ''
}

function isWithheld(subject: unknown): boolean {
  const labels = valueAtPath(subject, 'labels')
  return (
    Array.isArray(labels) &&
    labels.some((label) => WITHHOLDING_LABELS.includes(textAt(label, 'val')))
  )
}

function postOf(node: unknown): BlueskyPost | undefined {
  const post = valueAtPath(node, 'post')
  const path = parseRecordUri(textAt(post, 'uri'))
  if (!path || isWithheld(post) || isWithheld(valueAtPath(post, 'author'))) return undefined
  return {
    url: blueskyUrl(path.did, path.rkey),
    handle: takeGraphemes(textAt(post, 'author', 'handle'), 253),
    displayName: takeGraphemes(textAt(post, 'author', 'displayName'), 64) || undefined,
    text: takeGraphemes(textAt(post, 'record', 'text').slice(0, 3000), 300),
    createdAt: parseDatetime(textAt(post, 'record', 'createdAt')),
    likes: Number(valueAtPath(post, 'likeCount')) || 0,
    replies: Number(valueAtPath(post, 'replyCount')) || 0,
  }
}

function threadOf(node: unknown): BlueskyThread | undefined {
  const post = postOf(node)
  const above = Array.from({ length: PARENTS }, (_, index) =>
    valueAtPath(node, ...Array(PARENTS - index).fill('parent')),
  )
  const below = valueAtPath(node, 'replies')
  const replies = (Array.isArray(below) ? below : []).flatMap((reply) => postOf(reply) ?? [])
  const best = replies.sort((a, b) => b.likes - a.likes).slice(0, REPLIES)
  return post && { parents: above.flatMap((parent) => postOf(parent) ?? []), post, replies: best }
}

/** Bluesky threads, fetched on demand and held in memory for five minutes. They are never stored. */
export class BlueskyThreads {
  readonly #forum: Forum
  readonly #cache = new LRUCache<
    string,
    { until: number; thread: Promise<BlueskyThread | undefined> }
  >({ max: CACHED_THREADS })
  #requests = 0

  constructor(forum: Forum) {
    this.#forum = forum
  }

  /** Undefined when the link is to no Bluesky post, or the post cannot be had. */
  async get(link: string): Promise<BlueskyThread | undefined> {
    const uri = uriOfLink(link)
    if (!uri) return undefined
    const now = this.#forum.now()
    const cached = this.#cache.get(uri)
    if (cached && cached.until > now) return cached.thread
    if (this.#requests >= MAX_REQUESTS_AT_ONCE) return undefined
    const entry = { until: now + CACHE_MS, thread: this.#fetch(uri) }
    this.#cache.set(uri, entry)
    if (!(await entry.thread)) entry.until = now + FAILURE_CACHE_MS
    return entry.thread
  }

  async #fetch(uri: string): Promise<BlueskyThread | undefined> {
    const { network, options, log } = this.#forum
    const url = new URL(
      '/xrpc/app.bsky.feed.getPostThread',
      options.blueskyUrl ?? DEFAULT_BLUESKY_URL,
    )
    url.search = String(new URLSearchParams({ uri, depth: '1', parentHeight: String(PARENTS) }))
    this.#requests++
    try {
      const response = await network.fetch(url, { timeoutMs: TIMEOUT_MS })
      return threadOf(valueAtPath(await response.json(), 'thread'))
    } catch (error) {
      log.debug({ err: error, uri }, 'A Bluesky thread could not be fetched')
      return undefined
    } finally {
      this.#requests--
    }
  }
}
