import { ForumError } from '@atbb/forum'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { html, notice } from '../ui/index.ts'
import type { WebContext } from './context.ts'
import { page } from './layout.ts'
import { ownPath, referringPath } from './request.ts'
import { fragment, isHtmx, loginHref, seeOther } from './respond.ts'

const TITLES: Partial<Record<ContentfulStatusCode, string>> = {
  400: 'That did not work',
  403: 'You cannot do that here',
  404: 'Nothing is pinned here',
  410: 'This was taken down',
  429: 'A little too fast',
  503: 'Try again in a moment',
}

export function errorPage(c: WebContext, status: ContentfulStatusCode, message: string): Response {
  if (isHtmx(c)) {
    c.header('hx-retarget', '#toasts')
    c.header('hx-reswap', 'innerHTML')
    return fragment(c, notice(message, 'error'), status)
  }
  const title = TITLES[status] ?? 'Something went wrong'
  const back = referringPath(c, '')
  const body = html`<div class="note"><p class="eyebrow">Error ${status}</p><h1>${title}</h1><p>${message}</p>
<p class="actions">${back && html`<a class="button primary" href="${back}">Go back</a>`}<a class="button plain" href="/">All boards</a><a class="button plain" href="/latest">Latest topics</a></p></div>`
  return page(c, { title, body, status, width: 'narrow', noIndex: true })
}

export function notFound(c: WebContext): Response {
  return errorPage(c, 404, 'No page has this address. It may have been mistyped, or have moved.')
}

/** The one place where a thrown error becomes a page. */
export function showError(error: Error, c: WebContext): Response {
  if (!(error instanceof ForumError)) {
    c.get('forum').log.error({ err: error }, 'A page failed')
    return errorPage(c, 500, 'The fault is ours, and it has been logged. Try again in a moment.')
  }
  if (error.kind === 'unauthenticated') {
    const isPage = c.req.method !== 'POST' && !isHtmx(c)
    return seeOther(c, loginHref(isPage ? ownPath(c) : referringPath(c)))
  }
  if (error.retryAfterMs) c.header('retry-after', String(Math.ceil(error.retryAfterMs / 1000)))
  return errorPage(c, error.status, error.message)
}
