import type { JsonObject } from '@atbb/atproto'
import { escapeMarkdown, splitMarkdown } from '@atbb/markup'
import type { StagedPost } from '../staging/stage.ts'
import { fit } from '../values.ts'

// The limits of `space.atbb.post`.
const MAX_TEXT = 32_000
const MAX_TEXT_BYTES = 320_000
const MAX_TITLE = 300
const MAX_TAGS = 8
const MAX_TAG = 64
const MAX_AUTHOR = 200
const MAX_LICENSE = 100
const MAX_URL = 2048
const MAX_SCORE = 1_000_000

/** The post's text, in as many parts as it takes. A title too long for its field leads it. */
export function partsOf(text: string, title = ''): string[] {
  const isCut = fit(title, MAX_TITLE) !== fit(title, title.length)
  return split(`${isCut ? `${escapeMarkdown(title)}\n\n` : ''}${text}`.toWellFormed(), MAX_TEXT)
}

function split(text: string, maxGraphemes: number): string[] {
  return splitMarkdown(text, maxGraphemes).flatMap((part) =>
    Buffer.byteLength(part) > MAX_TEXT_BYTES && maxGraphemes > 1
      ? split(part, Math.floor(maxGraphemes / 2))
      : part,
  )
}

export function topicFields({ title = '', tags = [], url }: StagedPost): JsonObject {
  const fitted = [...new Set(tags.map((tag) => fit(tag, MAX_TAG)).filter(Boolean))]
  return present({
    title: fit(title, MAX_TITLE) || 'Untitled',
    tags: fitted.length > 0 ? fitted.slice(0, MAX_TAGS) : undefined,
    url: webUrl(url),
  })
}

export function originField(origin: StagedPost['origin']): JsonObject {
  const { author = '', license = '', score } = origin
  return present({
    author: fit(author, MAX_AUTHOR),
    authorUrl: webUrl(origin.authorUrl),
    url: webUrl(origin.url),
    license: fit(license, MAX_LICENSE),
    score: score && Math.max(-MAX_SCORE, Math.min(MAX_SCORE, score)),
  })
}

function webUrl(text: string | undefined): string | undefined {
  const href = URL.parse(text ?? '')?.href ?? ''
  return /^https?:/.test(href) && href.length <= MAX_URL ? href : undefined
}

function present(fields: Record<string, string | string[] | number | undefined>): JsonObject {
  const record: JsonObject = {}
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined && value !== '') record[name] = value
  }
  return record
}
