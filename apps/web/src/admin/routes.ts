import { Hono } from 'hono'
import type { WebEnv } from '../shell/index.ts'
import { boardRoutes } from './boards.ts'
import { categoryRoutes } from './categories.ts'
import { dashboardRoutes } from './dashboard.ts'
import { memberRoutes } from './members.ts'
import { roleRoutes } from './roles.ts'
import { settingsRoutes } from './settings.ts'

export const adminRoutes = new Hono<WebEnv>()
  .route('/', dashboardRoutes)
  .route('/', settingsRoutes)
  .route('/', categoryRoutes)
  .route('/', boardRoutes)
  .route('/', roleRoutes)
  .route('/', memberRoutes)
