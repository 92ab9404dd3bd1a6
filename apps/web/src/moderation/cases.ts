import { isDid } from '@atbb/atproto'
import { imageHref } from '@atbb/forum/images'
import { type ApplicationView, type AuthorView, can, type Viewer } from '@atbb/forum/members'
import type { PostUnderReview, ReportView } from '@atbb/forum/moderation'
import {
  avatar,
  badge,
  type Content,
  type Html,
  handleOf,
  html,
  nameOf,
  personLink,
  postButton,
  raw,
  time,
} from '../ui/index.ts'
import { actHref, oneClick, selectBox } from './controls.ts'
import { REASON_LABELS } from './report.ts'

// One item of each queue.

function who(person: AuthorView | undefined): Content {
  return person ? personLink(person) : 'an inactive account'
}

function byline(person: AuthorView, rest: Content): Html {
  return html`<p class="case-line">${avatar(person, 'small')} ${personLink(person)} ${handleOf(person)} <span class="hint">${rest}</span></p>`
}

function evidence({ post, topic }: PostUnderReview): Html {
  const isTopic = post.parentId === null
  const title = html`<a href="${post.href}"><bdi>${topic?.title ?? 'a topic that is gone'}</bdi></a>`
  const pictures = post.images?.map(
    ({ cid, alt }) =>
      html`<img src="${imageHref('feed_thumbnail', post.author.did, cid)}" alt="${alt}" loading="lazy">`,
  )
  const state = post.state !== 'visible' && post.state !== 'held' && badge(post.state, 'warning')
  return html`${byline(post.author, html`${isTopic ? html`in <bdi>${topic?.board.name}</bdi>` : html`in reply to ${title}`} · ${time(post.sortAt)} ${state}`)}
${isTopic && html`<h2>${title}</h2>${topic?.url && html`<p class="hint">Links to ${topic.url}</p>`}`}<div class="prose" dir="auto">${raw(post.html)}</div>${pictures && html`<p class="actions">${pictures}</p>`}`
}

export function heldCase(viewer: Viewer, held: PostUnderReview): Html {
  const { post } = held
  return html`<li class="case">${evidence(held)}<div class="actions">${oneClick('approve', post.uri, 'Approve', 'button primary')}<a class="button plain" href="${actHref(post.uri, 'hide')}">Reject…</a>${selectBox(viewer, post)}</div></li>`
}

export function reportCase(viewer: Viewer, report: ReportView): Html {
  const { id, subject, about, account, status } = report
  const isAccount = isDid(subject)
  const gone = html`<p class="hint">Not on the forum: <code>${subject}</code></p>`
  const reported = about
    ? evidence(about)
    : isAccount && account
      ? byline(account, 'as a member')
      : gone
  const close = (as: string, label: string): Html =>
    postButton('/moderation/reports/close', label, { fields: { id, status: as } })
  const mayAct = about || (isAccount && can(viewer, 'banUsers'))
  const outcome =
    status === 'open'
      ? html`<div class="actions">${mayAct && html`<a class="button primary" href="${actHref(subject)}">Act…</a>`}${close('resolved', 'Resolve')}${close('dismissed', 'Dismiss')}${about && selectBox(viewer, about.post)}</div>`
      : html`<p class="hint">${status === 'resolved' ? 'Resolved' : 'Dismissed'} by ${who(report.closedBy)}</p>`
  return html`<li class="case"><p class="actions">${badge(REASON_LABELS[report.reasonType], 'error', 'flag')} <span class="hint">Reported by ${who(report.reporter)} · ${time(report.createdAt)}</span></p>
${report.reason && html`<p class="typed" dir="auto">${report.reason}</p>`}<div class="evidence">${reported}</div>${outcome}</li>`
}

export function applicationCase(application: ApplicationView): Html {
  const { applicant, note, invitedBy } = application
  const decide = (decision: string, label: string, kind: 'primary' | 'plain'): Html =>
    postButton('/moderation/applications', label, {
      kind,
      fields: { applicant: applicant.did, decision },
    })
  return html`<li class="case"><p class="case-line">${avatar(applicant, 'small')} <strong><bdi>${nameOf(applicant)}</bdi></strong> ${handleOf(applicant)} <span class="hint">applied ${time(application.createdAt)}${invitedBy && html`, invited by ${personLink(invitedBy)}`}</span> ${application.wasRemoved && badge('Removed before', 'warning')}</p>
${note && html`<p class="typed" dir="auto">${note}</p>`}<div class="actions">${decide('approve', 'Admit', 'primary')}${decide('decline', 'Decline', 'plain')}</div></li>`
}
