import { requireTopic } from '@atbb/forum/posts'
import { search } from '@atbb/forum/search'
import { space } from '@atbb/lexicon/xrpc'
import type { Endpoint } from '../http/endpoint.ts'
import { query } from '../xrpc/method.ts'
import { feedItems } from '../xrpc/present-posts.ts'

export const searchMethod: Endpoint = query(
  space.atbb.feed.searchPosts.main,
  async (call, { post, ...params }) => {
    const topicId = post && requireTopic(call.forum, post).id
    const { items, cursor, mode } = await search(call.forum, { ...params, topicId })
    return { feed: feedItems(call, items), cursor, mode }
  },
  { costly: true },
)
