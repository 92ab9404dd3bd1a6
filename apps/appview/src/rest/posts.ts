import {
  getTranscript,
  listReplies,
  MAX_TRANSCRIPT_REPLIES,
  postUriOf,
  requireTopic,
} from '@atbb/forum/posts'
import * as v from 'valibot'
import { Content } from '../http/endpoint.ts'
import { refuse } from '../http/errors.ts'
import { presentComments, presentPosts } from './present.ts'
import { type Route, read } from './route.ts'
import { Comment, cursor, limit, nextCursor, Post, paging, text } from './schemas.ts'

const THREAD = { tag: 'Threads', lxm: 'space.atbb.feed.getComments' }
const address = { did: text("The topic's author."), rkey: text("The topic's record key.") }

export const postRoutes: Route[] = [
  read(
    {
      ...THREAD,
      path: '/api/post/:did/:rkey',
      summary: 'A topic with its replies, flat and oldest first',
      input: { ...address, ...paging },
      output: v.object({ post: Post, comments: v.array(Comment), ...nextCursor }),
    },
    (call, { did, rkey, ...page }) => {
      const { forum, viewer } = call
      const topic = requireTopic(forum, postUriOf(forum, did, rkey))
      const { items, cursor } = listReplies(forum, topic, { ...page, viewer })
      const post = presentPosts(call, [topic])[0] ?? refuse('notFound', 'The topic has just gone.')
      return { post, comments: presentComments(call, topic, items), cursor }
    },
  ),
  read(
    {
      ...THREAD,
      path: '/api/post/:did/:rkey/transcript',
      summary: 'A topic as plain text, for a bot that needs it as context',
      description:
        'Oldest first, each post as `@handle: text`; a topic starts with its title. Further lines of a post are indented by two spaces. A transcript that was cut has a `Link` header with `rel="next"`.',
      costly: true,
      input: { ...address, limit: limit(MAX_TRANSCRIPT_REPLIES, MAX_TRANSCRIPT_REPLIES), cursor },
      contentType: 'text/plain',
      output: v.string(),
    },
    ({ forum }, { did, rkey, ...page }) => {
      const topic = requireTopic(forum, postUriOf(forum, did, rkey))
      const transcript = getTranscript(forum, topic, page)
      const link = `<?limit=${page.limit}&cursor=${transcript.cursor}>; rel="next"`
      return Content.text(transcript.text, transcript.cursor ? { link } : {})
    },
  ),
]
