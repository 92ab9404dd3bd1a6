import type { RecordValue } from '../types.ts'
import { normalizeLink } from './normalize.ts'

export interface FoundLink {
  /** As in `.facets[].features[app.bsky.richtext.facet#mention].did`. */
  path: string
  target: string
}

// Links are removed by finding them again, so changing what is found needs a rebuild.
export const MAX_LINKS_PER_RECORD = 2000
export const MAX_PATH_LENGTH = 1024

function elementStep(element: unknown): string {
  const typed = typeof element === 'object' && element !== null && '$type' in element
  return typed && typeof element.$type === 'string' ? `[${element.$type}]` : '[]'
}

function walk(value: unknown, path: string, found: FoundLink[]): void {
  if (found.length >= MAX_LINKS_PER_RECORD || path.length > MAX_PATH_LENGTH) return
  if (typeof value === 'string') {
    const target = normalizeLink(value)
    if (target !== undefined) found.push({ path: path.toWellFormed(), target })
  } else if (Array.isArray(value)) {
    for (const element of value) walk(element, path + elementStep(element), found)
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, child] of Object.entries(value)) walk(child, `${path}.${key}`, found)
  }
}

/** Every link of a record in the order written, found without its lexicon. */
export function extractLinks(record: RecordValue): FoundLink[] {
  const found: FoundLink[] = []
  walk(record, '', found)
  return found
}
