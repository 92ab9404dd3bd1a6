import { itemsOf, literal, type Params, type ReportStatus, statement } from '@atbb/db'
import { sql } from 'kysely'
import { CursorFormat, END, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'
import { oneOf } from '../core/input.ts'
import { activeAccounts } from '../members/accounts.ts'
import type { AuthorView } from '../members/author.ts'
import { can, ensureCan, type Viewer } from '../members/viewer.ts'
import { mayReview } from './reports.ts'
import { type PostUnderReview, postsUnderReview } from './subjects.ts'

export const REPORT_STATUSES: readonly ReportStatus[] = ['open', 'resolved', 'dismissed']
/** Counting stops here. */
export const MAX_QUEUE_COUNT = 100

export interface ReportView {
  id: number
  subject: string
  /** The account, or the post's author. */
  account: AuthorView | undefined
  /** Undefined for an account, and for a post that is gone. */
  about: PostUnderReview | undefined
  reporter: AuthorView | undefined
  reasonType: string
  reason: string
  createdAt: number
  status: ReportStatus
  closedBy: AuthorView | undefined
}

export interface QueueCounts {
  reports: number
  held: number
  applications: number
}

const reportCursors = new CursorFormat('reports', { id: 'number' })
const heldCursors = new CursorFormat('held', { judgedAt: 'number', id: 'number' })

const selectReports = statement(
  (q, $: Params<{ status: ReportStatus; shielded: string; id: number; most: number }>) =>
    q
      .selectFrom('report')
      .leftJoin('account', 'account.did', 'report.subjectDid')
      .leftJoin('membership', (join) =>
        join.onRef('accountId', '=', 'account.id').on('current', '=', 1),
      )
      .selectAll('report')
      .where('report.status', '=', $('status'))
      .where('report.id', '<', $('id'))
      .where(sql`coalesce(roleUri, '')`, 'not in', itemsOf<string>($('shielded')))
      .orderBy('report.id', 'desc')
      .limit($('most')),
)

const selectHeld = statement((q, $: Params<{ judgedAt: number; id: number; most: number }>) =>
  q
    .selectFrom('post')
    .innerJoin('postContent', 'postContent.id', 'post.id')
    .select(['post.id', 'judgedAt', 'uri'])
    .where('state', '=', literal('held'))
    .where(sql<boolean>`(judgedAt, post.id) > (${$('judgedAt')}, ${$('id')})`)
    .orderBy('judgedAt')
    .orderBy('post.id')
    .limit($('most')),
)

const selectApplicants = statement((q) =>
  q
    .selectFrom('application')
    .innerJoin('account', 'account.did', 'application.did')
    .select('account.id')
    .where('declinedAt', 'is', null)
    .where('active', '=', 1)
    .limit(literal(MAX_QUEUE_COUNT)),
)

/** The roles whose holders' reports are not for this viewer's eyes. */
function shieldedFrom(forum: Forum, viewer: Viewer): string {
  const roles = forum.structure().roles.filter((role) => !mayReview(viewer, role))
  return JSON.stringify(roles.map(({ uri }) => uri))
}

/** Newest first; the open ones by default. */
export function listReports(
  forum: Forum,
  viewer: Viewer,
  request: PageRequest & { status?: string | undefined } = {},
): Page<ReportView> {
  ensureCan(viewer, 'moderatePosts')
  const limit = pageSize(request)
  const rows = forum.db.all(selectReports, {
    status: oneOf(request.status ?? 'open', 'The status', REPORT_STATUSES),
    shielded: shieldedFrom(forum, viewer),
    id: reportCursors.decode(request.cursor)?.id ?? END,
    most: limit + 1,
  })
  const subjects = rows.map(({ subject }) => subject)
  const posts = postsUnderReview(forum, subjects, { viewer, reveal: true })
  const account = activeAccounts(
    forum,
    rows.flatMap((row) => [row.subjectDid, row.reporterDid, row.closedBy]),
  )
  const views = rows.map(({ subjectDid, reporterDid, closedBy, ...report }) => ({
    ...report,
    account: account(subjectDid),
    about: posts.get(report.subject),
    reporter: account(reporterDid),
    closedBy: account(closedBy),
  }))
  return reportCursors.page(views, limit, (last) => last)
}

/** New members' posts that wait for approval, oldest first. */
export function listHeldPosts(
  forum: Forum,
  viewer: Viewer,
  request: PageRequest = {},
): Page<PostUnderReview> {
  ensureCan(viewer, 'moderatePosts')
  const limit = pageSize(request)
  const after = heldCursors.decode(request.cursor) ?? { judgedAt: -END, id: 0 }
  const rows = forum.db.all(selectHeld, { ...after, most: limit + 1 })
  const page = heldCursors.page(rows, limit, (last) => last)
  const uris = page.items.map(({ uri }) => uri)
  const posts = postsUnderReview(forum, uris, { viewer, reveal: true })
  return { ...page, items: uris.flatMap((uri) => posts.get(uri) ?? []) }
}

/** How much waits for this viewer, up to `MAX_QUEUE_COUNT` of each. */
export function queueCounts(forum: Forum, viewer: Viewer): QueueCounts {
  const { db } = forum
  const counts = { reports: 0, held: 0, applications: 0 }
  if (can(viewer, 'moderatePosts')) {
    const most = MAX_QUEUE_COUNT
    const shielded = shieldedFrom(forum, viewer)
    counts.reports = db.all(selectReports, { status: 'open', shielded, id: END, most }).length
    counts.held = db.all(selectHeld, { judgedAt: -END, id: 0, most }).length
  }
  if (can(viewer, 'manageMembers')) counts.applications = db.all(selectApplicants).length
  return counts
}
