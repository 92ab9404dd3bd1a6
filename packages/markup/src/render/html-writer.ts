import type { Token } from 'markdown-it'
import type { FacetSpan } from './facets.ts'
import { Highlighter, languageOf } from './highlight.ts'
import { MAX_NESTING } from './limits.ts'
import { destinationOf, parser } from './parser.ts'
import { replaceMarked } from './spans.ts'

/** Of URLs and titles in one post. A reference link repeats a long URL for three characters. */
const MAX_LINKED_LENGTH = 200_000
/** The page's own headings come first. */
const TOP_HEADING = 3
const TABLE_WRAPPER = '<div class="table-scroll" tabindex="0" role="group" aria-label="Table"'

function escapeHtml(text: string): string {
  return parser().utils.escapeHtml(text)
}

/** Writes one post. Every tag and attribute that a post can hold is written here. */
export class HtmlWriter {
  readonly #facets: readonly FacetSpan[]
  /** The author's levels of the headings that the present position is under. */
  #outline: string[] = []
  #linked = 0
  readonly #highlighter = new Highlighter()

  constructor(facets: readonly FacetSpan[]) {
    this.#facets = facets
  }

  blocks(tokens: Token[]): string {
    let html = ''
    for (const token of tokens) if (!token.hidden) html += this.#block(token)
    return html
  }

  #block(token: Token): string {
    // A browser looks past children that have a `dir` of their own, which would leave the bullets
    // of an Arabic list on the left. So only the outermost block has one.
    const dir = token.level === 0 ? ' dir="auto"' : ''
    switch (token.type) {
      case 'inline':
        return this.#inline(token.children ?? [])
      case 'fence':
      case 'code_block':
        return this.#code(token)
      case 'hr':
        return '<hr>\n'
      case 'heading_open':
        this.#outline = [...this.#outline.filter((tag) => tag < token.tag), token.tag]
        return `<${this.#headingTag()}${dir}>`
      case 'heading_close':
        return `</${this.#headingTag()}>\n`
      case 'ordered_list_open': {
        const start = token.attrGet('start')
        return `<ol${start === null ? '' : ` start="${Number(start)}"`}${dir}>`
      }
      case 'details_open':
        return `<details class="spoiler-block"${dir}><summary>${escapeHtml(token.info || 'Spoiler')}</summary>`
      case 'table_open':
        return `${TABLE_WRAPPER}${dir}><table>`
      case 'table_close':
        return '</table></div>\n'
      case 'th_open':
      case 'td_open': {
        const align = /center|right|left/.exec(String(token.attrGet('style')))?.[0]
        return `<${token.tag}${align ? ` class="align-${align}"` : ''}>`
      }
      default:
        return token.nesting > 0 ? `<${token.tag}${dir}>` : `</${token.tag}>\n`
    }
  }

  #headingTag(): string {
    return `h${Math.min(6, TOP_HEADING + this.#outline.length - 1)}`
  }

  #code({ content, info }: Token): string {
    const language = languageOf(info)
    const html = language && this.#highlighter.highlight(content, language)
    const classes = language ? ` class="hljs language-${language}"` : ''
    return `<pre tabindex="0" dir="ltr"><code${classes}>${html ?? escapeHtml(content)}</code></pre>\n`
  }

  #inline(tokens: Token[]): string {
    let html = ''
    let links = 0
    const closers: string[] = []
    for (const [index, token] of tokens.entries()) {
      if (token.nesting > 0) {
        const isLink = token.tag === 'a'
        const shown = isLink ? links === 0 : closers.length < MAX_NESTING
        const tag = shown ? this.#open(token) : ''
        closers.push(tag && `</${token.tag}>`)
        html += tag
        if (isLink) links++
        if (isLink && tag && tokens[index + 1]?.type === 'link_close') {
          html += escapeHtml(destinationOf(token))
        }
      } else if (token.nesting < 0) {
        html += closers.pop() ?? ''
        if (token.tag === 'a') links--
      } else {
        html += this.#leaf(token, links > 0)
      }
    }
    return html
  }

  #open(token: Token): string {
    if (token.type === 'spoiler_open') return '<span class="spoiler" tabindex="0">'
    if (token.type !== 'link_open') return `<${token.tag}>`
    return this.#anchor(destinationOf(token), '', String(token.attrGet('title') ?? ''))
  }

  #leaf(token: Token, inLink: boolean): string {
    if (token.tag === 'br') return '<br>\n'
    if (token.type === 'code_inline') return `<code>${escapeHtml(token.content)}</code>`
    if (token.type === 'image') {
      const md = parser()
      const alt = md.renderer.renderInlineAsText(token.children ?? [], md.options, {})
      const label = escapeHtml(alt.trim() || 'Image')
      return inLink ? label : this.#link(destinationOf(token), 'image-link', label)
    }
    const html = escapeHtml(token.content)
    if (this.#facets.length === 0 || inLink) return html
    return replaceMarked(html, (label, index) => {
      const facet = this.#facets[index]
      return facet ? this.#link(facet.href, facet.kind === 'link' ? '' : facet.kind, label) : label
    })
  }

  #link(href: string, className: string, label: string): string {
    const anchor = this.#anchor(href, className, '')
    return anchor ? `${anchor}${label}</a>` : label
  }

  #anchor(href: string, className: string, title: string): string {
    this.#linked += href.length + title.length
    if (!href || this.#linked > MAX_LINKED_LENGTH) return ''
    let tag = `<a href="${escapeHtml(href)}"`
    if (className) tag += ` class="${className}"`
    if (title) tag += ` title="${escapeHtml(title)}"`
    return `${tag}${href.startsWith('/') ? '' : ' rel="nofollow ugc noopener"'}>`
  }
}
