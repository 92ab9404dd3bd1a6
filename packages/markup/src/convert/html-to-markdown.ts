import { createRequire } from 'node:module'
import { blankElement, blockRules } from './block-rules.ts'
import type { Rule } from './element.ts'
import { escapeText, inlineRules } from './inline-rules.ts'

export interface HtmlToMarkdownOptions {
  /** Relative links are resolved against this. Without it, only site-relative ones stay links. */
  baseUrl?: string | undefined
  /** For a site's own markup. These come before the built-in rules. */
  rules?: readonly Rule[]
}

/** What we use of turndown. Its published types need a browser's DOM types. */
type Turndown = new (
  options: object,
) => {
  escape: (text: string) => string
  remove(tags: string[]): void
  addRule(name: string, rule: Rule): void
  turndown(html: string): string
}

const load = createRequire(import.meta.url)

/** Markdown that `renderMarkdown` shows as nearly like the HTML as it can. */
export function htmlToMarkdown(html: string, options: HtmlToMarkdownOptions = {}): string {
  const { baseUrl, rules = [] } = options
  const Service: Turndown = load('turndown')
  const blankReplacement: Rule['replacement'] = (content, node) =>
    rules.find(({ filter }) => filter(node))?.replacement(content, node) ??
    blankElement(content, node)
  const service = new Service({ headingStyle: 'atx', hr: '---', br: '', blankReplacement })
  service.escape = escapeText
  service.remove(['script', 'style', 'template', 'title'])
  // The rule added last is tried first.
  const builtIn = Object.values({ ...blockRules, ...inlineRules(baseUrl) })
  for (const rule of [...builtIn, ...rules.toReversed()]) service.addRule('', rule)
  return service.turndown(html)
}
