import type { Forum } from '../core/forum.ts'
import type { StrongRef } from '../core/records.ts'
import {
  findTopic,
  getThread,
  listTopics,
  placeOfPost,
  type ReplyView,
  type TopicSort,
} from '../posts/index.ts'

function line({ post, absence, replies }: ReplyView): string {
  const text = post ? post.html.replace(/<[^>]*>/g, '').trim() : `[${absence}]`
  return replies.length > 0 ? `${text}(${replies.map(line).join(' ')})` : text
}

/** A thread on one line, oldest first: `A([deleted](C)) D`. Undefined when the topic does not show. */
export function outline(forum: Forum, ref: StrongRef): string | undefined {
  const topic = findTopic(forum, ref.uri)
  return topic && getThread(forum, topic, { sort: 'old' }).items.map(line).join(' ')
}

export function titles(forum: Forum, sort: TopicSort = 'new'): string[] {
  return listTopics(forum, { sort }).items.map(({ title }) => title)
}

export function stateOf(forum: Forum, ref: StrongRef): string | undefined {
  return placeOfPost(forum, ref.uri)?.state
}
