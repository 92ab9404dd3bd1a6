import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { page, type WebContext } from '../shell/index.ts'
import { button, hiddenFields, html, notice, textField } from '../ui/index.ts'
import { hasParkedDraft } from '../writing/parked-drafts.ts'

export interface LoginState {
  next: string
  handle?: string | undefined
  error?: string
  status?: ContentfulStatusCode
}

export function loginPage(c: WebContext, state: LoginState): Response {
  const forum = c.get('forum')
  const { local } = forum.network
  const body = html`<div class="note"><h1>Sign in</h1>
<p>Use your Bluesky or other AT Protocol account. What you write on <bdi>${forum.structure().settings.name}</bdi> is kept in that account, and stays yours.</p>
${hasParkedDraft(c) && notice('Your sign-in had ended. Your draft is safe, and will be waiting for you.')}
${state.error && notice(state.error, 'error')}
<form class="stack" method="post" action="/login">${hiddenFields({ next: state.next })}
${textField({
  name: 'handle',
  label: 'Your handle',
  value: state.handle,
  required: true,
  attributes: html`placeholder="${local ? 'alice.test' : 'you.bsky.social'}" autocomplete="username" autocapitalize="none" spellcheck="false" autofocus`,
})}
${button('Continue')}</form>
<p class="hint">You give your password to your own provider, never to this forum.${!local && html` No account yet? <a href="https://bsky.app" rel="noopener">Create one at Bluesky</a>.`}</p></div>`
  // The form's answer redirects to the member's PDS, which may be anywhere.
  const formTargets = local ? 'http: https:' : 'https:'
  return page(c, { title: 'Sign in', body, status: state.status, width: 'narrow', formTargets })
}
