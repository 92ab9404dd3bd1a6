import { deleteOwnRecords, downloadMemberData, leaveAndErase } from '@atbb/forum/member-data'
import { SIGN_IN_COOKIE, signedInActor } from '@atbb/forum/members'
import { Hono } from 'hono'
import { getCookie } from 'hono/cookie'
import { type Refused, refusalNotice, submit } from '../admin/submit.ts'
import {
  type Form,
  page,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { button, checkbox, heading, html } from '../ui/index.ts'

const DOWNLOAD_PATH = '/settings/data/download'

function showData(c: WebContext): Response {
  const { isMember } = signedIn(c)
  const body = html`${heading('Your data')}
<section class="card padded stack"><h2>Download</h2>
<p>One JSON file with what this forum holds on you: your posts and votes, hidden ones too; your drafts, bookmarks, reading history and notifications; your invitations and reports; and what moderators have decided about you.</p>
<p class="hint">It leaves out passwords and keys, reports about you that are still open, and who reported you in what words.</p>
<div class="actions"><a class="button primary" href="${DOWNLOAD_PATH}" download>Download your data</a></div></section>
<section class="card padded stack"><h2>${isMember ? 'Leave' : 'Erase'}</h2>
<p>${isMember ? 'Leaving erases' : 'You can erase'} your private data here. You choose whether your posts and votes are also deleted from your own account.</p>
<div class="actions"><a class="button plain" href="/leave">${isMember ? 'Leave this forum' : 'Erase your data'}…</a></div></section>`
  return page(c, { title: 'Your data', body, width: 'medium' })
}

function download(c: WebContext): Response {
  const forum = c.get('forum')
  const pieces = downloadMemberData(forum, signedIn(c))
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await pieces.next()
      if (done) controller.close()
      else controller.enqueue(Buffer.from(value))
    },
  })
  return c.body(body, 200, {
    'content-type': 'application/json; charset=utf-8',
    'content-disposition': `attachment; filename="my-data-${new URL(forum.publicUrl).hostname}.json"`,
    'cache-control': 'private, no-store',
    'x-content-type-options': 'nosniff',
  })
}

function showLeave(c: WebContext, refused?: Refused): Response {
  const { isMember } = signedIn(c)
  const title = isMember ? 'Leave the forum' : 'Erase your data'
  const leaving = html`<p>Your posts and votes stop showing here, and your topics take their replies with them. Unless you delete them, they come back if you join again.</p>
<p>You give up any role that you hold, and joining again may take an invitation or an approval.</p>`
  const body = html`<div class="note"><h1>${title}?</h1>${isMember && leaving}
<p>Your drafts, bookmarks, reading history, watches, notifications and settings are erased, and your other browsers and apps are signed out. Reports and moderators' decisions stay. You can <a href="${DOWNLOAD_PATH}" download>download your data</a> first.</p>${refusalNotice(refused)}
<form class="stack" method="post" action="/leave">
${checkbox({ name: 'records', label: 'Also delete my posts and votes on this forum from my own account', hint: 'This cannot be undone.', checked: refused?.form.has('records') })}
<div class="actions">${button(title, 'danger')}<a class="button plain" href="/">${isMember ? 'Stay' : 'Cancel'}</a></div></form></div>`
  return page(c, { title, body, width: 'narrow', status: refused?.status })
}

async function depart(c: WebContext, form: Form): Promise<Response> {
  const forum = c.get('forum')
  const viewer = signedIn(c)
  const said = [viewer.isMember ? 'You have left the forum.' : 'Your private data is erased.']
  if (form.has('records')) {
    const deleted = await deleteOwnRecords(forum, signedInActor(forum, viewer))
    said.push(`Posts and votes deleted from your account: ${deleted}.`)
  }
  leaveAndErase(forum, viewer, getCookie(c, SIGN_IN_COOKIE))
  return seeOther(c, '/', said.join(' '))
}

export const memberDataRoutes = new Hono<WebEnv>()
  .get('/settings/data', showData)
  .get(DOWNLOAD_PATH, download)
  .get('/leave', (c) => showLeave(c))
  .post('/leave', submit(depart, showLeave))
