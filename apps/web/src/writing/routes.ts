import { ForumError } from '@atbb/forum'
import { signedInActor } from '@atbb/forum/members'
import { postHref } from '@atbb/forum/posts'
import { type Draft, discardDraft, findDraft, saveDraft, suggestMembers } from '@atbb/forum/reading'
import { Hono } from 'hono'
import { POST_PATH, postUriOf } from '../posts/address.ts'
import {
  fragment,
  isHtmx,
  loginHref,
  page,
  readForm,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { ownPath } from '../shell/request.ts'
import { avatar, type Content, heading, html, notice, withQuery } from '../ui/index.ts'
import { attachmentRow, composer } from './composer.ts'
import { parkUntilSignIn } from './parked-drafts.ts'
import { attachFiles, draftOf, previewOf } from './sent-draft.ts'
import { editTask, replyTask, type Task, type TaskMaker, topicTask } from './tasks.ts'

interface Shown {
  draft: Draft
  isRestored?: boolean
  error?: ForumError | undefined
  preview?: Content
}

function composerPage(c: WebContext, task: Task, { error, ...shown }: Shown): Response {
  const { title, lead, context, caution } = task
  const form = composer({ ...task.form, ...shown, did: signedIn(c).did, autofocus: !error })
  if (isHtmx(c)) return fragment(c, [caution && notice(caution), form])
  const again =
    error?.kind === 'unauthenticated' &&
    html` <a href="${loginHref(task.form.action)}">Sign in again</a>`
  const body = [
    heading(title, { lead }),
    error && notice(html`${error.message} What you wrote is still below.${again}`, 'error'),
    context,
    caution && notice(caution),
    form,
  ]
  return page(c, { title, body, status: error?.status, width: 'medium' })
}

function open(c: WebContext, makeTask: TaskMaker): Response {
  const viewer = signedIn(c)
  if (!viewer.isMember && !viewer.ban) return seeOther(c, withQuery('/join', { next: ownPath(c) }))
  const task = makeTask(c, viewer)
  const saved = findDraft(c.get('forum'), viewer, task.form.action)
  if (task.obstacle && (!saved || isHtmx(c))) throw task.obstacle
  return composerPage(c, task, {
    draft: task.start(saved),
    isRestored: saved !== undefined,
    error: task.obstacle,
  })
}

/** Whatever was asked for, the words are kept as a draft before anything can fail. */
async function receive(c: WebContext, makeTask: TaskMaker, place: string): Promise<Response> {
  const forum = c.get('forum')
  const viewer = c.get('viewer')
  const form = await readForm(c)
  const draft = draftOf(form)
  const intent = form.text('intent')
  if (!viewer) {
    parkUntilSignIn(c, place, draft)
    return intent === 'save' ? c.body(null, 204) : seeOther(c, loginHref(place))
  }
  if (intent === 'save' || isHtmx(c)) {
    saveDraft(forum, viewer, place, draft)
    return intent === 'save' ? c.body(null, 204) : fragment(c, previewOf(forum, viewer, draft))
  }
  const task = makeTask(c, viewer)
  if (intent === 'discard') {
    discardDraft(forum, viewer, place)
    return seeOther(c, task.form.cancelHref ?? '/', 'Your draft is discarded.')
  }
  try {
    const refusal = await attachFiles(forum, viewer, draft, form.files('files'))
    saveDraft(forum, viewer, place, draft)
    if (refusal) throw refusal
    if (intent === 'preview')
      return composerPage(c, task, { draft, preview: previewOf(forum, viewer, draft) })
    const { uri } = await task.send(signedInActor(forum, viewer), draft)
    discardDraft(forum, viewer, place)
    return seeOther(c, postHref(uri))
  } catch (error) {
    if (error instanceof ForumError) return composerPage(c, task, { draft, error })
    forum.log.error({ err: error }, 'Could not take a post')
    const fault = new ForumError('unavailable', 'The forum could not take this just now.')
    return composerPage(c, task, { draft, error: fault })
  }
}

async function upload(c: WebContext): Promise<Response> {
  const viewer = signedIn(c)
  const added: Pick<Draft, 'images'> = { images: [] }
  const refusal = await attachFiles(
    c.get('forum'),
    viewer,
    added,
    (await readForm(c)).files('files'),
  )
  if (refusal) throw refusal
  return fragment(
    c,
    added.images.map((image) => attachmentRow(viewer.did, image)),
  )
}

function suggest(c: WebContext): Response {
  signedIn(c)
  const options = suggestMembers(c.get('forum'), c.req.query('q') ?? '').map(
    (member, index) =>
      html`<li role="option" id="mention-${index}" data-handle="${member.handle}">${avatar(member, 'small')}<b>@${member.handle}</b><bdi class="hint">${member.displayName}</bdi></li>`,
  )
  return fragment(c, options)
}

export const writingRoutes = new Hono<WebEnv>()
  .get('/compose', (c) => open(c, topicTask))
  .post('/compose', (c) => receive(c, topicTask, '/compose'))
  .get(`${POST_PATH}/reply`, (c) => open(c, replyTask))
  .post(`${POST_PATH}/reply`, (c) => receive(c, replyTask, `${postHref(postUriOf(c))}/reply`))
  .get(`${POST_PATH}/edit`, (c) => open(c, editTask))
  .post(`${POST_PATH}/edit`, (c) => receive(c, editTask, `${postHref(postUriOf(c))}/edit`))
  .post('/uploads', upload)
  .get('/mentions', suggest)
