import { CursorFormat, type Page, type PageRequest } from '../core/cursor.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { findProfile, type Profile } from '../members/profiles.ts'
import { type PostInTopic, repliesByAuthor, topicsByAuthor } from './posts-by-author.ts'
import type { TopicView } from './topic-views.ts'

export interface UserPage {
  profile: Profile
  topics: TopicView[]
  replies: PostInTopic[]
  /** Continues both lists. Absent when both have ended. */
  cursor: string | undefined
}

/** An empty part stands for a list that has ended. */
const bothCursor = new CursorFormat('user', { topics: 'string', replies: 'string' })

export function requireProfile(forum: Forum, pasted: string): Profile {
  const profile = findProfile(forum, pasted)
  if (!profile) throw new ForumError('notFound', 'There is no such member of this forum.')
  return profile
}

/** A member with their topics and their replies, newest first, up to `limit` of each. */
export function getUserPage(forum: Forum, pasted: string, request: PageRequest = {}): UserPage {
  const after = bothCursor.decode(request.cursor)
  const profile = requireProfile(forum, pasted)

  function read<Item>(
    list: (forum: Forum, authorId: number, request: PageRequest) => Page<Item>,
    cursor: string | undefined,
  ): Page<Item> {
    return cursor === '' ? { items: [] } : list(forum, profile.id, { limit: request.limit, cursor })
  }

  const topics = read(topicsByAuthor, after?.topics)
  const replies = read(repliesByAuthor, after?.replies)
  const next = { topics: topics.cursor ?? '', replies: replies.cursor ?? '' }
  const cursor = next.topics || next.replies ? bothCursor.encode(next) : undefined
  return { profile, topics: topics.items, replies: replies.items, cursor }
}
