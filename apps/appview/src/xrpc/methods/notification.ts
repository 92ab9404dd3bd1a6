import { datetimeOf } from '@atbb/forum'
import {
  listNotifications,
  listWatches,
  markNotificationsRead,
  setWatch,
  unreadCount,
} from '@atbb/forum/notifications'
import { space } from '@atbb/lexicon/xrpc'
import type { Endpoint } from '../../http/endpoint.ts'
import { privateQuery, procedure } from '../method.ts'
import { board, datetimeIf } from '../present-forum.ts'
import { feedItems, topicViews } from '../present-posts.ts'

const { notification } = space.atbb

export const notificationMethods: Endpoint[] = [
  privateQuery(notification.getNotifications.main, (call, params) => {
    const { items, cursor } = listNotifications(call.forum, call.viewer, params)
    const posts = items.flatMap(({ about }) => about ?? [])
    // The inbox has chosen the posts, and a member's own hidden post is among them.
    const presented = feedItems({ ...call, reveal: true }, posts)
    const byUri = new Map(presented.map((item) => [(item.comment ?? item.post).uri, item]))
    const notifications = items.map(({ kind, at, read, about, decision }) => ({
      kind,
      createdAt: datetimeOf(at),
      read,
      about: about && byUri.get(about.post.uri),
      decision: decision && { ...decision, expiresAt: datetimeIf(decision.expiresAt) },
    }))
    return { notifications, cursor }
  }),

  privateQuery(notification.getUnreadCount.main, ({ forum, viewer }) => ({
    count: unreadCount(forum, viewer),
  })),

  procedure(notification.markRead.main, ({ forum, viewer }, { upTo }) =>
    markNotificationsRead(forum, viewer, upTo && Date.parse(upTo)),
  ),

  privateQuery(notification.getWatches.main, (call) => {
    const found = listWatches(call.forum, call.viewer)
    const watched = found.flatMap((watch) => ('topic' in watch ? watch.topic : []))
    const topics = topicViews(call, watched)
    const watches = found.map((watch) =>
      'topic' in watch
        ? { setting: watch.level, post: topics.get(watch.topic.id) }
        : { setting: watch.level, board: board(watch.board) },
    )
    return { watches }
  }),

  procedure(notification.setWatch.main, ({ forum, viewer }, { subject, setting }) =>
    setWatch(forum, viewer, subject, setting),
  ),
]
