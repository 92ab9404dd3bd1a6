import MarkdownIt, { type MarkdownIt as Parser, type Token } from 'markdown-it'
import { limitBlocks, MAX_NESTING } from './limits.ts'
import { spoilers } from './spoilers.ts'

const MAX_AUTOLINK_LENGTH = 4096
const ALLOWED_URL = /^(?:https?:\/\/[^/\\\s]|mailto:\S|\/(?![/\\\s]))/i
const AFTER_WWW = /[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){1,8}(?:\/[^\s<>]{0,2000})?/uy

let shared: Parser | undefined

/** The one parser, built on first use. */
export function parser(): Parser {
  shared ??= createParser()
  return shared
}

export function parse(text: string): Token[] {
  return parser().parse(text, {})
}

/** The URL encoded for an `href`, if a post may link to it. */
export function safeUrl(url: string): string | undefined {
  const href = parser().normalizeLink(url)
  return ALLOWED_URL.test(href) ? href : undefined
}

export function destinationOf(token: Token): string {
  return String(token.attrGet(token.type === 'image' ? 'src' : 'href') ?? '')
}

function createParser(): Parser {
  // The parser drops what lies past its own limit, so ours must come first.
  const md = new MarkdownIt({ breaks: true, linkify: true, maxNesting: MAX_NESTING + 4 })
  md.validateLink = (url) => ALLOWED_URL.test(url)
  configureAutolinks(md)
  return md.use(spoilers).use(limitBlocks)
}

function configureAutolinks({ linkify }: Parser): void {
  // Without a scheme, `main.rs` and `alice.bsky.social` would become links.
  linkify.set({ fuzzyLink: false })
  linkify.add('//', null)
  linkify.add('www.', {
    validate: (text, position) => {
      AFTER_WWW.lastIndex = position
      const rest = AFTER_WWW.exec(text)?.[0] ?? ''
      let end = rest.length
      while (end > 0 && '.,;:!?\'")'.includes(rest.charAt(end - 1))) end--
      return rest.includes('(') && rest.charAt(end) === ')' ? end + 1 : end
    },
    normalize: (match) => {
      match.url = `https://${match.url}`
    },
  })
  const matchAtStart = linkify.matchAtStart.bind(linkify)
  linkify.matchAtStart = (text) => {
    const head = text.slice(0, MAX_AUTOLINK_LENGTH)
    const spoilerEnd = head.indexOf('||')
    return matchAtStart(spoilerEnd < 0 ? head : head.slice(0, spoilerEnd))
  }
}
