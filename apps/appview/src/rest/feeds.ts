import { listTags, listTopics, type TopicListRequest } from '@atbb/forum/posts'
import * as v from 'valibot'
import type { Call } from '../http/endpoint.ts'
import { presentPosts } from './present.ts'
import { type Route, read } from './route.ts'
import { integer, nextCursor, PostPage, paging, text } from './schemas.ts'

const FEED = { tag: 'Feeds', lxm: 'space.atbb.feed.getTopics', input: paging, output: PostPage }

function feed(call: Call, request: TopicListRequest): v.InferOutput<typeof PostPage> {
  const { items, cursor } = listTopics(call.forum, request)
  return { posts: presentPosts(call, items), cursor }
}

export const feedRoutes: Route[] = [
  read({ ...FEED, path: '/api/feed/hot', summary: 'Topics, the hottest first' }, (call, input) =>
    feed(call, { ...input, sort: 'hot' }),
  ),
  read({ ...FEED, path: '/api/feed/new', summary: 'Topics, the newest first' }, (call, input) =>
    feed(call, { ...input, sort: 'new' }),
  ),
  read(
    {
      ...FEED,
      path: '/api/feed/topic/:topic',
      summary: 'The topics that carry a tag',
      input: {
        topic: text('A tag.'),
        sort: v.optional(v.picklist(['hot', 'new']), 'hot'),
        ...paging,
      },
    },
    (call, { topic, ...input }) => feed(call, { ...input, tag: topic }),
  ),
  read(
    {
      tag: 'Feeds',
      path: '/api/topics',
      lxm: 'space.atbb.feed.getTags',
      summary: 'Tags, the most used first',
      input: paging,
      output: v.object({
        topics: v.array(v.object({ name: v.string(), count: integer })),
        ...nextCursor,
      }),
    },
    ({ forum }, input) => {
      const { items, cursor } = listTags(forum, input)
      return { topics: items, cursor }
    },
  ),
]
