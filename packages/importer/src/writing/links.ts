import { escapeMarkdown } from '@atbb/markup'
import type { Source } from '../staging/source.ts'

/** Stands in for a site whose address is unknown, so that its relative links can be read. */
const UNKNOWN_SITE = 'https://unknown.invalid'

const LINK_OR_CODE = new RegExp(
  [
    /(?<!`)(?<ticks>`+)(?!`)[\s\S]*?(?<!`)\k<ticks>(?!`)|\\./,
    /(?<definition>^ {0,3}\[[^\]\n]{1,999}\]:\s*<?)(?<defined>[^\s>]+)/,
    /(?<label>\[(?:\\.|[^[\]\\]|\[[^[\]]{0,999}\]){0,999}\])(?:\(\s*<?(?<inline>(?:[^\s()<>]|\([^\s()]*\))+)>?)?/,
    /<(?<angled>https?:\/\/[^\s<>]+)>/,
    /(?<bare>\bhttps?:\/\/[^\s<>()[\]|]*[^\s<>()[\]|.,;:!?'"*_~])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
)

interface Destination {
  href: string
  /** The title of the imported topic that it leads to. */
  title?: string | undefined
}

/** Points links to imported posts and tags at this forum, and relative ones at the original site. */
export function relink(markdown: string, source: Source, did: string): string {
  let result = ''
  let position = 0
  for (const { 0: whole, index, groups = {} } of markdown.matchAll(LINK_OR_CODE)) {
    const { definition, defined, label, inline, angled, bare } = groups
    const url = defined ?? inline ?? angled ?? bare
    const to = url && destination(url, source, did)
    if (!to) continue
    result += markdown.slice(position, index)
    if (definition) result += definition + to.href
    else
      result += `${label ?? `[${escapeMarkdown(to.title ?? url)}]`}(${to.href}${label ? '' : ')'}`
    position = index + whole.length
  }
  return result + markdown.slice(position)
}

function destination(
  link: string,
  { site, content }: Source,
  did: string,
): Destination | undefined {
  const isRelative = link.startsWith('/')
  const base = new URL(site ?? UNKNOWN_SITE)
  const url = URL.parse(link, isRelative ? base.href : undefined)
  if (!url) return undefined
  const isOurs = [base.host, ...content.hosts].some((host) => sameHost(host, url.host))
  const target = isOurs ? content.targetOf(url) : undefined
  if (target && 'tag' in target) return { href: `/tags/${target.tag}` }
  for (const id of target?.posts ?? []) {
    const post = content.stage.post(id)
    if (post) return { href: `/p/${did}/${post.rkey}`, title: post.title }
  }
  return isRelative && url.origin !== UNKNOWN_SITE ? { href: url.href } : undefined
}

function sameHost(a: string, b: string): boolean {
  return a.replace(/^www\./, '') === b.replace(/^www\./, '')
}
