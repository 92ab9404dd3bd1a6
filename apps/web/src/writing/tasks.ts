import { ForumError, type StrongRef } from '@atbb/forum'
import { publishAttachments } from '@atbb/forum/images'
import type { Actor, Viewer } from '@atbb/forum/members'
import {
  boardRights,
  createReply,
  createTopic,
  editPost,
  findPost,
  type PostingRight,
  postHref,
  postingRight,
  sourcesOf,
  topicById,
} from '@atbb/forum/posts'
import type { Draft } from '@atbb/forum/reading'
import { findBoard } from '@atbb/forum/structure'
import { quote } from '@atbb/markup'
import { postUriOf } from '../posts/address.ts'
import { byline } from '../posts/byline.ts'
import { postContent } from '../posts/content.ts'
import type { WebContext } from '../shell/index.ts'
import { type Content, html } from '../ui/index.ts'
import { blankDraft, type ComposerOptions } from './composer.ts'

/** Starting a topic, replying or editing: all that differs between them. */
export interface Task {
  title: string
  form: Pick<
    ComposerOptions,
    'action' | 'label' | 'sendLabel' | 'hasHeading' | 'boards' | 'cancelHref'
  >
  lead?: Content
  /** What is being answered. */
  context?: Content
  /** Why it cannot be done. A form that was sent comes back all the same, with its words. */
  obstacle?: ForumError | undefined
  caution?: string | undefined
  /** What the composer opens with, given the draft that was kept, if any. */
  start(saved: Draft | undefined): Draft
  send(actor: Actor, draft: Draft): Promise<StrongRef>
}

export type TaskMaker = (c: WebContext, viewer: Viewer) => Task

function verdict(
  right: PostingRight | undefined,
  missing: string,
): Pick<Task, 'obstacle' | 'caution'> {
  if (!right) return { obstacle: new ForumError('notFound', missing) }
  if (right.allowed) return { caution: right.notice }
  return { obstacle: new ForumError('forbidden', right.notice ?? 'You may not post here.') }
}

function headingOf({ title, url, tags }: Draft): { title: string; url: string; tags: string[] } {
  // Without commas, "#one #two" is plainly two tags, and "home brewing" one.
  return { title, url, tags: tags.split(/[,，、]|\s(?=#)/) }
}

export const topicTask: TaskMaker = (c, viewer) => {
  const forum = c.get('forum')
  const structure = forum.structure()
  const rights = boardRights(forum, viewer)
  const boards = structure.boards.filter((board) => rights.get(board)?.allowed)
  const asked = findBoard(structure, c.req.query('board') ?? '')
  const board = asked ?? boards[0] ?? structure.boards[0]
  return {
    title: 'New topic',
    form: {
      action: '/compose',
      label: 'Text',
      sendLabel: 'Post topic',
      hasHeading: true,
      boards,
      cancelHref: asked?.href ?? '/',
    },
    ...verdict(board && rights.get(board), 'This forum has no boards yet.'),
    start: (saved) => ({ ...(saved ?? blankDraft()), board: asked?.slug ?? saved?.board ?? '' }),
    send: async (actor, draft) =>
      createTopic(forum, actor, {
        ...draft,
        ...headingOf(draft),
        images: await publishAttachments(forum, actor, draft.images),
      }),
  }
}

export const replyTask: TaskMaker = (c, viewer) => {
  const forum = c.get('forum')
  const uri = postUriOf(c)
  const parent = findPost(forum, uri)
  const topic = topicById(forum, parent?.topicId)
  const quoted =
    parent && c.req.query('quote')
      ? quote(sourcesOf(forum, [parent]).get(parent.id)?.text ?? '')
      : ''
  return {
    title: 'Reply',
    form: {
      action: `${postHref(uri)}/reply`,
      label: 'Your reply',
      sendLabel: 'Post reply',
      cancelHref: postHref(uri),
    },
    lead: topic && html`In <a href="${topic.href}">${topic.title}</a>`,
    context:
      parent &&
      html`<div class="card padded stack"><h2 class="visually-hidden">The post that you are answering</h2>${byline(parent, forum.structure())}${postContent(parent)}</div>`,
    ...verdict(
      topic && postingRight(forum, viewer, { topicId: topic.id }),
      'The post that you are answering is no longer on the forum.',
    ),
    start(saved = blankDraft()) {
      if (saved.text.includes(quoted.trim())) return saved
      return { ...saved, text: saved.text ? `${saved.text.trimEnd()}\n\n${quoted}` : quoted }
    },
    send: async (actor, draft) =>
      createReply(forum, actor, {
        ...draft,
        parent: uri,
        images: await publishAttachments(forum, actor, draft.images),
      }),
  }
}

export const editTask: TaskMaker = (c, viewer) => {
  const forum = c.get('forum')
  const uri = postUriOf(c)
  const post = findPost(forum, uri, { viewer, reveal: true })
  const topic = topicById(forum, post?.id, { viewer, reveal: true })
  const right = post && {
    allowed: post.author.did === viewer.did,
    notice: post.author.did === viewer.did ? undefined : 'Only its author can change a post.',
  }
  return {
    title: topic ? 'Edit your topic' : 'Edit your reply',
    form: {
      action: `${postHref(uri)}/edit`,
      label: 'Text',
      sendLabel: 'Save changes',
      hasHeading: topic !== undefined,
      cancelHref: postHref(uri),
    },
    ...verdict(right, 'That post is not on the forum.'),
    start: (saved) =>
      saved ??
      blankDraft({
        text: (post && sourcesOf(forum, [post]).get(post.id)?.text) ?? '',
        title: topic?.title ?? '',
        url: topic?.url ?? '',
        tags: topic?.tags.join(', ') ?? '',
        images: post?.images?.map(({ cid, alt }) => ({ id: cid, alt })) ?? [],
      }),
    send: async (actor, draft) =>
      editPost(forum, actor, uri, {
        text: draft.text,
        ...(topic && headingOf(draft)),
        images: await publishAttachments(forum, actor, draft.images, uri),
      }),
  }
}
