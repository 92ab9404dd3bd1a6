import { ForumError } from '@atbb/forum'
import { ensureMember, findProfile } from '@atbb/forum/members'
import { createReport, postsUnderReview, REPORT_REASONS } from '@atbb/forum/moderation'
import { Hono } from 'hono'
import { type Refused, submit, typed } from '../admin/submit.ts'
import {
  type Form,
  localPath,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { hiddenFields, html, nameOf, radioGroup, textArea } from '../ui/index.ts'
import { formButtons, formPage, subjectList, wayBack } from './form-page.ts'

export const REASON_LABELS: Record<string, string> = {
  SPAM: 'Spam',
  VIOLATION: 'Breaks the rules',
  MISLEADING: 'Misleading',
  SEXUAL: 'Sexual',
  RUDE: 'Rude',
  OTHER: 'Something else',
}

function showReport(c: WebContext, refused?: Refused): Response {
  const forum = c.get('forum')
  ensureMember(signedIn(c))
  const subject = refused?.form.text('subject') ?? c.req.query('subject') ?? ''
  const posts = [...postsUnderReview(forum, [subject], {}).values()]
  const member = subject.startsWith('at://') ? undefined : findProfile(forum, subject)
  if (posts.length === 0 && !member && !refused)
    throw new ForumError('notFound', 'What you are reporting is not on the forum.')
  const choices = REPORT_REASONS.map((value) => ({ value, label: REASON_LABELS[value] ?? value }))
  const form = html`<form class="stack decision" method="post" action="/report">${hiddenFields({ subject })}
${radioGroup({ ...typed(refused, 'reasonType', 'SPAM'), label: 'What is wrong?', choices })}
${textArea({ ...typed(refused, 'reason'), label: 'Details', rows: 3, hint: 'Only moderators see your report, and that it came from you.' })}
${formButtons('Send the report', wayBack(c, refused))}</form>`
  const title = member ? `Report ${nameOf(member)}` : 'Report a post'
  return formPage(c, title, [subjectList(forum, posts), form], refused)
}

function send(c: WebContext, form: Form): Response {
  createReport(c.get('forum'), signedIn(c), {
    subject: form.text('subject'),
    reasonType: form.text('reasonType'),
    reason: form.text('reason'),
  })
  return seeOther(c, localPath(form.text('back')), 'Thank you. The moderators have your report.')
}

export const reportRoutes = new Hono<WebEnv>()
  .get('/report', (c) => showReport(c))
  .post('/report', submit(send, showReport))
