import type { Reading, ReadProgress } from '../staging/source.ts'
import { Tally } from '../staging/tally.ts'
import {
  type Category,
  categoriesPage,
  check,
  has,
  type Page,
  postsPage,
  topicPage,
} from './shapes.ts'

export interface Gathered {
  categories: Map<number, Category>
  /** The site's names according to its avatars' addresses, the most used first. */
  hosts: string[]
}

/** Sorts pages of any kind, in any order, into the tables `topic` and `entry`. */
export async function gatherPages(
  pages: AsyncIterable<Page>,
  { stage, skip, warnings }: Reading,
  onProgress?: (progress: ReadProgress) => void,
): Promise<Gathered> {
  stage.exec(`
    create table topic (id integer primary key, json);
    create table entry (id integer primary key, topic, number, time, json, unique (topic, number));
    create table expected (id integer primary key, topic)`)
  const categories = new Map<number, Category>()
  const hosts = new Tally()
  let done = 0

  for await (const page of pages) {
    if (has(page, 'post_stream')) {
      const { id, post_stream } = check(postsPage, page)
      for (const post of post_stream.posts) {
        const row = [post.id, id, post.post_number, post.created_at, JSON.stringify(post)]
        stage.run('insert or replace into entry values (?, ?, ?, ?, ?)', ...row)
        const host = /\/user_avatar\/([\w.-]+)\//.exec(post.avatar_template ?? '')?.[1]
        if (host) hosts.add(host.toLowerCase())
      }
      for (const post of post_stream.stream ?? []) {
        stage.run('insert or replace into expected values (?, ?)', post, id)
      }
      if (!has(page, 'title')) continue
      stage.run(
        'insert or replace into topic values (?, ?)',
        id,
        JSON.stringify(check(topicPage, page)),
      )
      onProgress?.({ step: 'topics', done: ++done })
    } else if (has(page, 'categories') || has(page, 'category_list')) {
      const found = check(categoriesPage, page)
      for (const parent of found.categories ?? found.category_list?.categories ?? []) {
        for (const one of [parent, ...(parent.subcategory_list ?? [])]) categories.set(one.id, one)
      }
    } else {
      skip('files that hold neither a topic nor categories')
    }
  }

  const absent = 'from expected where id not in (select id from entry)'
  const missing = Number(stage.text(`select count(*) ${absent}`))
  if (missing > 0) {
    const topic = stage.text(`select topic ${absent}`)
    warnings.push(
      `Posts that a topic lists and the export lacks: ${missing}. For a start, save /t/${topic}.json?page=2 and its further pages, or import from the running site.`,
    )
  }
  return { categories, hosts: hosts.ranked() }
}
