import { REPLY_SORTS } from '@atbb/forum/posts'
import { preferencesOf, savePreferences, THEMES, THREAD_VIEWS } from '@atbb/forum/reading'
import { Hono } from 'hono'
import {
  localPath,
  oneOf,
  page,
  readForm,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { SORT_LABELS, VIEW_LABELS } from '../topics/arrangement.ts'
import {
  avatar,
  button,
  handleOf,
  heading,
  html,
  personLink,
  postButton,
  radioGroup,
  selectField,
} from '../ui/index.ts'
import { profilePage } from './profile.ts'

const VIEW_HINTS = {
  threaded: 'Each reply sits under the post that it answers.',
  flat: 'Oldest first, on numbered pages.',
}

const THEME_LABELS = { auto: 'Same as my device', light: 'Light', dark: 'Dark' }

function settingsPage(c: WebContext): Response {
  const viewer = signedIn(c)
  const { view, sort, theme } = preferencesOf(c.get('forum'), viewer)
  const body = html`${heading('Settings')}
<form class="card padded stack settings" method="post" action="/settings"><h2>Reading</h2>
${radioGroup({ name: 'view', label: 'Replies', value: view, choices: THREAD_VIEWS.map((value) => ({ value, label: VIEW_LABELS[value], hint: VIEW_HINTS[value] })) })}
<div class="field-row">${selectField({ name: 'sort', label: 'Order of threaded replies', value: sort, choices: REPLY_SORTS.map((value) => ({ value, label: SORT_LABELS[value] })) })}
${selectField({ name: 'theme', label: 'Theme', value: theme, choices: THEMES.map((value) => ({ value, label: THEME_LABELS[value] })) })}</div>
${button('Save')}</form>
<section class="card padded stack"><h2>Account</h2><p class="actions">${avatar(viewer)}${personLink(viewer)}${handleOf(viewer)}</p>
<p class="hint">Your name and picture come from your AT Protocol profile, so change them there. Your posts and votes are kept in your own account, <code>${viewer.did}</code>.</p>
<div class="actions">${postButton('/logout', 'Sign out')}<a class="button plain" href="/settings/data">Your data</a>${viewer.isMember && html`<a class="button quiet" href="/leave">Leave this forum</a>`}</div></section>`
  return page(c, { title: 'Settings', body, width: 'medium' })
}

async function saveSettings(c: WebContext): Promise<Response> {
  const viewer = signedIn(c)
  const form = await readForm(c)
  const next = localPath(form.text('next'), '')
  const sort = oneOf(REPLY_SORTS, form.text('sort'))
  savePreferences(c.get('forum'), viewer, {
    // Only a threaded view has an order, so choosing one in a topic chooses that view.
    view: oneOf(THREAD_VIEWS, form.text('view')) ?? (sort && 'threaded'),
    sort,
    theme: oneOf(THEMES, form.text('theme')),
  })
  return next ? seeOther(c, next) : seeOther(c, '/settings', 'Your settings are saved.')
}

export const memberRoutes = new Hono<WebEnv>()
  .get('/u/:who', profilePage)
  .get('/settings', settingsPage)
  .post('/settings', saveSettings)
