import { literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { topicHref } from '../posts/names.ts'

export interface SitemapEntry {
  href: string
  activeAt: number
}

const TOPICS_PER_PART = 2000
/** Keys are hashes, so equal ranges of them hold about equally many topics. */
const KEY_SPACE = 2 ** 52

const countTopics = statement(
  (_, $: Params<{ ids: string }>) => sql<{ topics: number }>`
    select total(topics) as topics from postCount where id in (select value from json_each(${$('ids')}))`,
)

const selectRange = statement((q, $: Params<{ from: number; to: number }>) =>
  q
    .selectFrom('topic')
    .select(['slug', 'key', 'activeAt'])
    .where('key', '>=', $('from'))
    .where('key', '<', $('to'))
    .where('visible', '=', literal(1))
    .orderBy('key'),
)

/** A power of two, so that parts seldom change their bounds. */
export function sitemapParts(forum: Forum): number {
  const ids = JSON.stringify(forum.structure().boards.map(({ id }) => id))
  const topics = forum.db.get(countTopics, { ids })?.topics ?? 0
  return 2 ** Math.ceil(Math.log2(Math.max(1, topics / TOPICS_PER_PART)))
}

/** The visible topics of one part, from 1. Undefined if there is no such part. */
export function sitemapEntries(forum: Forum, part: number): SitemapEntry[] | undefined {
  const parts = sitemapParts(forum)
  if (!Number.isInteger(part) || part < 1 || part > parts) return undefined
  const width = KEY_SPACE / parts
  return forum.db
    .all(selectRange, { from: (part - 1) * width, to: part * width })
    .map((row) => ({ href: topicHref(row), activeAt: row.activeAt }))
}
