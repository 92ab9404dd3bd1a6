import { legacyLinkRoutes } from './links/legacy.ts'
import { microcosmRoutes } from './links/microcosm.ts'
import { referenceRoutes } from './reference/routes.ts'
import { feedRoutes } from './rest/feeds.ts'
import { memberRoutes } from './rest/members.ts'
import { postRoutes } from './rest/posts.ts'
import type { Route } from './rest/route.ts'
import { serviceRoutes } from './rest/service.ts'
import { userRoute } from './rest/users.ts'
import { writeRoutes } from './rest/writes.ts'
import { searchRoute } from './search/route.ts'

/** Every route that is not described by a lexicon, in the order of the reference. */
export const ROUTES: Route[] = [
  ...feedRoutes,
  searchRoute,
  ...postRoutes,
  userRoute,
  ...memberRoutes,
  ...writeRoutes,
  ...legacyLinkRoutes,
  ...microcosmRoutes,
  ...serviceRoutes,
  ...referenceRoutes,
]
