import { Hono } from 'hono'
import type { WebEnv } from '../shell/index.ts'
import { explorePage } from './explore-page.ts'
import { searchPage } from './search-page.ts'
import { showRelated, showSimilar, showSubjects } from './suggestions.ts'

export const searchRoutes = new Hono<WebEnv>()
  .get('/search', searchPage)
  .get('/search/related/:key', showRelated)
  .get('/search/similar', showSimilar)
  .get('/search/subjects/:who', showSubjects)
  .get('/explore', explorePage)
