import { hash } from 'node:crypto'
import { oneLine } from '../core/input.ts'

// Everything here derives from a post's record alone, so links outlive a rebuild.

/** 52 bits of the URI's hash. */
export function postKey(uri: string): number {
  return Number.parseInt(hash('sha256', uri).slice(0, 13), 16)
}

const FIVE_DIGITS = 36 ** 5

/** Base 36, in two halves: V8 is slow to write a number past 32 bits in any base but ten. */
function keyText(key: number): string {
  const low = ((key % FIVE_DIGITS) | 0).toString(36).padStart(5, '0')
  return ((key / FIVE_DIGITS) | 0).toString(36) + low
}

export function parsePostKey(text: string): number | undefined {
  return /^[0-9a-z]{1,11}$/i.test(text) ? Number.parseInt(text, 36) : undefined
}

export function topicHref({ slug, key }: { slug: string; key: number }): string {
  return `/t/${encodeURIComponent(slug)}/${keyText(key)}`
}

/** The permalink of any post: `/p/<did>/<rkey>`. */
export function postHref(uri: string): string {
  const [, , did = '', , rkey = ''] = uri.split('/')
  return `/p/${did.replaceAll('%', '%25')}/${rkey}`
}

/** The `id` of a post's element in a page. */
export function postAnchor(key: number): string {
  return `p-${keyText(key)}`
}

/** `#Home Brewing` and `home-brewing` are one tag. */
export function normalizeTag(tag: string): string {
  const name = oneLine(tag.normalize('NFC'))
    .replace(/^[#\s]+/, '')
    .toLowerCase()
    .replaceAll(' ', '-')
  // A path cannot carry these.
  return name === '.' || name === '..' ? '' : name
}

export function normalizeTags(tags: readonly string[]): string[] {
  return [...new Set(tags.map(normalizeTag).filter(Boolean))]
}
