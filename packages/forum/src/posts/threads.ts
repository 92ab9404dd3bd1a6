import { controversy, hot, REPLY_GRAVITY } from '@atbb/ranking'
import { type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { Reader } from '../visibility/reveal.ts'
import {
  compareRanks,
  type Moment,
  presentMoment,
  type Rank,
  rankedCursor,
  type Timeframe,
  timeframeStart,
} from './ranked-order.ts'
import { type ReplyNode, replyTree } from './reply-tree.ts'
import { type ReplyView, replyPresenter } from './reply-views.ts'
import { talliesAt } from './score-history.ts'
import type { TopicView } from './topic-views.ts'
import type { Tally } from './vote-tally.ts'

export const REPLY_SORTS = ['hot', 'top', 'new', 'old', 'controversial'] as const
export type ReplySort = (typeof REPLY_SORTS)[number]

const MAX_THREAD_NODES = 500

export interface ThreadRequest extends PageRequest, Reader {
  sort?: ReplySort | undefined
  /** With `top`: leaves out the top-level replies that are older. */
  timeframe?: Timeframe | undefined
  /** Levels below the top one. 10 by default. */
  depth?: number | undefined
  /** Continues below this reply: its replies are then the top level. */
  parentId?: number | undefined
  maxNodes?: number | undefined
  /** Of the replies' HTML in all. The page then ends early, but always holds its first reply. */
  maxBytes?: number | undefined
}

type Ranked = Rank & { node: ReplyNode }
type Ranker = (nodes: readonly ReplyNode[]) => Ranked[]

const NO_VOTES: Tally = { up: 0, down: 0 }

function rankOf(sort: ReplySort, node: ReplyNode, { up, down }: Tally, asOf: number): Ranked {
  const { sortAt, key } = node
  const score = node.readable ? up - down + node.originScore : 0
  if (sort === 'new') return { node, rank: sortAt, score: 0, sortAt, key }
  if (sort === 'old') return { node, rank: -sortAt, score: 0, sortAt, key: -key }
  if (sort === 'hot')
    return { node, rank: hot(score, asOf - sortAt, REPLY_GRAVITY), score, sortAt, key }
  return { node, rank: sort === 'top' ? score : controversy(up, down), score, sortAt, key }
}

function rankerAt(forum: Forum, sort: ReplySort, { asOf, scoreVersion }: Moment): Ranker {
  const tallies = talliesAt(forum.db, scoreVersion)
  return (nodes) =>
    nodes.map((node) =>
      rankOf(sort, node, node.readable ? (tallies.get(node.id) ?? node) : NO_VOTES, asOf),
    )
}

/** The first `count` in order, without sorting thousands to show twenty. */
function firstOf(candidates: Ranked[], count: number): Ranked[] {
  let best: Ranked[] = []
  let worst: Ranked | undefined
  // Newest first, which most sorts favour, so that the bar rises early.
  for (const candidate of candidates.reverse()) {
    if (worst && compareRanks(worst, candidate) < 0) continue
    if (best.push(candidate) < count * 4) continue
    best = best.sort(compareRanks).slice(0, count)
    worst = best.at(-1)
  }
  return best.sort(compareRanks).slice(0, count)
}

/** Presents `tops` and then the levels below, shallowest first, until the depth or a budget runs out. */
function unfold(
  forum: Forum,
  tops: ReplyNode[],
  rank: Ranker,
  request: ThreadRequest,
): ReplyView[] {
  const { depth = 10, maxNodes = MAX_THREAD_NODES, maxBytes } = request
  const chosen = tops.map((node) => ({ node, level: 0 }))
  for (const { node, level } of chosen) {
    const room = maxNodes - chosen.length
    if (level >= depth || room <= 0) break
    for (const child of firstOf(rank(node.children), room))
      chosen.push({ node: child.node, level: level + 1 })
  }
  const nodes = chosen.map(({ node }) => node)
  const present = replyPresenter(forum, nodes, request)
  const views = new Map<ReplyNode, ReplyView>()
  let bytes = 0
  for (const node of nodes) {
    const view = present(node)
    if (maxBytes !== undefined) {
      bytes += Buffer.byteLength(view.post?.html ?? '')
      if (bytes > maxBytes && views.size > 0) break
    }
    views.set(node, view)
  }
  for (const [node, view] of views) if (node.parent) views.get(node.parent)?.replies.push(view)
  for (const [node, view] of views) view.hasMore = view.replies.length < node.children.length
  return [...views.values()].slice(0, tops.length)
}

/** A page of top-level replies with those below them, in a fixed number of statements. */
export function getThread(
  forum: Forum,
  topic: TopicView,
  request: ThreadRequest = {},
): Page<ReplyView> {
  const { sort = 'hot', parentId = topic.id } = request
  const limit = pageSize(request, 50)
  const format = rankedCursor(`thread-${sort}`)
  const after = format.decode(request.cursor)
  return forum.db.snapshot(() => {
    const tree = replyTree(forum, topic, request)
    const siblings = parentId === topic.id ? tree.topLevel : tree.byId.get(parentId)?.children
    if (!siblings) throw new ForumError('notFound', 'That reply is not in this topic.')
    const { asOf, scoreVersion } = after ?? presentMoment(forum.db, forum.now())
    const rank = rankerAt(forum, sort, { asOf, scoreVersion })
    const since = timeframeStart(sort === 'top' ? request.timeframe : 'all', asOf)
    // A reply newer than the first page belongs on a later one only when the oldest come first.
    const until = after && sort !== 'old' ? asOf : Number.POSITIVE_INFINITY
    const candidates = rank(siblings).filter(
      (ranked) =>
        ranked.sortAt >= since &&
        ranked.sortAt <= until &&
        (!after || compareRanks(after, ranked) < 0),
    )
    const first = firstOf(candidates, limit + 1)
    const tops = first.slice(0, limit).map(({ node }) => node)
    const items = unfold(forum, tops, rank, request)
    const page = format.page(first, items.length, (last) => ({ ...last, asOf, scoreVersion }))
    return { ...page, items }
  })
}

export interface ReplyInContext {
  /** The nearest replies above it, outermost first, each without its other replies. */
  ancestors: ReplyView[]
  /** There are more above those. */
  hasEarlier: boolean
  /** With the replies below it. */
  reply: ReplyView
}

/** One reply with what it answers and what answers it: where a permalink lands. */
export function getReplyInContext(
  forum: Forum,
  topic: TopicView,
  replyId: number,
  request: ThreadRequest & { ancestors?: number } = {},
): ReplyInContext | undefined {
  return forum.db.snapshot(() => {
    const node = replyTree(forum, topic, request).byId.get(replyId)
    if (!node) return undefined
    const above: ReplyNode[] = []
    let next = node.parent
    for (; next && above.length < (request.ancestors ?? 3); next = next.parent) above.unshift(next)
    const rank = rankerAt(forum, request.sort ?? 'hot', presentMoment(forum.db, forum.now()))
    const [reply] = unfold(forum, [node], rank, request)
    return (
      reply && {
        ancestors: above.map(replyPresenter(forum, above, request)),
        hasEarlier: next !== undefined,
        reply,
      }
    )
  })
}
