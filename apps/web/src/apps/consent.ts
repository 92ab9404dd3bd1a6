import { parseIdentifier } from '@atbb/atproto'
import { ForumError } from '@atbb/forum'
import {
  APP_REQUEST_COOKIE,
  type AppRequest,
  answerAppRequest,
  findAppRequest,
} from '@atbb/forum/apps'
import type { Viewer } from '@atbb/forum/members'
import { getCookie } from 'hono/cookie'
import { loginHref, page, readForm, signedIn, type WebContext } from '../shell/index.ts'
import { loginPage } from '../sign-in/login-page.ts'
import { button, type Content, hiddenFields, html, notice, withQuery } from '../ui/index.ts'

/** Otherwise a stranger could begin a request, and send a member the link to allow it. */
function requestId(c: WebContext): string {
  const id = c.req.param('id')
  if (id && getCookie(c, APP_REQUEST_COOKIE) === id) return id
  const why = 'This request has ended, or began in another browser.'
  throw new ForumError('forbidden', `${why} Go back to the app, and sign in again.`)
}

function cautions(c: WebContext, viewer: Viewer, { loginHint }: AppRequest): Content {
  const expected = parseIdentifier(loginHint ?? '')
  const isAnother = expected && expected !== viewer.handle && expected !== viewer.did
  const joinHref = withQuery('/join', { next: c.req.path })
  return [
    isAnother &&
      notice(html`The app expected <bdi>${expected}</bdi>, which is another account.`, 'warning'),
    !viewer.isMember &&
      !viewer.ban &&
      notice(
        html`You can read through the app, but must <a href="${joinHref}">join the forum</a> to write.`,
      ),
  ]
}

export function showConsent(c: WebContext): Response {
  const forum = c.get('forum')
  const request = findAppRequest(forum, requestId(c))
  const viewer = c.get('viewer')
  if (!viewer) return loginPage(c, { next: c.req.path, handle: request.loginHint })
  const { origin, host } = new URL(request.redirectUri)
  const body = html`<div class="note"><h1>Allow <bdi>${request.app.name}</bdi>?</h1>
<p>This app, at <strong>${host}</strong>, asks to use <bdi>${forum.structure().settings.name}</bdi> as <strong><bdi>${viewer.handle}</bdi></strong>.</p>
${cautions(c, viewer, request)}
<p>It could post, edit, delete, vote and report in your name, and read your notifications. It can never moderate or administer, and does not learn your password.</p>
<form class="actions" method="post" action="${c.req.path}">${hiddenFields({ did: viewer.did })}${button('Allow', 'primary', html`name="answer" value="allow"`)}${button('Deny', 'plain', html`name="answer" value="deny"`)}</form>
<p class="hint">You can take this back under <a href="/settings/apps">Connected apps</a>. Not you? <a href="${loginHref(c.req.path)}">Use another account</a>.</p></div>`
  // Browsers hold the redirects that follow a form to its page's policy, and the last leads to the app.
  return page(c, { title: 'Allow an app', body, width: 'narrow', formTargets: `'self' ${origin}` })
}

export async function answerConsent(c: WebContext): Promise<Response> {
  const [id, viewer, form] = [requestId(c), signedIn(c), await readForm(c)]
  // Another tab may have changed the account since the page was shown.
  if (form.text('did') !== viewer.did) return c.redirect(c.req.path, 303)
  const allowedBy = form.text('answer') === 'allow' ? viewer : undefined
  return c.redirect(answerAppRequest(c.get('forum'), id, allowedBy).resumePath, 303)
}
