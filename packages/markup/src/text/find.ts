import { facetSpans } from '../render/facets.ts'
import { destinationOf, parse } from '../render/parser.ts'
import { parseMarked, type Span, spansInProse } from '../render/spans.ts'

export interface Mention {
  /** In lower case, without the `@`. */
  handle: string
  byteStart: number
  byteEnd: number
}

const MAX_HANDLE_LENGTH = 253
const CANDIDATE = /(?<![a-z0-9@/\\=]|[a-z0-9][_.+-])@[a-z0-9-]+(?:\.[a-z0-9-]+)+/gi
const HANDLE = /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z](?:[a-z0-9-]{0,61}[a-z0-9])?$/

/** Each `@handle` in prose, with the UTF-8 range that a facet for it should cover. */
export function findMentions(text: string): Mention[] {
  const candidates: (Span & { handle: string })[] = []
  for (const { 0: match, index: start } of text.matchAll(CANDIDATE)) {
    if (match.length > MAX_HANDLE_LENGTH + 1 || text[start + match.length] === '@') continue
    const handle = match
      .slice(1)
      .replace(/--.*?(?<=--[^.]*)$|-$/, '')
      .toLowerCase()
    if (HANDLE.test(handle)) candidates.push({ start, end: start + 1 + handle.length, handle })
  }
  let position = 0
  let byteEnd = 0
  return inProse(text, candidates).map(({ start, end, handle }) => {
    const byteStart = byteEnd + Buffer.byteLength(text.slice(position, start))
    position = end
    byteEnd = byteStart + end - start
    return { handle, byteStart, byteEnd }
  })
}

/** The accounts whose mention `renderMarkdown` shows as a link, each once. */
export function mentionedDids(text: string, facets: readonly unknown[] | undefined): string[] {
  const spans = facetSpans(text, facets)
  if (!spans.some(({ did }) => did)) return []
  return [...new Set(inProse(text, spans).flatMap(({ did }) => did ?? []))]
}

/** Where the text's links and images lead, each once, in order. */
export function findLinks(text: string): string[] {
  if (!/[[@]|:\/\/|www\./i.test(text)) return []
  const links = new Set<string>()
  for (const { children } of parse(text)) {
    for (const token of children ?? []) {
      if (token.type === 'link_open' || token.type === 'image') links.add(destinationOf(token))
    }
  }
  links.delete('')
  return [...links]
}

function inProse<S extends Span>(text: string, spans: S[]): S[] {
  return spans.length === 0 ? [] : spansInProse(parseMarked(text, spans), spans)
}
