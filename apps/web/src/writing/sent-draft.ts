import { type Forum, ForumError } from '@atbb/forum'
import { stageUpload } from '@atbb/forum/images'
import type { Viewer } from '@atbb/forum/members'
import { mentionFacets, POST_LIMITS } from '@atbb/forum/posts'
import type { Draft } from '@atbb/forum/reading'
import { renderMarkdown } from '@atbb/markup'
import type { Form } from '../shell/index.ts'
import { type Html, html, raw } from '../ui/index.ts'
import { attachmentSource } from './composer.ts'

export function draftOf(form: Form): Draft {
  const removed = form.all('remove')
  const alts = form.all('alt')
  return {
    text: form.text('text').replaceAll('\r\n', '\n'),
    title: form.text('title'),
    url: form.text('url'),
    tags: form.text('tags'),
    board: form.text('board'),
    submission: form.text('submission'),
    images: form
      .all('image')
      .map((id, index) => ({ id, alt: alts[index] ?? '' }))
      .filter(({ id }) => !removed.includes(id)),
  }
}

/** Adds the picked files to the draft. One that is refused does not take the others with it. */
export async function attachFiles(
  forum: Forum,
  viewer: Viewer,
  draft: Pick<Draft, 'images'>,
  files: readonly File[],
): Promise<ForumError | undefined> {
  let refusal: ForumError | undefined
  for (const file of files.slice(0, POST_LIMITS.images + 1)) {
    try {
      if (draft.images.length >= POST_LIMITS.images)
        throw new ForumError('invalid', `A post can have ${POST_LIMITS.images} images at most.`)
      const id = await stageUpload(forum, viewer, await file.bytes())
      if (!draft.images.some((image) => image.id === id)) draft.images.push({ id, alt: '' })
    } catch (error) {
      if (!(error instanceof ForumError)) throw error
      refusal ??= new ForumError(error.kind, `${file.name}: ${error.message}`)
    }
  }
  return refusal
}

export function previewOf(forum: Forum, viewer: Viewer, { text, images }: Draft): Html {
  const rendered = renderMarkdown(text, { facets: mentionFacets(forum, text) })
  const pictures = images.map(
    ({ id, alt }) => html`<img src="${attachmentSource(viewer.did, id)}" alt="${alt}">`,
  )
  const content =
    rendered || images.length > 0 ? raw(rendered) : html`<p class="hint">Nothing to show yet.</p>`
  return html`<h2 class="eyebrow">Preview</h2><div class="prose" dir="auto">${content}</div>${images.length > 0 && html`<div class="gallery">${pictures}</div>`}`
}
