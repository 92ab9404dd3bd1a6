import { setImmediate as yieldToEvents } from 'node:timers/promises'
import { ImportError } from '../import-error.ts'
import {
  type LinkTarget,
  type ReadProgress,
  readSource,
  type Section,
  type Source,
} from '../staging/source.ts'
import { parseSite } from '../values.ts'
import { type ClientOptions, DiscourseClient } from './client.ts'
import { crawl } from './crawl.ts'
import { readFolder } from './files.ts'
import { gatherPages } from './pages.ts'
import { boardId, type Site, stagePost } from './posts.ts'
import type { Post, Topic } from './shapes.ts'

export interface DiscourseOptions extends ClientOptions {
  /** The address that posts credit. By default the one that is read, or that the files show. */
  site?: string | undefined
  /** Keeps a running site's topics, so that another run fetches only those that changed. */
  cacheDir?: string | undefined
  onProgress?: ((progress: ReadProgress) => void) | undefined
}

const PROGRESS_EVERY = 200

/** Reads and checks a running site's public JSON, or a folder of it. */
export async function openDiscourse(
  pathOrUrl: string,
  options: DiscourseOptions = {},
): Promise<Source> {
  const given = options.site === undefined ? undefined : parseSite(options.site)
  const live = /^\s*https?:\/\//i.test(pathOrUrl) ? liveSite(pathOrUrl) : undefined
  return readSource(async (reading) => {
    const { stage, warnings } = reading
    const pages = live
      ? crawl(new DiscourseClient(live, options), options.cacheDir, reading)
      : readFolder(pathOrUrl)
    const { categories, hosts } = await gatherPages(pages, reading, options.onProgress)
    const first = stage.json<Topic>('select json from topic order by id limit 1')
    if (!first)
      throw new ImportError(`${pathOrUrl} holds no Discourse topic, as /t/ID.json serves it.`)

    const site = given ?? live ?? (hosts[0] && `https://${hosts[0]}`)
    // From the content alone, so that the folder and the running site give the same keys.
    const seed = `discourse ${hosts[0] ?? `${first.id} ${first.created_at} ${first.title}`}`
    const used = new Set<number>()
    let done = 0
    for (const post of stage.each<Post>('entry', 'topic, number')) {
      const sql = 'select topic.json from entry join topic on topic.id = topic where entry.id = ?'
      const topic = stage.json<Topic>(sql, post.id)
      if (!topic) reading.skip('replies whose topic is not imported')
      const category = topic && stagePost(post, topic, { site, seed, categories }, reading)
      if (category !== undefined) used.add(category)
      if (++done % PROGRESS_EVERY > 0) continue
      options.onProgress?.({ step: 'posts', done })
      await yieldToEvents()
    }

    if ([...used].some((id) => !categories.has(id))) {
      warnings.push(
        "Some boards are named by their numbers. For their names, save the site's /site.json beside the topics before the first run, or rename them afterwards.",
      )
    }
    return {
      site,
      hosts: live ? [...hosts, new URL(live).host] : hosts,
      targetOf,
      category: { id: seed, name: site ? new URL(site).hostname : 'Discourse' },
      boards: boardsOf([...used], { site, seed, categories }),
    }
  })
}

/** People paste the address of whichever page they have open. */
function liveSite(address: string): string {
  return parseSite(address).replace(
    /(?<!\/)\/(?:(?:latest|top|categories)(?:\.json)?|[tc]\/.*)$/,
    '',
  )
}

function boardsOf(ids: number[], { seed, categories }: Site): Section[] {
  const positionOf = (id: number): number => categories.get(id)?.position ?? id
  return ids
    .sort((a, b) => positionOf(a) - positionOf(b))
    .map((id) => {
      const category = categories.get(id)
      const parent = categories.get(category?.parent_category_id ?? -1)
      const name = category?.name ?? (id ? `Category ${id}` : 'Uncategorized')
      return {
        id: boardId(seed, id),
        name: parent ? `${parent.name}: ${name}` : name,
        description: category?.description_text ?? undefined,
      }
    })
}

function targetOf({ pathname }: URL): LinkTarget | undefined {
  const tag = /\/tags?\/([^/]+)\/?$/.exec(pathname)?.[1]
  if (tag) return { tag }
  const [, topic, number = 1] = /\/t\/(?:[^/]*[^/\d][^/]*\/)?(\d+)(?:\/(\d+))?/.exec(pathname) ?? []
  return topic ? { posts: [`${topic}/${number}`, `${topic}/1`] } : undefined
}
