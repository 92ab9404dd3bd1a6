import { postHref, type ReplyView } from '@atbb/forum/posts'
import { writerName, writerOf } from '../posts/byline.ts'
import { postBody, postHeader, type Scene } from '../posts/post.ts'
import { attribute, type Content, count, type Html, html, icon } from '../ui/index.ts'

const CHEVRON = icon('chevron')

/** A page that holds one reply and those below it. */
export function threadHref(uri: string): string {
  return `${postHref(uri)}?thread=1`
}

export function everyReply(replies: readonly ReplyView[]): ReplyView[] {
  const all = [...replies]
  for (const reply of all) all.push(...reply.replies)
  return all
}

function placeholder({ absence }: ReplyView): Html {
  const words = absence === 'deleted' ? 'This reply was deleted.' : 'This reply was removed.'
  return html`<header class="byline"><span class="avatar absent"></span><div><i>${words}</i></div></header>`
}

function openingTag({ id, anchor }: ReplyView, { topic, focusId }: Scene): Html {
  const isFocus = id === focusId
  // Focus scrolls the page to the reply, with or without script.
  return html`<article class="reply${id === topic.answerId && ' accepted'}${isFocus && ' focus'}" id="${anchor}"${isFocus && html` tabindex="-1" autofocus`}>`
}

/** A reply that folds away, with `below` under it: its own replies, unless others are given. */
export function threadedReply(reply: ReplyView, scene: Scene, below?: Content): Html {
  const { post, descendants } = reply
  const further =
    reply.hasMore &&
    html`<p class="further"><a class="action" href="${threadHref(reply.uri)}">Continue this thread</a></p>`
  const folded = descendants > 0 && count(descendants, 'reply', 'replies')
  const name = post ? `Reply by ${writerName(writerOf(post))}` : 'Absent reply'
  return html`${openingTag(reply, scene)}${post ? postHeader(post, scene) : placeholder(reply)}<details open><summary aria-label="${name}"${attribute('data-folded', folded)}>${CHEVRON}</summary>${post && postBody(post, scene)}${below ?? [reply.replies.map((child) => threadedReply(child, scene)), further]}</details></article>`
}

export function flatReplies(replies: readonly ReplyView[], scene: Scene): Content {
  const onPage = new Map(replies.map(({ uri, post }) => [uri, post]))
  return replies.map((reply) => {
    const { post, parentUri } = reply
    if (!post) return undefined
    const parent = parentUri && onPage.get(parentUri)
    const answers =
      parentUri &&
      html`<a class="when" href="${parent ? `#${parent.anchor}` : postHref(parentUri)}">${icon('reply')} to <bdi>${parent ? writerName(writerOf(parent)) : 'an earlier reply'}</bdi></a>`
    return html`${openingTag(reply, scene)}${postHeader(post, scene, answers)}${postBody(post, scene)}</article>`
  })
}
