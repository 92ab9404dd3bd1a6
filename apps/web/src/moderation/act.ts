import { isDid, parseRecordUri } from '@atbb/atproto'
import { type Forum, ForumError } from '@atbb/forum'
import { loadViewer } from '@atbb/forum/members'
import {
  availableActions,
  isModerator,
  MODERATION_LIMITS,
  type ModerationAction,
  moderate,
  postsUnderReview,
} from '@atbb/forum/moderation'
import { Hono } from 'hono'
import { numberIn, type Refused, submit, typed } from '../admin/submit.ts'
import { errorPage } from '../shell/errors.ts'
import {
  type Form,
  localPath,
  readForm,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { referringPath } from '../shell/request.ts'
import {
  type Content,
  checkbox,
  count,
  hiddenFields,
  html,
  nameOf,
  notice,
  radioGroup,
  selectField,
  textArea,
} from '../ui/index.ts'
import { ACT_PATH, banTerms } from './controls.ts'
import { formButtons, formPage, subjectList, wayBack } from './form-page.ts'

const HOUR_MS = 3_600_000

const LABELS: Record<ModerationAction, string> = {
  approve: 'Approve',
  hide: 'Hide',
  unhide: 'Unhide',
  lock: 'Lock',
  unlock: 'Unlock',
  pin: 'Pin',
  unpin: 'Unpin',
  move: 'Move',
  solve: 'Accept answer',
  unsolve: 'Unmark answer',
  ban: 'Ban account',
  unban: 'Lift the ban',
}

/** Chosen beforehand when no action was asked for: the first of these that is on offer. */
const USUAL: ModerationAction[] = ['approve', 'unhide', 'hide', 'unban', 'ban']

const DURATIONS = [
  { value: '', label: 'Until it is lifted' },
  { value: '1', label: '1 hour' },
  ...[1, 3, 7, 30, 365].map((days) => ({ value: String(days * 24), label: count(days, 'day') })),
]

/** The stylesheet shows each of these only while its action is chosen. */
function termFields(forum: Forum, actions: string[], refused: Refused | undefined): Content {
  const boards = forum.structure().boards.map(({ uri, name }) => ({ value: uri, label: name }))
  const choices = [{ value: '', label: 'Choose a board' }, ...boards]
  const hidePosts = checkbox({
    name: 'hidePosts',
    label: 'Hide everything that they wrote',
    hint: 'For as long as the ban lasts.',
    checked: refused?.form.has('hidePosts'),
  })
  return [
    actions.includes('move') &&
      html`<div class="for-move">${selectField({ ...typed(refused, 'board'), label: 'To the board', choices })}</div>`,
    (actions.includes('ban') || actions.includes('lock')) &&
      html`<div class="for-ban for-lock">${selectField({ ...typed(refused, 'hours'), label: 'For how long', choices: DURATIONS })}</div>`,
    actions.includes('ban') && html`<div class="for-ban">${hidePosts}</div>`,
  ]
}

function accountLine(forum: Forum, did: string): Content {
  const account = loadViewer(forum, did)
  const name = html`<strong><bdi>${nameOf(account)}</bdi></strong>`
  return account.ban
    ? notice(html`${name} is banned ${banTerms(account.ban)}`, 'warning')
    : html`<p>${name}</p>`
}

function showForm(c: WebContext, subjects: string[], wanted?: string, refused?: Refused): Response {
  const forum = c.get('forum')
  const viewer = signedIn(c)
  if (!isModerator(viewer)) throw new ForumError('forbidden', 'This is for moderators.')
  if (subjects.length === 0 || subjects.length > MODERATION_LIMITS.subjects)
    throw new ForumError('invalid', `Select from 1 to ${MODERATION_LIMITS.subjects} posts.`)
  const actions = availableActions(forum, viewer, subjects).filter(
    (action) => subjects.length === 1 || !action.endsWith('solve'),
  )
  if (actions.length === 0 && !refused)
    throw new ForumError(
      'forbidden',
      'Your role allows nothing here. You can act only on lower roles.',
    )
  const posts = postsUnderReview(forum, subjects.filter(parseRecordUri), { viewer, reveal: true })
  const form = html`<form class="stack decision" method="post" action="${ACT_PATH}">${subjects.map((subject) => hiddenFields({ subject }))}
${radioGroup({
  name: 'action',
  label: 'Action',
  value: wanted ?? USUAL.find((action) => actions.includes(action)),
  choices: actions.map((value) => ({ value, label: LABELS[value] })),
})}${termFields(forum, actions, refused)}
${textArea({
  ...typed(refused, 'reason'),
  label: 'Reason',
  rows: 2,
  hint: html`<strong>Reasons are public and permanent.</strong> Put nothing private in one, and do not quote what you hide.`,
})}${formButtons('Apply', wayBack(c, refused))}</form>`
  const about = [
    subjectList(forum, [...posts.values()]),
    subjects.filter(isDid).map((did) => accountLine(forum, did)),
  ]
  const title = subjects.length === 1 ? 'Moderate' : `Moderate ${count(subjects.length, 'post')}`
  return formPage(c, title, [about, form], refused)
}

function decide(c: WebContext, form: Form): Response {
  const forum = c.get('forum')
  const { actions } = moderate(forum, signedIn(c), {
    action: form.text('action'),
    subjects: form.all('subject'),
    reason: form.text('reason'),
    board: form.text('board'),
    expiresAt: form.text('hours') ? forum.now() + numberIn(form, 'hours') * HOUR_MS : undefined,
    hidePosts: form.has('hidePosts'),
  })
  const outcome = actions.length > 0 ? 'Done. It is in the moderation log.' : 'That was so already.'
  return seeOther(c, localPath(form.text('back'), referringPath(c)), outcome)
}

function showAgain(c: WebContext, refused: Refused): Response {
  const { form, message, status } = refused
  // A one-click control has no form to go back to.
  if (!form.has('reason') || !isModerator(c.get('viewer'))) return errorPage(c, status, message)
  return showForm(c, form.all('subject'), form.text('action'), refused)
}

export const actRoutes = new Hono<WebEnv>()
  .get(ACT_PATH, (c) => showForm(c, c.req.queries('subject') ?? [], c.req.query('action')))
  .post('/moderation/selection', async (c) => showForm(c, (await readForm(c)).all('subject')))
  .post(ACT_PATH, submit(decide, showAgain))
