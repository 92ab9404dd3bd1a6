import type { Byline, PostView } from '@atbb/forum/posts'
import { defaultRole, type Structure } from '@atbb/forum/structure'
import {
  type AvatarSize,
  avatar,
  badge,
  type Content,
  type Html,
  handleOf,
  html,
  initialAvatar,
  nameOf,
  personLink,
  time,
} from '../ui/index.ts'

type Writer = Pick<Byline, 'author' | 'originAuthor'>

/** An imported post is credited to whoever wrote it, not to the account that holds it. */
export function writerOf({ author, origin }: PostView): Writer {
  return { author, originAuthor: origin && (origin.author || 'Unknown author') }
}

export function writerName({ author, originAuthor }: Writer): string {
  return originAuthor ?? nameOf(author)
}

export function writerAvatar({ author, originAuthor }: Writer, size?: AvatarSize): Html {
  return originAuthor ? initialAvatar(originAuthor, size) : avatar(author, size)
}

function credit(post: PostView, structure: Structure): Content {
  const { author, origin, authorRole } = post
  if (!origin) {
    const usual = defaultRole(structure)?.priority ?? Number.POSITIVE_INFINITY
    const isStaff = authorRole && authorRole.priority < usual
    return [personLink(author), handleOf(author), isStaff && badge(authorRole.name, 'info')]
  }
  const name = html`<bdi>${writerName(writerOf(post))}</bdi>`
  return origin.authorUrl
    ? html`<a class="person" href="${origin.authorUrl}" rel="nofollow ugc">${name}</a>`
    : html`<span class="person">${name}</span>`
}

export function byline(post: PostView, structure: Structure, marks?: Content): Html {
  const edited =
    post.editedAt &&
    html`<span class="edited">edited<span class="visually-hidden"> ${time(post.editedAt)}</span></span>`
  return html`<header class="byline">${writerAvatar(writerOf(post))}<div>${credit(post, structure)}<a class="when" href="${post.href}">${time(post.sortAt)}</a>${edited}${marks}</div></header>`
}
