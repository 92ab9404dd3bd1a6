import type { Forum } from '@atbb/forum'
import { Hono } from 'hono'
import { aboutRoutes } from './about/routes.ts'
import { adminRoutes } from './admin/routes.ts'
import { appRoutes } from './apps/routes.ts'
import { assetRoutes } from './assets/routes.ts'
import { discoveryRoutes } from './discovery/routes.ts'
import { imageRoutes } from './images/routes.ts'
import { joiningRoutes } from './joining/routes.ts'
import { listRoutes } from './lists/routes.ts'
import { memberDataRoutes } from './member-data/routes.ts'
import { memberRoutes } from './members/routes.ts'
import { moderationRoutes } from './moderation/routes.ts'
import { networkRoutes } from './network/routes.ts'
import { notificationRoutes } from './notifications/routes.ts'
import { postRoutes } from './posts/routes.ts'
import { searchRoutes } from './search/routes.ts'
import { identify, type WebEnv } from './shell/context.ts'
import { notFound, showError } from './shell/errors.ts'
import { guardWrites } from './shell/request.ts'
import { signInRoutes } from './sign-in/routes.ts'
import { redirectOldPath, topicRoutes } from './topics/routes.ts'
import { writingRoutes } from './writing/routes.ts'

export { GuestPages } from './shell/guest-pages.ts'

const FEATURES = [
  assetRoutes,
  aboutRoutes,
  discoveryRoutes,
  imageRoutes,
  listRoutes,
  memberRoutes,
  postRoutes,
  topicRoutes,
  writingRoutes,
  signInRoutes,
  notificationRoutes,
  networkRoutes,
  searchRoutes,
  joiningRoutes,
  memberDataRoutes,
  moderationRoutes,
  adminRoutes,
  appRoutes,
]

/** The forum's pages. It answers every path, so mount it last. */
export function createWeb(forum: Forum): Hono<WebEnv> {
  const app = new Hono<WebEnv>()
  app.use(identify(forum), guardWrites)
  for (const routes of FEATURES) app.route('/', routes)
  app.get('*', (c) => redirectOldPath(c) ?? notFound(c))
  app.all('*', notFound)
  app.onError(showError)
  return app
}
