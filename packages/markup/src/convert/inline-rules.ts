import { type Element, hasClass, named, oneLine, type Rule } from './element.ts'

const BARE_URL = /(\bhttps?:\/\/[^\s<>*`[\]\\|]+)/
const INLINE_MARKUP =
  /[\\*`[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\|(?=\|)|(?<=\|)\||~(?=~)|(?<=~)~|&(?=#?\w+;)|<(?=[^\s<>]*[:@])/gu
const BLOCK_MARKUP = /^(?:[-+](?=\s|$)|-(?=-)|=|#(?=#*(?:\s|$))|>|:(?=::))/
const SCRIPTS: Record<string, [plain: string, raised: string]> = {
  SUP: ['0123456789+-()n', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ'],
  SUB: ['0123456789+-()', '₀₁₂₃₄₅₆₇₈₉₊₋₍₎'],
}

/** Escapes what would be read as markup. Bare URLs stay whole, since they become links. */
export function escapeText(text: string): string {
  return text
    .split(BARE_URL)
    .map((piece, index) => (index % 2 ? piece : piece.replace(INLINE_MARKUP, '\\$&')))
    .join('')
    .replace(BLOCK_MARKUP, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2')
}

export function inlineRules(baseUrl: string | undefined): Record<string, Rule> {
  const urlIn = (node: Element, name: string): string => resolve(node.getAttribute(name), baseUrl)
  return {
    emphasis: { filter: named('em', 'i'), replacement: wrapIn('*') },
    strong: { filter: named('strong', 'b'), replacement: wrapIn('**') },
    strikethrough: { filter: named('s', 'del', 'strike'), replacement: wrapIn('~~') },
    spoiler: {
      filter: (node) => named('span')(node) && hasClass(node, 'spoiler', 'spoiled'),
      replacement: wrapIn('||'),
    },
    key: {
      filter: named('kbd'),
      replacement: (content) => (/[`[\\]/.test(content) ? content : `\`${content}\``),
    },
    script: { filter: named('sup', 'sub'), replacement: script },
    link: {
      filter: named('a'),
      replacement: (content, node) => link(oneLine(content), urlIn(node, 'href'), node),
    },
    image: {
      filter: named('img'),
      replacement: (_, node) => {
        const alt = escapeText(oneLine(node.getAttribute('alt')))
        const url = urlIn(node, 'src')
        return url ? `![${alt}](${url})` : alt
      },
    },
    embed: {
      filter: named('iframe', 'video', 'audio'),
      replacement: (_, node) => {
        const url = urlIn(node, 'src') || urlIn(node.querySelector('source') ?? node, 'src')
        return url && `\n\n<${url}>\n\n`
      },
    },
  }
}

function wrapIn(marker: string): Rule['replacement'] {
  return (content, node) => {
    // Between a letter and punctuation a marker does not count, and would show as text.
    const joins = (outside: string | undefined, inside: string | undefined): boolean =>
      /[\p{L}\p{N}]/u.test(outside ?? '') && /[\p{P}\p{S}]/u.test(inside ?? '')
    const text = node.textContent ?? ''
    const opens = /^\s/.test(text) || !joins(node.previousSibling?.textContent?.at(-1), content[0])
    const closes = /\s$/.test(text) || !joins(node.nextSibling?.textContent?.[0], content.at(-1))
    const wrapped = content.replace(/\S(?:.*\S)?/g, (line) => marker + line + marker)
    if (opens && closes) return wrapped
    return marker === '||' ? ` ${wrapped} ` : content
  }
}

function script(content: string, node: Element): string {
  const [plain = '', raised = ''] = SCRIPTS[node.nodeName] ?? []
  const characters = Array.from(node.textContent?.trim() ?? '', (c) => raised[plain.indexOf(c)])
  return characters.every(Boolean) && !node.querySelector('a') ? characters.join('') : content
}

function link(label: string, url: string, node: Element): string {
  if (!url || !label) return label
  const text = oneLine(node.textContent)
  if (!/\s/.test(text) && URL.parse(text)?.href === url) return `<${text}>`
  const title = oneLine(node.getAttribute('title')).replace(/["\\]/g, '\\$&')
  return `[${label}](${url}${title && ` "${title}"`})`
}

function resolve(reference: string | null, baseUrl: string | undefined): string {
  const given = reference?.trim() ?? ''
  if (!given || given.startsWith('#')) return ''
  const url = URL.parse(given, baseUrl)?.href ?? given.replace(/^\/\//, 'https://')
  if (!/^(?:https?:|mailto:|\/)/.test(url)) return ''
  const unsafe = /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(url) ? /[ <>\\|]/g : /[ <>\\|()]/g
  return url.replace(unsafe, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`)
}
