import { newSubmission, requireTopic } from '@atbb/forum/posts'
import {
  findDraft,
  listBookmarks,
  listUnread,
  markAllRead,
  markRead,
  saveDraft,
  setBookmark,
} from '@atbb/forum/reading'
import { space } from '@atbb/lexicon/xrpc'
import type { Endpoint } from '../../http/endpoint.ts'
import { privateQuery, procedure } from '../method.ts'
import { feedItems, topicList } from '../present-posts.ts'

const { reading } = space.atbb

export const readingMethods: Endpoint[] = [
  procedure(reading.setBookmark.main, ({ forum, viewer }, { uri, saved }) =>
    setBookmark(forum, viewer, uri, saved),
  ),

  privateQuery(reading.getBookmarks.main, (call, params) => {
    const { items, cursor } = listBookmarks(call.forum, call.viewer, params)
    return { feed: feedItems(call, items), cursor }
  }),

  privateQuery(reading.getUnread.main, (call, params) => {
    const { items, cursor } = listUnread(call.forum, call.viewer, params)
    return { posts: topicList(call, items), cursor }
  }),

  procedure(reading.markRead.main, ({ forum, viewer }, { post, upTo }) => {
    if (!post) return markAllRead(forum, viewer)
    const topic = requireTopic(forum, post)
    const seen = upTo ? Math.min(Date.parse(upTo), topic.activeAt) : topic.activeAt
    return markRead(forum, viewer, topic, seen)
  }),

  procedure(reading.putDraft.main, ({ forum, viewer }, { place, draft }) => {
    const { text, title = '', url = '', tags = '', board = '' } = draft
    // Images that were added on the site stay.
    const { images = [], submission = newSubmission() } = findDraft(forum, viewer, place) ?? {}
    saveDraft(forum, viewer, place, { text, title, url, tags, board, images, submission })
  }),

  privateQuery(reading.getDraft.main, ({ forum, viewer }, { place }) => {
    const draft = findDraft(forum, viewer, place)
    if (!draft) return {}
    const { text, title, url, tags, board } = draft
    return { draft: { text, title, url, tags, board } }
  }),
]
