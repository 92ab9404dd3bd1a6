import { type Params, statement } from '@atbb/db'
import type { RecordValue } from '@atbb/indexer'
import { findMentions } from '@atbb/markup'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanLine, cleanText, requiredLine } from '../core/input.ts'
import { normalizeTags } from './names.ts'
import { webUrl } from './post-record.ts'

export const POST_LIMITS = {
  text: 32_000,
  title: 300,
  url: 2048,
  tags: 8,
  tag: 64,
  images: 8,
  alt: 2000,
  mentions: 20,
} as const

export interface ImageInput {
  /** What the PDS answered to the upload. */
  blob: RecordValue
  alt?: string | undefined
  aspectRatio?: { width: number; height: number } | undefined
}

export interface BodyInput {
  /** Markdown. `@handle` becomes a mention when the forum knows the handle. */
  text: string
  images?: ImageInput[] | undefined
}

export interface HeadingInput {
  title: string
  url?: string | undefined
  tags?: string[] | undefined
}

const selectByHandle = statement((q, $: Params<{ handle: string }>) =>
  q.selectFrom('account').select('did').where('handle', '=', $('handle')),
)

/** The facets that turn a text's `@handle`s into mentions. */
export function mentionFacets(forum: Forum, text: string): RecordValue[] {
  return findMentions(text)
    .slice(0, POST_LIMITS.mentions)
    .flatMap(({ handle, byteStart, byteEnd }) => {
      const did = forum.db.get(selectByHandle, { handle: handle.toLowerCase() })?.did
      return did
        ? {
            index: { byteStart, byteEnd },
            features: [{ $type: 'app.bsky.richtext.facet#mention', did }],
          }
        : []
    })
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined
}

function ensureAtMost(items: unknown[], most: number, what: string): void {
  if (items.length > most)
    throw new ForumError('invalid', `A post can have ${most} ${what} at most.`)
}

/** The record's fields for a body. It says nothing of images unless the input does. */
export function bodyFields(forum: Forum, input: BodyInput): RecordValue {
  const text = cleanText(input.text, 'The text', POST_LIMITS.text)
  const fields = { text, facets: unlessEmpty(mentionFacets(forum, text)) }
  if (!input.images) return fields
  ensureAtMost(input.images, POST_LIMITS.images, 'images')
  const images = input.images.map(({ blob, alt = '', aspectRatio }) => ({
    image: blob,
    alt: cleanLine(alt, "An image's description", POST_LIMITS.alt),
    aspectRatio,
  }))
  return { ...fields, images: unlessEmpty(images) }
}

function linkOf(typed: string): string | undefined {
  const line = cleanLine(typed, 'The link', POST_LIMITS.url)
  if (!line) return undefined
  // People leave out the scheme.
  const url = webUrl(/^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/.test(line) ? `https://${line}` : line)
  if (!url)
    throw new ForumError(
      'invalid',
      'The link must be a web address, such as https://example.com/page.',
    )
  return new URL(url).href
}

export function headingFields(input: HeadingInput): RecordValue {
  const tags = normalizeTags(input.tags ?? []).map((tag) =>
    cleanLine(tag, 'A tag', POST_LIMITS.tag),
  )
  ensureAtMost(tags, POST_LIMITS.tags, 'tags')
  return {
    title: requiredLine(input.title, 'The title', POST_LIMITS.title),
    url: linkOf(input.url ?? ''),
    tags: unlessEmpty(tags),
  }
}
