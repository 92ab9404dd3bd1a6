import { randomBytes } from 'node:crypto'
import { AtprotoError, classifyError, isOutage, OAUTH_PATHS, SignInError } from '@atbb/atproto'
import {
  createSignIn,
  endSignIn,
  INVALID_HANDLE,
  loadViewer,
  memberOAuth,
  SIGN_IN_COOKIE,
  SIGN_IN_DAYS,
  type Viewer,
} from '@atbb/forum/members'
import { Hono } from 'hono'
import { getCookie } from 'hono/cookie'
import { keepCookie, takeCookie } from '../shell/cookies.ts'
import { localPath, readForm, seeOther, type WebContext, type WebEnv } from '../shell/index.ts'
import { ownPath } from '../shell/request.ts'
import { withQuery } from '../ui/index.ts'
import { claimParkedDraft } from '../writing/parked-drafts.ts'
import { loginPage } from './login-page.ts'

/** Holds a secret that the OAuth state must begin with, so a sign-in ends in the browser that began it. */
const ATTEMPT_COOKIE = 'atbb-attempt'
const ATTEMPT_SECONDS = 3600

function failure(
  c: WebContext,
  error: unknown,
  state: { next: string; handle?: string },
): Response {
  if (!(error instanceof AtprotoError)) throw error
  const status = isOutage(error) ? 503 : 400
  return loginPage(c, { ...state, error: classifyError(error).message, status })
}

function knownName(viewer: Viewer | undefined): string | undefined {
  return viewer?.handle === INVALID_HANDLE ? viewer.did : viewer?.handle
}

function showForm(c: WebContext): Response {
  const url = new URL(c.req.url)
  // A loopback client's callback lands on 127.0.0.1, where cookies of localhost are not sent.
  if (url.hostname === 'localhost' && c.get('forum').publicUrl.startsWith('http:')) {
    url.hostname = '127.0.0.1'
    return c.redirect(url.origin + ownPath(c))
  }
  return loginPage(c, {
    next: localPath(c.req.query('next')),
    handle: c.req.query('handle') ?? knownName(c.get('viewer')),
  })
}

async function begin(c: WebContext): Promise<Response> {
  const form = await readForm(c)
  const state = { handle: form.text('handle'), next: localPath(form.text('next')) }
  // Kept if there is one, so that attempts in two tabs can both finish.
  const secret = getCookie(c, ATTEMPT_COOKIE) || randomBytes(18).toString('base64url')
  try {
    const url = await memberOAuth(c.get('forum')).authorize(state.handle, secret + state.next)
    keepCookie(c, ATTEMPT_COOKIE, secret, ATTEMPT_SECONDS)
    return c.redirect(url.href, 303)
  } catch (error) {
    return failure(c, error, state)
  }
}

function pathIn(state = '/'): string {
  return localPath(state.slice(state.indexOf('/')))
}

async function finish(c: WebContext): Promise<Response> {
  const forum = c.get('forum')
  const secret = getCookie(c, ATTEMPT_COOKIE)
  const elsewhere = 'This sign-in began in another browser, or cookies are blocked. Start again.'
  if (!secret) return loginPage(c, { next: '/', error: elsewhere, status: 400 })
  try {
    const { did, state } = await memberOAuth(forum).callback(new URL(c.req.url).searchParams)
    if (!state.startsWith(`${secret}/`))
      return loginPage(c, { next: '/', error: elsewhere, status: 400 })
    const earlier = getCookie(c, SIGN_IN_COOKIE)
    keepCookie(c, SIGN_IN_COOKIE, createSignIn(forum, did), SIGN_IN_DAYS * 86_400)
    await signOut(c, earlier)
    await forum.service
      .refreshIdentity(did)
      .catch((err: unknown) => forum.log.warn({ err, did }, 'Could not look up who signed in'))
    const viewer = loadViewer(forum, did)
    claimParkedDraft(c, viewer)
    const next = pathIn(state)
    const settled = viewer.isMember || viewer.ban || /^\/(join|invite|oauth)/.test(next)
    return seeOther(c, settled ? next : withQuery('/join', { next }))
  } catch (error) {
    return failure(c, error, { next: pathIn(error instanceof SignInError ? error.state : '/') })
  }
}

/** A member's devices share one grant, so only the last of them gives it up. */
async function signOut(c: WebContext, token: string | undefined): Promise<void> {
  const forum = c.get('forum')
  const ended = token ? endSignIn(forum, token) : undefined
  if (ended?.wasLast) await memberOAuth(forum).revoke(ended.did)
}

export const signInRoutes = new Hono<WebEnv>()
  .get('/login', showForm)
  .post('/login', begin)
  .get(OAUTH_PATHS.callback, finish)
  .get(OAUTH_PATHS.clientMetadata, async (c) =>
    Response.json(await memberOAuth(c.get('forum')).clientMetadata()),
  )
  .get(OAUTH_PATHS.jwks, async (c) => Response.json(await memberOAuth(c.get('forum')).jwks()))
  .post('/logout', async (c) => {
    await signOut(c, takeCookie(c, SIGN_IN_COOKIE))
    return seeOther(c, '/')
  })
