import type { Token } from 'markdown-it'
import { parse } from '../render/parser.ts'
import { takeGraphemes } from './graphemes.ts'

/** Text without any of these reads the same as Markdown and as plain text. */
const MAY_BE_MARKUP = /[\n\r\0\\`*_[<&|~]|^\s*(?:[-+#>:]|\d+[.)])/

/** The words of a post without its markup, a line for each block. Spoilers are included. */
export function plainText(markdown: string): string {
  return textOf(markdown, true)
}

/** One line of at most `maxLength` graphemes, ellipsis included. Spoilers are left out. */
export function excerpt(markdown: string, maxLength: number): string {
  if (maxLength < 1) return ''
  const line = textOf(markdown, false).replace(/\s+/g, ' ')
  if (takeGraphemes(line, maxLength) === line) return line
  const head = takeGraphemes(line, maxLength - 1)
  const wordEnd = line.lastIndexOf(' ', head.length)
  return `${wordEnd > head.length * 0.6 ? head.slice(0, wordEnd) : head}…`
}

function textOf(markdown: string, withSpoilers: boolean): string {
  if (!MAY_BE_MARKUP.test(markdown)) return markdown.trim()
  let text = ''
  let spoilers = 0
  const add = (token: Token): void => {
    if (/^(?:spoiler|details)_/.test(token.type)) spoilers += token.nesting
    if (spoilers > 0 && !withSpoilers) return
    if (token.children) token.children.forEach(add)
    else if (token.type === 'details_open' && token.info) text += `${token.info}\n`
    else text += token.tag === 'br' ? '\n' : token.content
    if (token.type === 'inline') text += '\n'
  }
  parse(markdown).forEach(add)
  return text.trim()
}
