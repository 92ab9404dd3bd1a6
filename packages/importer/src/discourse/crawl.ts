import { hash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { slugify } from '@atbb/markup'
import { z } from 'zod'
import { ImportError } from '../import-error.ts'
import type { Reading } from '../staging/source.ts'
import type { DiscourseClient } from './client.ts'
import { readPage } from './files.ts'
import { check, listPage, type Page, postsPage } from './shapes.ts'

const POSTS_PER_REQUEST = 20
/** What the list says of a topic that shows whether a saved copy is still good. */
const VERSION_FIELDS = [
  'title',
  'posts_count',
  'last_posted_at',
  'bumped_at',
  'closed',
  'pinned',
  'category_id',
  'has_accepted_answer',
]

/** The categories, then each public topic and the rest of its posts. */
export async function* crawl(
  client: DiscourseClient,
  cacheDir: string | undefined,
  { stage, skip }: Reading,
): AsyncGenerator<Page> {
  const folder = cacheDir && join(cacheDir, slugify(client.site))
  if (folder) await mkdir(folder, { recursive: true })
  const categories =
    (await client.get('/site.json')) ??
    (await client.get('/categories.json?include_subcategories=true'))
  if (categories) yield categories

  stage.exec('create table listed (id integer primary key)')
  for (let number = 0, more = true; more; number++) {
    // Oldest first, so that activity during the crawl moves no topic to a page already read.
    const path = `/latest.json?order=created&ascending=true&page=${number}`
    const page = await client.get(path)
    if (!page) {
      throw new ImportError(
        `${client.site}${path} is not public. Is this a Discourse site that guests can read?`,
      )
    }
    const list = check(listPage, page).topic_list
    const fresh = list.topics.filter(({ id }) =>
      stage.run('insert or ignore into listed values (?)', id),
    )
    for (const topic of fresh) {
      const version = hash('sha256', JSON.stringify(VERSION_FIELDS.map((name) => topic[name])))
      const file = folder && join(folder, `${topic.id}-${version.slice(0, 8)}.json`)
      const pages = await (file
        ? cached(file, () => fetchTopic(client, topic.id))
        : fetchTopic(client, topic.id))
      if (pages.length === 0) skip('topics that guests cannot read')
      yield* pages
    }
    more = Boolean(list.more_topics_url) && fresh.length > 0
  }
}

async function fetchTopic(client: DiscourseClient, id: number): Promise<Page[]> {
  const first = await client.get(`/t/${id}.json`)
  if (!first) return []
  const { posts, stream = [] } = check(postsPage, first).post_stream
  const rest = stream.filter((postId) => !posts.some((post) => post.id === postId))
  const pages = [first]
  for (let start = 0; start < rest.length; start += POSTS_PER_REQUEST) {
    const ids = rest.slice(start, start + POSTS_PER_REQUEST).map((post) => `post_ids[]=${post}`)
    const page = await client.get(`/t/${id}/posts.json?${ids.join('&')}`)
    if (page) pages.push(page)
  }
  return pages
}

async function cached(file: string, fetchPages: () => Promise<Page[]>): Promise<Page[]> {
  if (existsSync(file)) {
    return check(z.array(z.unknown()), await readPage(file)).map((json) => ({ name: file, json }))
  }
  const pages = await fetchPages()
  if (pages.length > 0) {
    // Renamed into place, so that an interruption leaves no half a file.
    await writeFile(`${file}.part`, JSON.stringify(pages.map(({ json }) => json)))
    await rename(`${file}.part`, file)
  }
  return pages
}
