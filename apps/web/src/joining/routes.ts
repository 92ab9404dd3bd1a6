import { Hono } from 'hono'
import type { WebEnv } from '../shell/index.ts'
import { inviteRoutes } from './invites.ts'
import { joinRoutes } from './join.ts'
import { memberListRoutes } from './members.ts'

export const joiningRoutes = new Hono<WebEnv>()
  .route('/', joinRoutes)
  .route('/', inviteRoutes)
  .route('/', memberListRoutes)
