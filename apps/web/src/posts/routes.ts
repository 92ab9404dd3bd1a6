import { ForumError } from '@atbb/forum'
import { signedInActor } from '@atbb/forum/members'
import {
  deletePost,
  findPost,
  type PostView,
  sourcesOf,
  topicById,
  vote,
  withdrawPost,
} from '@atbb/forum/posts'
import { setBookmark } from '@atbb/forum/reading'
import { Hono } from 'hono'
import {
  fragment,
  isHtmx,
  page,
  readForm,
  seeOther,
  signedIn,
  type WebContext,
  type WebEnv,
} from '../shell/index.ts'
import { referringPath } from '../shell/request.ts'
import { button, html, radioGroup } from '../ui/index.ts'
import { POST_PATH, postUriOf } from './address.ts'
import { summaryOf } from './content.ts'
import { bookmarkButton, votes } from './controls.ts'

const DIRECTIONS = [1, 0, -1] as const

function namedPost(c: WebContext): PostView {
  const post = findPost(c.get('forum'), postUriOf(c), { viewer: signedIn(c), reveal: true })
  if (!post) throw new ForumError('notFound', 'That post is not on the forum.')
  return post
}

function backTo(c: WebContext, post: PostView): Response {
  return seeOther(c, `${referringPath(c, post.href)}#${post.anchor}`)
}

async function castVote(c: WebContext): Promise<Response> {
  const forum = c.get('forum')
  const viewer = signedIn(c)
  const form = await readForm(c)
  const direction = DIRECTIONS.find((each) => String(each) === form.text('direction'))
  if (direction === undefined) throw new ForumError('invalid', 'A vote is 1, -1, or 0 for none.')
  const post = await vote(forum, signedInActor(forum, viewer), postUriOf(c), direction)
  return isHtmx(c) ? fragment(c, votes(post, viewer)) : backTo(c, post)
}

async function bookmark(c: WebContext): Promise<Response> {
  const post = namedPost(c)
  const saved = (await readForm(c)).text('saved') === 'yes'
  setBookmark(c.get('forum'), signedIn(c), post.uri, saved)
  return isHtmx(c) ? fragment(c, bookmarkButton(post, saved)) : backTo(c, post)
}

const REMOVALS = [
  { value: 'delete', label: 'Delete it everywhere', hint: 'It leaves the forum and your account.' },
  {
    value: 'withdraw',
    label: 'Only take it off this forum',
    hint: 'The record stays in your account, where it is public.',
  },
]

function confirmRemoval(c: WebContext): Response {
  const forum = c.get('forum')
  const post = namedPost(c)
  if (post.author.did !== signedIn(c).did)
    throw new ForumError('forbidden', 'Only its author can delete a post.')
  const topic = topicById(forum, post.id, { viewer: signedIn(c), reveal: true })
  const title = topic ? 'Delete this topic?' : 'Delete this reply?'
  const words = topic?.title ?? summaryOf(post, sourcesOf(forum, [post]).get(post.id)?.text)
  const body = html`<div class="note"><h1>${title}</h1><div class="prose"><blockquote dir="auto">${words}</blockquote></div>
<p>${topic ? 'Its replies leave the forum with it.' : 'Replies to it stay.'} This cannot be undone.</p>
<form class="stack" method="post">${radioGroup({ name: 'how', label: 'What to do', value: 'delete', choices: REMOVALS })}
<p class="actions">${button('Delete', 'danger')}<a class="button quiet" href="${post.href}">Keep it</a></p></form></div>`
  return page(c, { title, body, width: 'narrow' })
}

async function remove(c: WebContext): Promise<Response> {
  const forum = c.get('forum')
  const viewer = signedIn(c)
  const post = namedPost(c)
  const topic = topicById(forum, post.topicId, { viewer, reveal: true })
  const withdraws = (await readForm(c)).text('how') === 'withdraw'
  if (withdraws) withdrawPost(forum, viewer, post.uri)
  else await deletePost(forum, signedInActor(forum, viewer), post.uri)
  const next = (post.id === post.topicId ? topic?.board.href : topic?.href) ?? '/'
  return seeOther(c, next, withdraws ? 'Your post is off the forum.' : 'Your post is deleted.')
}

export const postRoutes = new Hono<WebEnv>()
  .post(`${POST_PATH}/vote`, castVote)
  .post(`${POST_PATH}/bookmark`, bookmark)
  .get(`${POST_PATH}/delete`, confirmRemoval)
  .post(`${POST_PATH}/delete`, remove)
