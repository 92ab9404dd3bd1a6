import type { Page } from '@atbb/forum'
import { can, decideApplication, listApplications } from '@atbb/forum/members'
import {
  closeReport,
  isModerator,
  listHeldPosts,
  listReports,
  MAX_QUEUE_COUNT,
  queueCounts,
  REPORT_STATUSES,
} from '@atbb/forum/moderation'
import { Hono } from 'hono'
import { page, readForm, seeOther, signedIn, type WebContext, type WebEnv } from '../shell/index.ts'
import {
  badge,
  type Content,
  emptyState,
  type Html,
  heading,
  html,
  nextPage,
  switcher,
  tabs,
  withQuery,
} from '../ui/index.ts'
import { applicationCase, heldCase, reportCase } from './cases.ts'
import { bulkBar } from './controls.ts'

const QUEUES = [
  { kind: 'reports', label: 'Reports', href: '/moderation', needs: 'moderatePosts' },
  { kind: 'held', label: 'Held posts', href: '/moderation/queue', needs: 'moderatePosts' },
  {
    kind: 'applications',
    label: 'Applications',
    href: '/moderation/applications',
    needs: 'manageMembers',
  },
] as const

const STATUS_LABELS = { open: 'Open', resolved: 'Resolved', dismissed: 'Dismissed' }

function queuePage<Item>(
  c: WebContext,
  found: Page<Item>,
  view: { caseOf(item: Item): Html; empty: Html; above?: Content },
): Response {
  const viewer = signedIn(c)
  const counts = queueCounts(c.get('forum'), viewer)
  const links = QUEUES.filter(({ needs }) => can(viewer, needs)).map(({ kind, label, href }) => {
    const waiting = counts[kind]
    const tally = waiting > 0 && badge(waiting < MAX_QUEUE_COUNT ? waiting : `${waiting}+`, 'info')
    return { href, label: html`${label} ${tally}`, current: href === c.req.path }
  })
  const { items, cursor } = found
  const list = items.length > 0 ? html`<ul class="rows">${items.map(view.caseOf)}</ul>` : view.empty
  const next = cursor && withQuery(c.req.path, { status: c.req.query('status'), cursor })
  const body = html`${heading('Moderation', { actions: html`<a class="button plain" href="/modlog">Public log</a>` })}
${tabs('Queues', links)}<div class="card panels">${view.above}${list}</div>${nextPage(next)}${bulkBar(viewer)}`
  return page(c, { title: 'Moderation', body, width: 'medium' })
}

function showReports(c: WebContext): Response {
  const viewer = signedIn(c)
  if (!can(viewer, 'moderatePosts')) {
    if (can(viewer, 'manageMembers')) return seeOther(c, '/moderation/applications')
    if (isModerator(viewer)) return seeOther(c, '/modlog')
  }
  const { status = 'open', cursor } = c.req.query()
  const choices = REPORT_STATUSES.map((each) => ({
    href: withQuery('/moderation', { status: each }),
    label: STATUS_LABELS[each],
    current: each === status,
  }))
  return queuePage(c, listReports(c.get('forum'), viewer, { status, cursor }), {
    caseOf: (report) => reportCase(viewer, report),
    empty: emptyState(`No ${status} reports`, 'Members report posts and people to you in private.'),
    above: html`<div class="filters">${switcher('Status', choices)}</div>`,
  })
}

function showHeld(c: WebContext): Response {
  const viewer = signedIn(c)
  return queuePage(c, listHeldPosts(c.get('forum'), viewer, { cursor: c.req.query('cursor') }), {
    caseOf: (held) => heldCase(viewer, held),
    empty: emptyState(
      'No posts are waiting',
      "If the forum holds new members' first posts, they wait here.",
    ),
  })
}

function showApplications(c: WebContext): Response {
  const found = listApplications(c.get('forum'), signedIn(c), { cursor: c.req.query('cursor') })
  return queuePage(c, found, {
    caseOf: applicationCase,
    empty: emptyState(
      'Nobody is waiting',
      'If the forum is joined by approval, applications wait here.',
    ),
  })
}

export const queueRoutes = new Hono<WebEnv>()
  .get('/moderation', showReports)
  .get('/moderation/queue', showHeld)
  .get('/moderation/applications', showApplications)
  .post('/moderation/reports/close', async (c) => {
    const form = await readForm(c)
    closeReport(c.get('forum'), signedIn(c), {
      id: Number(form.text('id')),
      status: form.text('status'),
    })
    return seeOther(c, '/moderation', 'The report is closed.')
  })
  .post('/moderation/applications', async (c) => {
    const form = await readForm(c)
    const approve = form.text('decision') === 'approve'
    decideApplication(c.get('forum'), signedIn(c), { applicant: form.text('applicant'), approve })
    return seeOther(
      c,
      '/moderation/applications',
      approve ? 'They are a member now.' : 'The application is declined.',
    )
  })
