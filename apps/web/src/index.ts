import type { Forum } from '@atbb/forum'
import { Hono } from 'hono'
import { adminRoutes } from './admin/routes.ts'
import { assetRoutes } from './assets/routes.ts'
import { joiningRoutes } from './joining/routes.ts'
import { moderationRoutes } from './moderation/routes.ts'
import { identify, type WebEnv } from './shell/context.ts'
import { notFound, showError } from './shell/errors.ts'
import { guardWrites } from './shell/request.ts'
import { signInRoutes } from './sign-in/routes.ts'

const FEATURES = [assetRoutes, signInRoutes, joiningRoutes, moderationRoutes, adminRoutes]

/** The forum's pages. It answers every path, so mount it last. */
export function createWeb(forum: Forum): Hono<WebEnv> {
  const app = new Hono<WebEnv>()
  app.use(identify(forum), guardWrites)
  for (const routes of FEATURES) app.route('/', routes)
  app.all('*', notFound)
  app.onError(showError)
  return app
}
