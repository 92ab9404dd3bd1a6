import type { Viewer } from '@atbb/forum/members'
import type { PostView, TopicView } from '@atbb/forum/posts'
import type { Structure } from '@atbb/forum/structure'
import { answerControls, postControls, selectBox } from '../moderation/controls.ts'
import { badge, type Content, type Html, html, icon, menu } from '../ui/index.ts'
import { byline } from './byline.ts'
import { postContent, provenance } from './content.ts'
import { bookmarkButton, votes } from './controls.ts'

/** What every post of one page is rendered with. It is looked up once. */
export interface Scene {
  structure: Structure
  viewer: Viewer | undefined
  topic: TopicView
  mayReply: boolean
  bookmarked: Set<string>
  /** Replies after this time are new to the viewer. */
  readAt: number | undefined
  /** The reply that a permalink leads to. */
  focusId?: number | undefined
}

const REPLY = icon('reply')
const MORE = icon('more')
const QUOTE = icon('quote')
const LINK = icon('link')

function moreActions(post: PostView, { viewer, mayReply }: Scene, verdict: Content): Content {
  if (!viewer) return undefined
  const { href } = post
  const isOwn = post.author.did === viewer.did
  const items = [
    mayReply &&
      post.state === 'visible' &&
      html`<a href="${href}/reply?quote=1" data-compose>${QUOTE}Quote</a>`,
    html`<a href="${href}" data-copy>${LINK}Link to this</a>`,
    isOwn &&
      html`<a href="${href}/edit">${icon('edit')}Edit</a><a href="${href}/delete">${icon('trash')}Delete</a>`,
    verdict,
    postControls(viewer, post),
  ]
  return menu(MORE, items, 'More actions')
}

export function postHeader(post: PostView, scene: Scene, marks?: Content): Html {
  const { topic, readAt, viewer } = scene
  const isNew = readAt !== undefined && post.sortAt > readAt && post.author.did !== viewer?.did
  return byline(post, scene.structure, [
    marks,
    post.id === topic.answerId && badge('Accepted answer', 'success', 'check'),
    isNew && badge('New', 'info'),
  ])
}

export function postBody(post: PostView, scene: Scene, extras?: Content): Html {
  const { viewer, topic } = scene
  const verdict = answerControls(viewer, post, topic)
  // A moderator may accept any reply anywhere, which is too rare to earn a button under each.
  const isDue =
    post.state === 'held' ||
    (topic.author.did === viewer?.did && topic.answerId === undefined && post.parentId === topic.id)
  const shows = post.state === 'visible'
  const reply =
    scene.mayReply &&
    shows &&
    html`<a class="action" href="${post.href}/reply" rel="nofollow" data-compose>${REPLY}Reply</a>`
  const bookmark = viewer && shows && bookmarkButton(post, scene.bookmarked.has(post.uri))
  return html`<div class="post-body">${postContent(post)}${extras}<footer class="post-actions">${votes(post, viewer)}${reply}${bookmark}${isDue && verdict}${moreActions(post, scene, !isDue && verdict)}${selectBox(viewer, post)}${provenance(post)}</footer></div>`
}
