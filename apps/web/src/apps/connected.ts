import { type ConnectedApp, connectedApps, revokeApp } from '@atbb/forum/apps'
import { page, readForm, seeOther, signedIn, type WebContext } from '../shell/index.ts'
import { emptyState, type Html, heading, html, postButton, time } from '../ui/index.ts'

export const CONNECTED_PAGE = '/settings/apps'

function row({ clientId, name, activeAt }: ConnectedApp): Html {
  const label = html`Revoke<span class="visually-hidden"> ${name}</span>`
  return html`<li class="app"><div><h2 dir="auto">${name}</h2><p class="hint">Last active ${time(activeAt)}</p></div>
${postButton(`${CONNECTED_PAGE}/revoke`, label, { kind: 'danger', fields: { clientId } })}</li>`
}

export function showConnected(c: WebContext): Response {
  const apps = connectedApps(c.get('forum'), signedIn(c))
  const lead = 'These can post, vote and read your notifications in your name.'
  const list =
    apps.length > 0
      ? html`<ul class="card rows">${apps.map(row)}</ul>`
      : html`<div class="card">${emptyState('No app is connected', 'An app appears here once you have allowed it.')}</div>`
  return page(c, {
    title: 'Connected apps',
    body: [heading('Connected apps', { lead }), list],
    width: 'medium',
  })
}

export async function revoke(c: WebContext): Promise<Response> {
  revokeApp(c.get('forum'), signedIn(c), (await readForm(c)).text('clientId'))
  return seeOther(c, CONNECTED_PAGE, 'The app can no longer act for you.')
}
