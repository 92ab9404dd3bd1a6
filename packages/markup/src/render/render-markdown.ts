import { facetSpans } from './facets.ts'
import { HtmlWriter } from './html-writer.ts'
import { parseMarked, spansInProse } from './spans.ts'

export interface RenderOptions {
  /** `app.bsky.richtext.facet` values, indexed by the text's UTF-8 bytes. Bad ones are ignored. */
  facets?: readonly unknown[] | undefined
}

/** HTML that is safe to put in a page, whatever the text and the facets hold. */
export function renderMarkdown(text: string, options: RenderOptions = {}): string {
  let spans = facetSpans(text, options.facets)
  let tokens = parseMarked(text, spans)
  // A mark in code or in a link would show, so parse again without those. Taking one away can
  // change how the rest parses; if it does, give up on facets rather than keep trying.
  for (let attempt = 0; spans.length > 0; attempt++) {
    const inProse = spansInProse(tokens, spans)
    if (inProse.length === spans.length) break
    spans = attempt === 0 ? inProse : []
    tokens = parseMarked(text, spans)
  }
  return new HtmlWriter(spans).blocks(tokens)
}
