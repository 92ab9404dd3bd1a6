import type { WaitingWrite } from '@atbb/forum'
import { type Dashboard, dismissAbandonedWrites, getDashboard } from '@atbb/forum/structure'
import { Hono } from 'hono'
import { modelGauge } from '../search/model-gauge.ts'
import { seeOther, signedIn, type WebContext, type WebEnv } from '../shell/index.ts'
import {
  badge,
  type Content,
  count,
  type Html,
  html,
  postButton,
  type Tone,
  time,
} from '../ui/index.ts'
import { activityChart } from './activity-chart.ts'
import { adminPage, adminViewer, panel } from './frame.ts'

function gauge(label: string, tone: Tone, state: string, detail: Content): Html {
  return html`<div class="gauge ${tone}"><dt class="eyebrow">${label}</dt><dd><strong>${state}</strong><span class="hint">${detail}</span></dd></div>`
}

function streamGauge({ stream }: Dashboard): Html {
  if (stream.paused) return gauge('Stream', 'error', 'Paused', stream.paused)
  if (!stream.connected)
    return gauge(
      'Stream',
      'error',
      'Disconnected',
      stream.error ?? 'Posts from other apps are delayed.',
    )
  const backlog = stream.pendingRepositories
  const reading = backlog > 0 && `, reading ${count(backlog, 'repository', 'repositories')}`
  const detail = html`${count(stream.lagSeconds, 'second')} behind${reading}`
  return gauge('Stream', stream.lagSeconds > 60 ? 'warning' : 'success', 'Connected', detail)
}

function accountGauge({ account: { state, message } }: Dashboard): Html {
  const label = 'Forum account'
  if (state === 'failed') return gauge(label, 'error', 'Cannot sign in', message)
  if (state === 'retrying') return gauge(label, 'warning', 'Retrying', message)
  if (state === 'ready') return gauge(label, 'success', 'Signed in', 'Its PDS is answering')
  return gauge(label, 'success', 'Idle', 'Signs in at its next write')
}

function outboxGauge({ outbox }: Dashboard): Html {
  if (outbox.writes.some(({ abandoned }) => abandoned))
    return gauge('Outbox', 'error', 'Writes refused', `${outbox.count} more waiting`)
  if (outbox.count === 0) return gauge('Outbox', 'success', 'Empty', 'Every decision is on the PDS')
  return gauge(
    'Outbox',
    'warning',
    `${count(outbox.count, 'write')} waiting`,
    'Already in force here',
  )
}

function faults(items: Content[]): Html {
  return html`<ul class="rows faults">${items.map((item) => html`<li>${item}</li>`)}</ul>`
}

function waitingWrite(write: WaitingWrite): Html {
  const state = write.abandoned ? badge('Refused', 'error') : badge('Waiting', 'warning')
  const tries = write.attempts > 0 && ` · ${count(write.attempts, 'attempt')}`
  return html`<p>${state} <code>${write.collection}/${write.rkey}</code></p>${write.error && html`<p>${write.error}</p>`}<p class="hint">${write.cid ? 'Write' : 'Deletion'} · ${time(write.queuedAt)}${tries}</p>`
}

function troubles({ outbox, refusals, stream }: Dashboard): Content {
  const refused = refusals.map(
    ({ uri, reason, refusedAt }) =>
      html`<p>${reason}</p><p class="hint"><code>${uri}</code> · ${time(refusedAt)}</p>`,
  )
  const unreachable = stream.unreachable.map(
    ({ did, error }) => html`<p>${error}</p><p class="hint"><code>${did}</code></p>`,
  )
  return [
    outbox.writes.length > 0 &&
      panel(
        'Outbox',
        'The oldest writes. Those that wait are tried until they arrive; those that the PDS refused are undone here.',
        [
          faults(outbox.writes.map(waitingWrite)),
          outbox.writes.some(({ abandoned }) => abandoned) &&
            postButton('/admin/outbox/dismiss', 'Dismiss refused writes'),
        ],
      ),
    unreachable.length > 0 &&
      panel(
        'Unreachable repositories',
        'Their posts stay, and they are tried again.',
        faults(unreachable),
      ),
    panel(
      'Refused records',
      'The latest records that were not valid, and so were left out.',
      refused.length > 0
        ? faults(refused)
        : html`<p class="quiet-note">Nothing has been refused.</p>`,
    ),
  ]
}

function showDashboard(c: WebContext): Response {
  const dashboard = getDashboard(c.get('forum'), adminViewer(c, 'Status'))
  const { activity } = dashboard
  const panels = [
    html`<dl class="gauges">${streamGauge(dashboard)}${accountGauge(dashboard)}${outboxGauge(dashboard)}${gauge('Search', ...modelGauge(c.get('forum')))}</dl>`,
    panel(
      'Activity',
      `Posts in the last ${activity.length} days, by UTC day.`,
      activityChart(activity),
    ),
    troubles(dashboard),
  ]
  return adminPage(c, 'Status', { panels })
}

export const dashboardRoutes = new Hono<WebEnv>()
  .get('/admin', showDashboard)
  .post('/admin/outbox/dismiss', (c) => {
    const dismissed = dismissAbandonedWrites(c.get('forum'), signedIn(c))
    return seeOther(c, '/admin', `Dismissed ${count(dismissed, 'write')}.`)
  })
