import { htmlToMarkdown, renderMarkdown } from '@atbb/markup'

/** A post near the limit may be split, which would part reference links from their definitions. */
const MAX_KEPT_LENGTH = 25_000
/** Our rendering must have as many of each as Stack Exchange's. */
const STRUCTURE = [
  /<h\d/g,
  /<li\b/g,
  /<blockquote/g,
  /<a /g,
  /<(?:em|i)>/g,
  /<(?:strong|b)>/g,
  /<hr/g,
  /<table/g,
]
/** And no more of these: raw HTML shown as text, or a wrapped line shown as a break. */
const ARTEFACTS = [/&lt;/g, /<br/g, /class="spoiler/g]
/** Its spoilers, and code that is not fenced, in which links could not be told from text. */
const NEEDS_HTML = /class="spoiler|<pre/

const MAGIC_LINKS: Record<string, [label: string, path: string]> = {
  about: ['tour', '/tour'],
  answer: ['How to Answer', '/help/how-to-answer'],
  ask: ['How to Ask', '/help/how-to-ask'],
  faq: ['FAQ', '/help'],
  help: ['help center', '/help'],
  tour: ['tour', '/tour'],
}

/**
 * The author's own Markdown where it reads here as it did there. Stack Exchange's dialect has raw
 * HTML, `[tag:x]`, `#Heading` and more; a post that uses those is made from its HTML instead.
 */
export function postMarkdown(html: string, original: string | undefined): string {
  if (original?.trim() && original.length <= MAX_KEPT_LENGTH && readsAlike(original, html)) {
    return original.replace(/^\s*\n/, '').trimEnd()
  }
  return htmlToMarkdown(html)
}

function readsAlike(markdown: string, theirs: string): boolean {
  if (NEEDS_HTML.test(theirs) && /^(?:[ >]*(?: {4}|\t|~~~)|\s*>!)|<pre/m.test(markdown))
    return false
  const ours = renderMarkdown(markdown)
  const surplus = (pattern: RegExp): number =>
    (ours.match(pattern)?.length ?? 0) - (theirs.match(pattern)?.length ?? 0)
  return (
    STRUCTURE.every((pattern) => surplus(pattern) >= 0) &&
    ARTEFACTS.every((pattern) => surplus(pattern) <= 0) &&
    literalMarkers(ours) === literalMarkers(theirs)
  )
}

/** Where one dialect sees a link, emphasis or a heading and the other does not, they differ in these. */
function literalMarkers(html: string): string {
  return html.replace(/<[^>]*>|[^<*_[#]+/g, '')
}

/** Comments have inline markup only, and shorthand links such as `[tag:x]` and `[help]`. */
export function commentMarkdown(text: string): string {
  return text
    .replace(/`[^`]*`|\[([\w:./#+-]{1,80})\](?!\()/g, (whole, name?: string) => {
      return (name && magicLink(name.toLowerCase())) || whole
    })
    .replace(/^(?:[-+*](?=\s)|[#>]|\[(?=[^\]]*\]:))/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s)/, '$1\\$2')
}

function magicLink(name: string): string | undefined {
  if (name.startsWith('tag:')) {
    return `[${name.slice(4)}](/questions/tagged/${encodeURIComponent(name.slice(4))})`
  }
  if (name === 'edit') return name
  if (name.startsWith('help/')) return `[help center](/${name})`
  if (/^\w+\.se$/.test(name)) return `[${name}](https://${name.slice(0, -3)}.stackexchange.com)`
  const link = Object.hasOwn(MAGIC_LINKS, name) ? MAGIC_LINKS[name] : undefined
  return link && `[${link[0]}](${link[1]})`
}
