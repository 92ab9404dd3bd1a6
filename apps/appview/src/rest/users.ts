import { datetimeOf } from '@atbb/forum'
import { getUserPage } from '@atbb/forum/posts'
import * as v from 'valibot'
import { presentLooseComments, presentPosts } from './present.ts'
import { type Route, read } from './route.ts'
import { account, Comment, integer, nextCursor, Post, paging, text } from './schemas.ts'

const User = v.object({
  ...account,
  displayName: v.optional(v.string()),
  role: v.optional(text("The role's name.")),
  joinedAt: v.optional(v.string()),
  postCount: integer,
  commentCount: integer,
  href: text('The path of their profile.'),
})

export const userRoute: Route = read(
  {
    tag: 'Members',
    path: '/api/user/:handle',
    lxm: 'space.atbb.feed.getAuthorFeed',
    summary: 'A member with their topics and replies, newest first',
    description: '`limit` holds for each list, and the one cursor continues both.',
    input: { handle: text('A handle or a DID.'), ...paging },
    output: v.object({
      user: User,
      posts: v.array(Post),
      comments: v.array(Comment),
      ...nextCursor,
    }),
  },
  (call, { handle, ...page }) => {
    const { profile, topics, replies, cursor } = getUserPage(call.forum, handle, page)
    const user = {
      did: profile.did,
      handle: profile.handle,
      displayName: profile.displayName,
      role: profile.role?.name,
      joinedAt: profile.joinedAt === undefined ? undefined : datetimeOf(profile.joinedAt),
      postCount: profile.topicCount,
      commentCount: profile.replyCount,
      href: profile.href,
    }
    const comments = presentLooseComments(call, replies)
    return { user, posts: presentPosts(call, topics), comments, cursor }
  },
)
