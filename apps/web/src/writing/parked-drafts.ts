import type { Viewer } from '@atbb/forum/members'
import { adoptDraft, type Draft, parkDraft } from '@atbb/forum/reading'
import { getCookie } from 'hono/cookie'
import { keepCookie, takeCookie } from '../shell/cookies.ts'
import type { WebContext } from '../shell/index.ts'

// A sign-in may end while someone writes. Their words wait until this browser signs in again.

const TICKET_COOKIE = 'atbb-draft'
const TICKET_SECONDS = 86_400

export function parkUntilSignIn(c: WebContext, place: string, draft: Draft): void {
  const ticket = parkDraft(c.get('forum'), place, draft, getCookie(c, TICKET_COOKIE))
  keepCookie(c, TICKET_COOKIE, ticket, TICKET_SECONDS)
}

export function hasParkedDraft(c: WebContext): boolean {
  return Boolean(getCookie(c, TICKET_COOKIE))
}

export function claimParkedDraft(c: WebContext, viewer: Viewer): void {
  const ticket = takeCookie(c, TICKET_COOKIE)
  if (ticket) adoptDraft(c.get('forum'), viewer, ticket)
}
