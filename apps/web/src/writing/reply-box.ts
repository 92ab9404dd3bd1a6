import type { Forum } from '@atbb/forum'
import type { Viewer } from '@atbb/forum/members'
import type { PostView } from '@atbb/forum/posts'
import { findDraft } from '@atbb/forum/reading'
import { type Html, html, notice } from '../ui/index.ts'
import { blankDraft, composer } from './composer.ts'

/** The composer at the foot of a topic. */
export function replyBox(forum: Forum, viewer: Viewer, opening: PostView, caution?: string): Html {
  const action = `${opening.href}/reply`
  const saved = findDraft(forum, viewer, action)
  const form = composer({
    action,
    draft: saved ?? blankDraft(),
    did: viewer.did,
    label: 'Your reply to the topic',
    sendLabel: 'Post reply',
    isRestored: saved !== undefined,
  })
  return html`<section class="reply-box stack" id="reply"><h2>Your reply</h2>${caution && notice(caution)}${form}</section>`
}
