import { parseRecordUri } from '@atbb/atproto'
import {
  bound,
  itemsOf,
  literal,
  type Params,
  type ReportStatus,
  type ReportTable,
  statement,
} from '@atbb/db'
import { HOUR_MS } from '../core/durations.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanText, oneOf } from '../core/input.ts'
import { type Allowance, spend } from '../members/allowance.ts'
import { actAs, OWNER_PRIORITY, outranks } from '../members/authority.ts'
import { findProfile } from '../members/profiles.ts'
import { loadViewer, type Viewer } from '../members/viewer.ts'

export const REPORT_REASONS = [
  'SPAM',
  'VIOLATION',
  'MISLEADING',
  'SEXUAL',
  'RUDE',
  'OTHER',
] as const
const MAX_REPORT_LENGTH = 2000

const REPORTS: Allowance = {
  name: 'reports',
  most: 20,
  windowMs: HOUR_MS,
  refusal: 'You have sent many reports in the last hour.',
}

export interface ReportInput {
  /** A record's AT-URI, or a member's DID or handle. */
  subject: string
  /** One of `REPORT_REASONS`, in any letter case. */
  reasonType: string
  reason?: string | undefined
}

export interface ReportReceipt {
  id: number
  status: ReportStatus
  createdAt: number
}

const insertReport = statement((q, $: Params<Omit<ReportTable, 'id' | 'status' | 'closedBy'>>) =>
  q
    .insertInto('report')
    .values({
      ...bound($, ['subject', 'subjectDid', 'reporterDid', 'reasonType', 'reason', 'createdAt']),
      status: 'open',
    })
    .onConflict((conflict) => conflict.doUpdateSet(bound($, ['reasonType', 'reason'])))
    .returning(['id', 'status', 'createdAt']),
)

const selectReport = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('report').select(['subject', 'subjectDid']).where('id', '=', $('id')),
)

const selectVisible = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('record').select('id').where('id', '=', $('id')).where('visible', '=', 1),
)

const closeOpen = statement(
  (q, $: Params<{ subjects: string; status: ReportStatus; closedBy: string }>) =>
    q
      .updateTable('report')
      .set(bound($, ['status', 'closedBy']))
      .where('subject', 'in', itemsOf<string>($('subjects')))
      .where('status', '=', literal('open')),
)

function subjectOf(forum: Forum, named: string): { subject: string; subjectDid: string } {
  const path = parseRecordUri(named)
  if (path && forum.db.get(selectVisible, { id: forum.indexer.idOf(named) ?? 0 }))
    return { subject: named, subjectDid: path.did }
  const did = path ? undefined : findProfile(forum, named)?.did
  if (!did) throw new ForumError('notFound', 'What you are reporting is not on the forum.')
  return { subject: did, subjectDid: did }
}

/** Tells the moderators, privately. Reporting the same thing again rewords the open report. */
export function createReport(forum: Forum, viewer: Viewer, input: ReportInput): ReportReceipt {
  return actAs(forum, viewer, 'membership', (actor) => {
    const report = {
      reasonType: oneOf(input.reasonType, 'The kind of reason', REPORT_REASONS),
      reason: cleanText(input.reason ?? '', 'The report', MAX_REPORT_LENGTH),
      ...subjectOf(forum, input.subject.trim()),
      reporterDid: actor.did,
      createdAt: forum.now(),
    }
    spend(forum, REPORTS, actor.did)
    const receipt = forum.db.get(insertReport, report)
    if (!receipt) throw new Error('The report was not stored')
    return receipt
  })
}

/** Reports about a moderator go to those above them. Nobody is above an Owner, who sees them all. */
export function mayReview(viewer: Viewer, reported: { priority: number }): boolean {
  return viewer.priority === OWNER_PRIORITY || outranks(viewer, reported)
}

/** Closes a report, and every other open one on its subject. */
export function closeReport(
  forum: Forum,
  viewer: Viewer,
  input: { id: number; status: string },
): void {
  actAs(forum, viewer, 'moderatePosts', (actor) => {
    const status = oneOf(input.status, 'The status', ['resolved', 'dismissed'] as const)
    const report = forum.db.get(selectReport, { id: input.id })
    if (!report || !mayReview(actor, loadViewer(forum, report.subjectDid)))
      throw new ForumError('notFound', 'There is no such report.')
    const subjects = JSON.stringify([report.subject])
    forum.db.run(closeOpen, { subjects, status, closedBy: actor.did })
  })
}

/** For a caller that has just hidden or banned the subjects. */
export function resolveReportsOn(forum: Forum, actor: Viewer, subjects: readonly string[]): void {
  const closed = { subjects: JSON.stringify(subjects), closedBy: actor.did }
  forum.db.run(closeOpen, { ...closed, status: 'resolved' })
}
