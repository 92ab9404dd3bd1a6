import type { Viewer } from '@atbb/forum/members'
import type { PostView } from '@atbb/forum/posts'
import { type Html, html, icon } from '../ui/index.ts'

const UP = icon('up')
const DOWN = icon('down')
const BOOKMARK = icon('bookmark')

/** Each button names the vote that it leads to, so sending one twice changes nothing. */
export function votes(post: PostView, viewer: Viewer | undefined): Html {
  const { score, anchor } = post
  if (!viewer?.isMember || viewer.ban || post.state !== 'visible')
    return html`<span class="votes still">${UP}<span class="visually-hidden">Score </span><b>${score}</b></span>`
  const cast = post.viewerVote?.direction
  const action = `${post.href}/vote`
  return html`<form class="votes" method="post" action="${action}" hx-post="${action}" hx-swap="outerHTML"><button id="up-${anchor}" name="direction" value="${cast === 1 ? 0 : 1}" aria-pressed="${String(cast === 1)}" aria-label="Upvote">${UP}</button><b>${score}</b><button id="down-${anchor}" name="direction" value="${cast === -1 ? 0 : -1}" aria-pressed="${String(cast === -1)}" aria-label="Downvote">${DOWN}</button></form>`
}

export function bookmarkButton(post: PostView, isSaved: boolean): Html {
  const action = `${post.href}/bookmark`
  return html`<form class="inline" method="post" action="${action}" hx-post="${action}" hx-swap="outerHTML"><button class="action" id="save-${post.anchor}" name="saved" value="${isSaved ? 'no' : 'yes'}" aria-pressed="${String(isSaved)}" aria-label="Bookmark" title="Bookmark">${BOOKMARK}</button></form>`
}
