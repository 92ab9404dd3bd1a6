import { Hono } from 'hono'
import type { WebEnv } from '../shell/index.ts'
import { actRoutes } from './act.ts'
import { showLog } from './log.ts'
import { queueRoutes } from './queues.ts'
import { reportRoutes } from './report.ts'

export const moderationRoutes = new Hono<WebEnv>()
  .route('/', actRoutes)
  .route('/', reportRoutes)
  .route('/', queueRoutes)
  .get('/modlog', showLog)
