import { CONSENT_PATH } from '@atbb/forum/apps'
import { Hono } from 'hono'
import { submit } from '../admin/submit.ts'
import type { WebEnv } from '../shell/index.ts'
import { CONNECTED_PAGE, revoke, showConnected } from './connected.ts'
import { answerConsent, showConsent } from './consent.ts'
import { APPS_PAGE, confirmRemoval, register, remove, showApps } from './registered.ts'

export const appRoutes = new Hono<WebEnv>()
  .get(`${CONSENT_PATH}/:id`, showConsent)
  .post(`${CONSENT_PATH}/:id`, answerConsent)
  .get(CONNECTED_PAGE, showConnected)
  .post(`${CONNECTED_PAGE}/revoke`, revoke)
  .get(APPS_PAGE, (c) => showApps(c))
  .post(APPS_PAGE, submit(register, showApps))
  .get(`${APPS_PAGE}/remove`, confirmRemoval)
  .post(`${APPS_PAGE}/remove`, submit(remove, showApps))
