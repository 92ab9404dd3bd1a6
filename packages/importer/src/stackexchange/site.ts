import { slugify } from '@atbb/markup'
import type { LinkTarget } from '../staging/source.ts'
import type { Stage } from '../staging/stage.ts'
import { Tally } from '../staging/tally.ts'
import { type Entry, RANKS } from './dump.ts'

const NAMED_LINK = /https?:\/\/([a-z0-9.-]+)\/(questions|users)\/(\d{1,15})\/([a-z0-9-]+)/gi
/** Of a slug's letters. Stack Exchange cuts long slugs short. */
const COMPARED_LENGTH = 30

export function findEntry(stage: Stage, kind: Entry['kind'], id?: number): Entry | undefined {
  return stage.json('select json from entry where rank = ? and id = ?', RANKS[kind], id)
}

export function findUserName(stage: Stage, id: number | undefined): string | undefined {
  return stage.text('select name from user where id = ?', id)
}

/**
 * The site's names, the most used first. Posts link to many sites, but only in a link to their own
 * do the number and the slug both match a question, or a member, in the dump.
 */
export function ownHosts(stage: Stage): string[] {
  const letters = (text = ''): string => slugify(text).replaceAll('-', '').slice(0, COMPARED_LENGTH)
  const hosts = new Tally()
  for (const { body } of stage.each<Entry>('entry', 'rank, id')) {
    for (const [, host = '', kind, digits, slug] of body.matchAll(NAMED_LINK)) {
      const id = Number(digits)
      const name =
        kind === 'users' ? findUserName(stage, id) : findEntry(stage, 'question', id)?.title
      // These accounts have the same number on every site, and a meta site shares all of them.
      if (kind === 'users' && (id < 10 || /\bmeta\./i.test(host))) continue
      if (name && letters(name) === letters(slug)) hosts.add(host.toLowerCase())
    }
  }
  return hosts.ranked()
}

export function targetOf({ pathname, hash }: URL): LinkTarget | undefined {
  const tag = /^\/questions\/tagged\/([^/+]+)\/?$/.exec(pathname)?.[1]
  if (tag) return { tag }
  const [, post, answer] = /^\/(?:questions|q|a)\/(\d+)(?:\/[^/]*\/(\d+))?/.exec(pathname) ?? []
  const comment = /(?:^\/posts\/comments\/|#comment-?)(\d+)/.exec(pathname + hash)?.[1]
  const posts = [post && /^#(?:answer-)?(\d+)$/.exec(hash)?.[1], answer, post]
  return { posts: [comment && `c${comment}`, ...posts].flatMap((id) => id || []) }
}
