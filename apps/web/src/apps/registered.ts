import { ForumError } from '@atbb/forum'
import { APP_LIMITS, type App, listApps, registerApp, removeApp } from '@atbb/forum/apps'
import { adminPage, adminViewer, panel, postForm } from '../admin/frame.ts'
import { type Refused, typed } from '../admin/submit.ts'
import { type Form, page, seeOther, signedIn, type WebContext } from '../shell/index.ts'
import {
  button,
  type Html,
  hiddenFields,
  html,
  textArea,
  textField,
  time,
  withQuery,
} from '../ui/index.ts'

export const APPS_PAGE = '/admin/apps'

function appPanel({ clientId, name, redirectUris, createdAt }: App): Html {
  const label = html`Remove…<span class="visually-hidden"> ${name}</span>`
  const details = html`<dl class="app-details"><dt>Client ID</dt><dd><code>${clientId}</code></dd>
<dt>Redirect URIs</dt>${redirectUris.map((uri) => html`<dd><code>${uri}</code></dd>`)}</dl>
<a class="button danger" href="${withQuery(`${APPS_PAGE}/remove`, { app: clientId })}">${label}</a>`
  return panel(name, html`Registered ${time(createdAt)}.`, details)
}

export function showApps(c: WebContext, refused?: Refused): Response {
  const apps = listApps(c.get('forum'), adminViewer(c, 'Apps'))
  const fields = [
    textField({
      ...typed(refused, 'name'),
      label: 'Name',
      hint: 'Members see it when the app asks for their consent.',
      required: true,
    }),
    textArea({
      ...typed(refused, 'redirectUris'),
      label: 'Redirect URIs',
      hint: `The app's pages that a sign-in may return to, exactly: one on each line, and up to ${APP_LIMITS.redirectUris}.`,
      rows: 2,
      required: true,
      attributes: html`autocapitalize="none" spellcheck="false"`,
    }),
    html`<p class="actions">${button('Register the app')}</p>`,
  ]
  const about = html`A page on another site can sign members in and use the forum's <a href="/graphiql">GraphQL API</a> for them. It can never moderate.`
  const panels = [apps.map(appPanel), panel('Register an app', about, postForm(APPS_PAGE, fields))]
  return adminPage(c, 'Apps', { panels, refused })
}

export function register(c: WebContext, form: Form): Response {
  const input = { name: form.text('name'), redirectUris: form.text('redirectUris') }
  const { name } = registerApp(c.get('forum'), signedIn(c), input)
  return seeOther(c, APPS_PAGE, `${name} is registered. Give its client ID to its developer.`)
}

export function confirmRemoval(c: WebContext): Response {
  const apps = listApps(c.get('forum'), adminViewer(c, 'Apps'))
  const app = apps.find(({ clientId }) => clientId === c.req.query('app'))
  if (!app) throw new ForumError('notFound', 'That app is not registered.')
  const body = html`<div class="note"><h1>Remove <bdi>${app.name}</bdi>?</h1>
<p>Everyone is signed out of it, and its client ID stops working. This cannot be undone.</p>
<form class="actions" method="post" action="${c.req.path}">${hiddenFields({ app: app.clientId })}${button('Remove the app', 'danger')}<a class="button quiet" href="${APPS_PAGE}">Cancel</a></form></div>`
  return page(c, { title: `Remove ${app.name}?`, body, width: 'narrow' })
}

export function remove(c: WebContext, form: Form): Response {
  const { name } = removeApp(c.get('forum'), signedIn(c), { app: form.text('app') })
  return seeOther(c, APPS_PAGE, `${name} is removed.`)
}
