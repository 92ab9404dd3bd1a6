import { explainState } from '@atbb/forum'
import { imageHref } from '@atbb/forum/images'
import type { ImageView, PostView } from '@atbb/forum/posts'
import { excerpt } from '@atbb/markup'
import { attribute, type Content, type Html, html, icon, notice, raw } from '../ui/index.ts'

const WARNINGS = new Map([
  ['porn', 'adult content'],
  ['sexual', 'sexually suggestive'],
  ['graphic-media', 'graphic media'],
  ['gore', 'graphic media'],
])

/** What the author warns of. A label that starts with `!` is an instruction to apps instead. */
export function warningOf({ labels = [] }: PostView): string | undefined {
  const named = labels.filter((label) => label === '!warn' || !label.startsWith('!'))
  return (
    named.map((label) => WARNINGS.get(label) ?? label.replace('!warn', 'sensitive')).join(', ') ||
    undefined
  )
}

/** A line from a post, for places that cannot put it behind its warning. */
export function summaryOf(post: PostView, text = '', length = 200): string {
  const warning = warningOf(post)
  // A long post's first lines are enough, and far quicker to parse.
  const opening = text.slice(0, text.indexOf('\n\n', length * 4) + 1 || undefined)
  return warning ? `Content warning: ${warning}` : excerpt(opening, length)
}

function picture(did: string, { cid, alt, width, height }: ImageView): Html {
  return html`<a href="${imageHref('feed_fullsize', did, cid)}"><img src="${imageHref('feed_thumbnail', did, cid)}" alt="${alt || 'An image without a description'}"${attribute('width', width)}${attribute('height', height)} loading="lazy"></a>`
}

export function textAndImages(post: PostView): Html {
  const { images, author } = post
  return html`${post.html && html`<div class="prose" dir="auto">${raw(post.html)}</div>`}${images?.length ? html`<div class="gallery">${images.map((image) => picture(author.did, image))}</div>` : undefined}`
}

function concealment({ state, hiddenReason }: PostView): Content {
  if (state === 'visible') return undefined
  const reason = hiddenReason && html` Reason: <bdi>${hiddenReason}</bdi>`
  return notice(
    html`${icon('hidden')} <b>Only its author and moderators can see this.</b> ${explainState(state)}${reason}`,
    'warning',
  )
}

export function postContent(post: PostView): Content {
  const warning = warningOf(post)
  const content = warning
    ? html`<details class="content-warning"><summary>${icon('alert')} Content warning: <bdi>${warning}</bdi></summary>${textAndImages(post)}</details>`
    : textAndImages(post)
  return [concealment(post), content]
}

/** Where an imported post came from, and under which licence. */
export function provenance({ origin }: PostView): Content {
  if (!origin) return undefined
  const source = origin.url ? html`<a href="${origin.url}" rel="nofollow">Original</a>` : 'Imported'
  return html`<span class="provenance">${source}${origin.license && ` · ${origin.license}`}</span>`
}
