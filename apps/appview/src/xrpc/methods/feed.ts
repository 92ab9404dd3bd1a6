import { linkedFrom } from '@atbb/forum/network'
import {
  canonicalPostUri,
  getThread,
  indexOwnRecord,
  listTags,
  listTopics,
  pinnedTopics,
  placeOfPost,
  postingRight,
  postsInTopics,
  repliesByAuthor,
  requireProfile,
  requireTopic,
  topicsByAuthor,
  withdrawPost,
} from '@atbb/forum/posts'
import { findBoard } from '@atbb/forum/structure'
import { space } from '@atbb/lexicon/xrpc'
import type { Call, Endpoint } from '../../http/endpoint.ts'
import { refuse } from '../../http/errors.ts'
import { procedure, query } from '../method.ts'
import { feedItems, threads, topicList } from '../present-posts.ts'

const { feed } = space.atbb

function ensureTimeframeFits({ sort, timeframe }: { sort: string; timeframe?: string }): void {
  if (timeframe && sort !== 'top') refuse('invalid', 'timeframe goes only with sort=top.')
}

function noSuchPost(): never {
  return refuse('notFound', 'There is no such post on this forum.')
}

function idOfPost({ forum }: Call, uri: string): number {
  return (
    placeOfPost(forum, canonicalPostUri(forum, uri))?.id ?? forum.indexer.idOf(uri) ?? noSuchPost()
  )
}

export const feedMethods: Endpoint[] = [
  query(feed.getComments.main, (call, params) => {
    ensureTimeframeFits(params)
    const { forum, viewer } = call
    const { sort, timeframe, depth, limit, cursor, parent, reveal } = params
    const reader = { forum, viewer, reveal }
    const topic = requireTopic(forum, params.post, reader)
    const parentId = parent && idOfPost(call, parent)
    const request = { viewer, reveal, sort, timeframe, depth, limit, cursor, parentId }
    const page = getThread(forum, topic, request)
    return {
      post: topicList(reader, [topic])[0] ?? noSuchPost(),
      comments: threads(reader, topic, page.items),
      posting: viewer && postingRight(forum, viewer, { topicId: topic.id }),
      cursor: page.cursor,
    }
  }),

  query(feed.getTopics.main, (call, params) => {
    ensureTimeframeFits(params)
    const { forum } = call
    if (params.board && params.tag) refuse('invalid', 'Give "board" or "tag", not both.')
    const board = params.board
      ? (findBoard(forum.structure(), params.board) ??
        refuse('notFound', 'There is no such board.'))
      : undefined
    const { items, cursor } = listTopics(forum, { ...params, board })
    const pinned = board && !params.cursor ? topicList(call, pinnedTopics(forum, board)) : undefined
    return { posts: topicList(call, items), pinned, cursor }
  }),

  query(feed.getPost.main, (call, { uri, reveal }) => {
    const reader = { ...call, reveal }
    const found = postsInTopics(call.forum, [idOfPost(call, uri)], reader)
    return feedItems(reader, found)[0] ?? noSuchPost()
  }),

  query(feed.getAuthorFeed.main, (call, params) => {
    const { id } = requireProfile(call.forum, params.actor)
    if (params.filter === 'replies') {
      const { items, cursor } = repliesByAuthor(call.forum, id, params)
      return { feed: feedItems(call, items), cursor }
    }
    const { items, cursor } = topicsByAuthor(call.forum, id, params)
    return { feed: topicList(call, items).map((post) => ({ post })), cursor }
  }),

  query(feed.getTags.main, ({ forum }, params) => {
    const { items, cursor } = listTags(forum, params)
    return { tags: items, cursor }
  }),

  query(feed.getLinkedFrom.main, (call, { post }) => {
    const { topics, bluesky } = linkedFrom(call.forum, requireTopic(call.forum, post))
    const linking = topics.map(({ topic }) => topic)
    return { posts: topicList(call, linking), bluesky }
  }),

  procedure(feed.indexRecord.main, ({ forum, viewer }, { uri }) =>
    indexOwnRecord(forum, viewer, uri),
  ),

  procedure(feed.withdrawPost.main, ({ forum, viewer }, { uri }) =>
    withdrawPost(forum, viewer, uri),
  ),
]
