import type { Joining } from '@atbb/forum/structure'
import { renderMarkdown } from '@atbb/markup'
import { Hono } from 'hono'
import { page, type WebEnv } from '../shell/index.ts'
import { heading, html, raw } from '../ui/index.ts'

const JOINING: Record<Joining, string> = {
  open: 'Anyone with a Bluesky or other AT Protocol account can join.',
  invite: 'To join, you need a Bluesky or other AT Protocol account, and an invitation.',
  approval: 'Anyone with a Bluesky or other AT Protocol account can ask to join.',
}

export const aboutRoutes = new Hono<WebEnv>().get('/about', (c) => {
  const { name, description, rules, joining } = c.get('forum').structure().settings
  const body = html`${heading(html`About <bdi>${name}</bdi>`, { lead: description })}
${rules && html`<section class="card padded stack" id="rules"><h2>Rules</h2><div class="prose" dir="auto">${raw(renderMarkdown(rules))}</div></section>`}
<section class="card padded stack"><h2>How this forum works</h2><div class="prose"><ul>
<li>${JOINING[joining]} There is no new password to remember.</li>
<li>Your posts and votes are public. They are stored in your own account, and you can take them back at any time.</li>
<li>Your drafts, your bookmarks and what you have read are private.</li>
<li>What moderators do is in the <a href="/modlog">moderation log</a>, for anyone to read.</li></ul></div></section>`
  return page(c, { title: 'About', body, width: 'medium', section: 'about', canonical: '/about' })
})
