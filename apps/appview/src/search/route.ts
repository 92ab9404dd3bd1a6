import { SEARCH_MODES, search } from '@atbb/forum/search'
import * as v from 'valibot'
import { presentPosts } from '../rest/present.ts'
import { type Route, read } from '../rest/route.ts'
import { PostPage, paging, text } from '../rest/schemas.ts'

export const searchRoute: Route = read(
  {
    tag: 'Feeds',
    path: '/api/search',
    lxm: 'space.atbb.feed.searchPosts',
    costly: true,
    summary: 'The topics that match a search, or whose replies do, the best first',
    input: {
      q: text('Words, `"phrases"`, `-exclusions`, and filters such as `board:help`.'),
      mode: v.optional(v.picklist(SEARCH_MODES), 'hybrid'),
      board: v.optional(text("A board's slug or AT-URI.")),
      tag: v.optional(text('A tag.')),
      author: v.optional(text('A handle or a DID.')),
      after: v.optional(text('From the start of this UTC date: 2024-05-31, 2024-05 or 2024.')),
      before: v.optional(text('Until the start of this UTC date.')),
      ...paging,
    },
    output: v.object({
      ...PostPage.entries,
      mode: v.pipe(
        v.picklist(SEARCH_MODES),
        v.description('`keyword`, whatever was asked for, while the model cannot answer.'),
      ),
    }),
  },
  async (call, input) => {
    const { items, cursor, mode } = await search(call.forum, input)
    const topics = items.map(({ topic }) => topic)
    return { posts: presentPosts(call, topics), cursor, mode }
  },
)
