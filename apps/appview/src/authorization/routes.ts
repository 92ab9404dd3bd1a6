import { OAUTH_PATHS } from '@atbb/atproto'
import type { Forum } from '@atbb/forum'
import { type Context, Hono } from 'hono'
import { preflightResponse } from '../http/endpoint.ts'
import { CORS_HEADERS } from '../http/errors.ts'
import { originOf } from './origin.ts'
import { METADATA_PATH, PROVIDER_PATHS } from './paths.ts'
import type { AuthorizationServer } from './provider.ts'

const REGISTRATION = {
  error: 'access_denied',
  error_description: 'An admin registers apps here, at /admin/apps or with "atbb app add".',
}

function searchOf(c: Context): string {
  return new URL(c.req.url).search
}

/** Sign-in for browser apps. The consent page is the site's. */
export function authorizationRoutes(forum: Forum): Hono {
  let loading: Promise<AuthorizationServer> | undefined
  function server(): Promise<AuthorizationServer> {
    loading ??= import('./provider.ts')
      .then(({ createAuthorizationServer }) => createAuthorizationServer(forum))
      .catch((error: unknown) => {
        // A locked database, say: the next request tries again.
        loading = undefined
        throw error
      })
    return loading
  }

  const { authorization } = PROVIDER_PATHS
  const app = new Hono()
  // The request's cookies must be set where the site's are.
  app.get(authorization, (c, next) =>
    originOf(forum, c.req.url).host === new URL(forum.publicUrl).host
      ? next()
      : Promise.resolve(c.redirect(forum.publicUrl + authorization + searchOf(c))),
  )
  for (const path of [...Object.values(PROVIDER_PATHS), `${authorization}/:id`, METADATA_PATH])
    app.all(path, async (c) => (await server()).fetch(c.req.raw))
  app.on('OPTIONS', ['/oauth/register', '/oauth/dpop/nonce'], preflightResponse)
  app.post('/oauth/register', (c) => c.json(REGISTRATION, 403, CORS_HEADERS))
  app.on(['GET', 'POST'], '/oauth/dpop/nonce', async (c) => {
    const nonce = (await server()).nonce()
    return c.json({ nonce }, 200, {
      ...CORS_HEADERS,
      'dpop-nonce': nonce,
      'cache-control': 'no-store',
    })
  })
  app.get('/oauth/atp/callback', (c) => c.redirect(OAUTH_PATHS.callback + searchOf(c)))
  return app
}
