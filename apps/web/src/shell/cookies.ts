import { getCookie, setCookie } from 'hono/cookie'
import type { WebContext } from './context.ts'

/** Lax, because the way back from a member's PDS is a visit from another site. */
export function keepCookie(c: WebContext, name: string, value: string, seconds: number): void {
  const secure = c.get('forum').publicUrl.startsWith('https:')
  setCookie(c, name, value, { httpOnly: true, sameSite: 'Lax', secure, path: '/', maxAge: seconds })
}

/** Reads a cookie, and has the browser forget it. */
export function takeCookie(c: WebContext, name: string): string | undefined {
  const value = getCookie(c, name)
  if (value !== undefined) keepCookie(c, name, '', 0)
  return value
}
