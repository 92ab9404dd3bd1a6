import { leave } from '@atbb/forum/members'
import { Hono } from 'hono'
import { type Refused, refusalNotice, submit } from '../admin/submit.ts'
import { page, seeOther, signedIn, type WebContext, type WebEnv } from '../shell/index.ts'
import { button, html } from '../ui/index.ts'
import { inviteRoutes } from './invites.ts'
import { joinRoutes } from './join.ts'
import { memberListRoutes } from './members.ts'

function showLeave(c: WebContext, refused?: Refused): Response {
  if (!signedIn(c).isMember) return seeOther(c, '/', 'You are not a member.')
  const body = html`<div class="note"><h1>Leave the forum?</h1>
<p>Your posts and votes stop showing here, and your topics take their replies with them. Everything stays in your own account, and comes back if you join again.</p>
<p>You give up any role that you hold, and joining again may take an invitation or an approval.</p>${refusalNotice(refused)}
<form class="actions" method="post" action="/leave">${button('Leave the forum', 'danger')}<a class="button plain" href="/">Stay</a></form></div>`
  return page(c, { title: 'Leave', body, width: 'narrow', status: refused?.status })
}

function depart(c: WebContext): Response {
  leave(c.get('forum'), signedIn(c))
  return seeOther(c, '/', 'You have left the forum.')
}

export const joiningRoutes = new Hono<WebEnv>()
  .route('/', joinRoutes)
  .route('/', inviteRoutes)
  .route('/', memberListRoutes)
  .get('/leave', (c) => showLeave(c))
  .post('/leave', submit(depart, showLeave))
