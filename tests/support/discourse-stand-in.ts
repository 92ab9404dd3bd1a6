import { once } from 'node:events'
import { createServer } from 'node:http'

const FIRST_CHUNK = 20

function topicOf(id: number, slug: string, bodies: string[]) {
  const posts = bodies.map((cooked, at) => ({
    id: id * 100 + at,
    post_number: at + 1,
    post_type: 1,
    username: 'ada',
    created_at: new Date(Date.UTC(2020, 0, id, 0, at)).toISOString(),
    cooked,
  }))
  return { id, slug, title: `About ${slug}`, category_id: 4, posts }
}

/** A Discourse site's public JSON: a topic longer than one chunk, and one that links to its end. */
export async function startDiscourse() {
  function answer({ pathname, searchParams }: URL) {
    if (pathname === '/site.json') return { categories: [{ id: 4, name: 'Baking' }] }
    if (pathname === '/latest.json') return { topic_list: { topics: [{ id: 1 }, { id: 2 }] } }
    const { posts, ...topic } = topics[Number.parseInt(pathname.slice('/t/'.length), 10) - 1]
    const wanted = searchParams.getAll('post_ids[]').map(Number)
    if (wanted.length > 0) {
      return { id: topic.id, post_stream: { posts: posts.filter(({ id }) => wanted.includes(id)) } }
    }
    const stream = posts.map(({ id }) => id)
    return { ...topic, post_stream: { posts: posts.slice(0, FIRST_CHUNK), stream } }
  }

  const server = createServer((request, response) =>
    response.end(JSON.stringify(answer(new URL(request.url, url)))),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  const many = Array.from({ length: 25 }, (_, at) => `<p>Sample post ${at + 1}</p>`)
  const linking = `<p>See <a href="${url}/t/ovens/1/25">the last word</a>.</p>`
  const topics = [topicOf(1, 'ovens', many), topicOf(2, 'starters', [linking])]
  return { url, close: () => void server.close() }
}
