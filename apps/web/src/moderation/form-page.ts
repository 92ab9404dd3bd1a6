import type { Forum } from '@atbb/forum'
import type { PostUnderReview } from '@atbb/forum/moderation'
import { sourcesOf } from '@atbb/forum/posts'
import { excerpt } from '@atbb/markup'
import { type Refused, refusalNotice } from '../admin/submit.ts'
import { fragment, isHtmx, localPath, page, type WebContext } from '../shell/index.ts'
import { referringPath } from '../shell/request.ts'
import { type Content, type Html, html, nameOf } from '../ui/index.ts'

const EXCERPT_LENGTH = 140

/** Where a form leads back to: the page from which it was opened. */
export function wayBack(c: WebContext, refused?: Refused): string {
  return localPath(refused?.form.text('back'), referringPath(c))
}

/** A few words of each post, so that it is plain what a form is about. */
export function subjectList(forum: Forum, subjects: PostUnderReview[]): Content {
  const sources = sourcesOf(
    forum,
    subjects.map(({ post }) => post),
  )
  const items = subjects.map(({ post, topic }): Html => {
    const isTopic = post.parentId === null
    const words = isTopic ? topic?.title : excerpt(sources.get(post.id)?.text ?? '', EXCERPT_LENGTH)
    return html`<li><p dir="auto">${words}</p><p class="hint">${isTopic ? 'Topic' : 'Reply'} by <bdi>${nameOf(post.author)}</bdi> · <a href="${post.href}">Read it</a></p></li>`
  })
  return items.length > 0 && html`<ul class="subjects">${items}</ul>`
}

/** A small form: over the page that asked for it, or on a page of its own without script. */
export function formPage(
  c: WebContext,
  title: string,
  content: Content,
  refused?: Refused,
): Response {
  if (isHtmx(c)) {
    const dialog = html`<dialog class="card sheet" aria-labelledby="sheet-title"><div class="stack"><h2 id="sheet-title">${title}</h2>${content}</div></dialog>`
    return fragment(c, dialog)
  }
  const body = html`<div class="note"><h1>${title}</h1>${refusalNotice(refused)}${content}</div>`
  return page(c, { title, body, width: 'narrow', status: refused?.status })
}

export function formButtons(label: string, back: string): Html {
  return html`<input type="hidden" name="back" value="${back}"><p class="actions"><button class="button primary">${label}</button><a class="button quiet" href="${back}" data-dismiss>Cancel</a></p>`
}
