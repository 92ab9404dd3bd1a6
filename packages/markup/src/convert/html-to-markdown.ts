import { createRequire } from 'node:module'
import type TurndownService from 'turndown'
import { blankElement, blockRules } from './block-rules.ts'
import { escapeText, inlineRules } from './inline-rules.ts'

export interface HtmlToMarkdownOptions {
  /** Relative links are resolved against this. Without it, only site-relative ones stay links. */
  baseUrl?: string | undefined
}

const load = createRequire(import.meta.url)

/** Markdown that `renderMarkdown` shows as nearly like the HTML as it can. */
export function htmlToMarkdown(html: string, options: HtmlToMarkdownOptions = {}): string {
  const Turndown: typeof TurndownService = load('turndown')
  const service = new Turndown({
    headingStyle: 'atx',
    hr: '---',
    emDelimiter: '*',
    br: '',
    blankReplacement: blankElement,
  })
  service.escape = escapeText
  service.remove(['script', 'style', 'template', 'title'])
  const rules = { ...blockRules, ...inlineRules(options.baseUrl) }
  for (const [name, rule] of Object.entries(rules)) service.addRule(name, rule)
  return service.turndown(html)
}
