import { datetimeOf, type Forum, ForumError } from '@atbb/forum'
import { findTopic, listReplies, listTopics, sourcesOf, type TopicView } from '@atbb/forum/posts'
import { type Context, Hono } from 'hono'

function paging(c: Context): { limit: number | undefined; cursor: string | undefined } {
  const { limit, cursor } = c.req.query()
  return { limit: limit ? Number(limit) : undefined, cursor }
}

function presentPosts(forum: Forum, topics: TopicView[]): object[] {
  const sources = sourcesOf(forum, topics)
  return topics.map(({ id, uri, cid, author, title, url, tags, score, href, ...topic }) => ({
    ...{ uri, cid, did: author.did, handle: author.handle, title, url, score, href },
    body: sources.get(id)?.text ?? '',
    topics: tags,
    commentCount: topic.replyCount,
    createdAt: datetimeOf(topic.sortAt),
  }))
}

/** The forum's HTTP APIs. It answers only its own paths, so the site can be mounted after it. */
export function createAppview(forum: Forum): Hono {
  const app = new Hono()
  app.onError((error, c) => {
    if (!(error instanceof ForumError)) throw error
    const name = error.kind === 'notFound' ? 'NotFound' : 'InvalidRequest'
    return c.json({ error: name, message: error.message }, error.status)
  })
  app.get('/healthz', (c) => {
    const { connected, lagSeconds } = forum.service.status()
    const embeddings = { state: 'off', pending: 0 }
    return c.json({ ok: true, stream: { connected, lagSeconds }, embeddings })
  })
  for (const sort of ['hot', 'new'] as const) {
    app.get(`/api/feed/${sort}`, (c) => {
      const { items, cursor } = listTopics(forum, { sort, ...paging(c) })
      return c.json({ posts: presentPosts(forum, items), cursor })
    })
  }
  app.get('/api/post/:did/:rkey', (c) => {
    const topic = findTopic(
      forum,
      `at://${c.req.param('did')}/space.atbb.post/${c.req.param('rkey')}`,
    )
    if (!topic) throw new ForumError('notFound', 'There is no such topic.')
    const { items, cursor } = listReplies(forum, topic, paging(c))
    const sources = sourcesOf(
      forum,
      items.flatMap(({ post }) => post ?? []),
    )
    const comments = items.map(({ id, uri, post, parentUri, sortAt }) => ({
      uri,
      cid: post?.cid ?? '',
      did: post?.author.did ?? '',
      handle: post?.author.handle ?? 'handle.invalid',
      post: topic.uri,
      parent: parentUri ?? null,
      body: sources.get(id)?.text ?? '',
      score: post?.score ?? 0,
      createdAt: datetimeOf(sortAt),
      href: post?.href ?? topic.href,
      deleted: post ? undefined : true,
    }))
    return c.json({ post: presentPosts(forum, [topic])[0], comments, cursor })
  })
  return app
}
