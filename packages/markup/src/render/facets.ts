import { safeUrl } from './parser.ts'
import type { Span } from './spans.ts'

/** The shape of `app.bsky.richtext.facet`. Facets are checked, so any value may be passed. */
export interface Facet {
  index: { byteStart: number; byteEnd: number }
  features: { $type: string; did?: string; uri?: string; tag?: string }[]
}

interface Target {
  href: string
  kind: 'mention' | 'tag' | 'link'
  did?: string
}

export type FacetSpan = Span & Target

const MAX_FACETS = 200
const MAX_TARGET_LENGTH = 2048
const DID = /^did:[a-z]+:[\w.:%-]*[\w.-]$/

/** The well-formed facets in order. Of two that overlap, the first stays. */
export function facetSpans(text: string, facets: readonly unknown[] | undefined): FacetSpan[] {
  if (!Array.isArray(facets) || facets.length === 0) return []
  const bytes = Buffer.from(text)
  const isBoundary = (at: unknown): at is number =>
    typeof at === 'number' &&
    Number.isInteger(at) &&
    at >= 0 &&
    at <= bytes.length &&
    ((bytes[at] ?? 0) & 0xc0) !== 0x80

  const ranges = facets.slice(0, MAX_FACETS).flatMap((facet: unknown) => {
    const from = field(field(facet, 'index'), 'byteStart')
    const to = field(field(facet, 'index'), 'byteEnd')
    const features = field(facet, 'features')
    if (!isBoundary(from) || !isBoundary(to) || from >= to || !Array.isArray(features)) return []
    const target = features.map(targetOf).find(Boolean)
    return target ? [{ from, to, target }] : []
  })

  const spans: FacetSpan[] = []
  let byte = 0
  let end = 0
  for (const { from, to, target } of ranges.sort((a, b) => a.from - b.from)) {
    if (from < byte) continue
    const start = end + bytes.toString('utf8', byte, from).length
    end = start + bytes.toString('utf8', from, to).length
    byte = to
    if (text.slice(start, end).trim()) spans.push({ start, end, ...target })
  }
  return spans
}

function targetOf(feature: unknown): Target | undefined {
  const text = (name: string): string => {
    const value = field(feature, name)
    return typeof value === 'string' && value.length <= MAX_TARGET_LENGTH
      ? value.toWellFormed()
      : ''
  }
  switch (text('$type')) {
    case 'app.bsky.richtext.facet#mention': {
      const did = text('did')
      if (!DID.test(did)) return undefined
      return { kind: 'mention', href: `/u/${did.replaceAll('%', '%25')}`, did }
    }
    case 'app.bsky.richtext.facet#tag': {
      const tag = text('tag').trim()
      return /[^.]/.test(tag)
        ? { kind: 'tag', href: `/tags/${encodeURIComponent(tag)}` }
        : undefined
    }
    case 'app.bsky.richtext.facet#link': {
      const href = safeUrl(text('uri'))
      return href ? { kind: 'link', href } : undefined
    }
    default:
      return undefined
  }
}

function field(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined
}
