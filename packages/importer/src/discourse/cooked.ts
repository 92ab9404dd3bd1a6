import {
  escapeMarkdown,
  type HtmlElement,
  type HtmlRule,
  hasClass,
  htmlToMarkdown,
  quote,
} from '@atbb/markup'
import { nameToEmoji } from 'gemoji'

/** Common emoji that Discourse names differently from GitHub. */
const EMOJI = new Map(
  Object.entries({
    ...nameToEmoji,
    slight_smile: '🙂',
    slight_frown: '🙁',
    frowning: '😦',
    upside_down: '🙃',
    rolling_eyes: '🙄',
    nerd: '🤓',
    hugging: '🤗',
    crazy_face: '🤪',
    face_with_raised_eyebrow: '🤨',
    smiling_face_with_three_hearts: '🥰',
  }),
)

/** Parts of Discourse's interface that it bakes into posts. */
const FURNITURE = [
  'avatar',
  'quote-controls',
  'badge-wrapper',
  'badge-category__wrapper',
  'meta',
  'poll-info',
  'anchor',
]

const RULES: HtmlRule[] = [
  { filter: withClass(...FURNITURE), replacement: () => '' },
  { filter: (node) => node.nodeName === 'IMG' && hasClass(node, 'emoji'), replacement: emoji },
  { filter: (node) => node.nodeName === 'ASIDE' && hasClass(node, 'onebox'), replacement: preview },
  {
    filter: (node) => node.nodeName === 'ASIDE' && hasClass(node, 'quote'),
    replacement: quotation,
  },
  { filter: isQuoteHeader, replacement: (content) => content.trim() },
  {
    filter: withClass('lazyYT', 'youtube-onebox', 'video-placeholder-container'),
    replacement: video,
  },
  { filter: withClass('bbcode-b'), replacement: styled('**') },
  { filter: withClass('bbcode-i'), replacement: styled('*') },
  { filter: withClass('bbcode-s'), replacement: styled('~~') },
]

/** Markdown for a post's `cooked` HTML, which is all that a guest is given. */
export function cookedToMarkdown(cooked: string): string {
  return htmlToMarkdown(cooked, { rules: RULES })
}

function withClass(...names: string[]): HtmlRule['filter'] {
  return (node) => hasClass(node, ...names)
}

function isQuoteHeader(node: HtmlElement): boolean {
  return hasClass(node, 'title') && node.parentNode?.nodeName === 'ASIDE'
}

function styled(marker: string): HtmlRule['replacement'] {
  return (content) => content.replace(/\S(?:.*\S)?/g, (line) => marker + line + marker)
}

function emoji(_: string, node: HtmlElement): string {
  const code = node.getAttribute('title') ?? node.getAttribute('alt') ?? ''
  return EMOJI.get(code.split(':')[1] ?? code) ?? escapeMarkdown(code)
}

function linkTo(url: string, label: string | null | undefined): string {
  const href = url.replace(/[\s<>]/g, encodeURIComponent)
  const text = label?.replace(/\s+/g, ' ').trim()
  return text ? `[${escapeMarkdown(text)}](<${href}>)` : `<${href}>`
}

/** A link preview becomes the link that the author typed. */
function preview(content: string, node: HtmlElement): string {
  const url = node.getAttribute('data-onebox-src') ?? node.querySelector('a')?.getAttribute('href')
  return `\n\n${url ? linkTo(url, node.querySelector('h3, h4')?.textContent) : content}\n\n`
}

function video(content: string, node: HtmlElement): string {
  const data = (name: string): string | null => node.getAttribute(`data-${name}`)
  const id = data('youtube-id') ?? data('video-id')
  const url = id ? `https://www.youtube.com/watch?v=${encodeURIComponent(id)}` : data('video-src')
  const title = data('youtube-title') ?? data('video-title') ?? 'Video'
  return `\n\n${url ? linkTo(url, title) : content}\n\n`
}

/** The header, which names the author or the topic, moves inside the quote and links to the post. */
function quotation(content: string, node: HtmlElement): string {
  const [, header = '', body = ''] =
    /^([^>][\s\S]*?)?(?:\n+|^)(>[\s\S]*)$/.exec(content.trim()) ?? []
  if (!header.trim()) return `\n\n${content}\n\n`
  const [topic, post] = [node.getAttribute('data-topic'), node.getAttribute('data-post')]
  const name = header.replace(/\s+/g, ' ').trim().replace(/:$/, '')
  const isLinkable = Number(topic) > 0 && !node.querySelector('.title a')
  const credit = isLinkable ? `[${name}](/t/${Number(topic)}/${Number(post) || 1})` : name
  return `\n\n${quote(`**${credit}**:`).trimEnd()}\n>\n${body}\n\n`
}
