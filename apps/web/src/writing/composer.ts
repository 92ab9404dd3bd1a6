import { type Attachment, imageHref, isUploadId } from '@atbb/forum/images'
import { newSubmission, POST_LIMITS } from '@atbb/forum/posts'
import type { Draft } from '@atbb/forum/reading'
import type { Board } from '@atbb/forum/structure'
import { SIMILAR_TOPICS } from '../search/slots.ts'
import {
  attribute,
  button,
  type Content,
  type Html,
  hiddenFields,
  html,
  type IconName,
  icon,
  selectField,
  textField,
} from '../ui/index.ts'

export interface ComposerOptions {
  /** Where the form is sent, which also names its draft. */
  action: string
  draft: Draft
  /** Whose images it shows. */
  did: string
  label: string
  sendLabel: string
  hasHeading?: boolean
  boards?: readonly Board[] | undefined
  cancelHref?: string | undefined
  isRestored?: boolean
  autofocus?: boolean
  preview?: Content
}

export function blankDraft(fields: Partial<Draft> = {}): Draft {
  return {
    text: '',
    title: '',
    url: '',
    tags: '',
    board: '',
    images: [],
    submission: newSubmission(),
    ...fields,
  }
}

const TOOLS: [tool: string, label: string, symbol: IconName][] = [
  ['bold', 'Bold', 'bold'],
  ['italic', 'Italic', 'italic'],
  ['link', 'Link', 'link'],
  ['quote', 'Quotation', 'quote'],
  ['code', 'Code', 'code'],
  ['list', 'List', 'list'],
  ['table', 'Table', 'table'],
  ['spoiler', 'Spoiler', 'hidden'],
  ['image', 'Add an image', 'image'],
]

const TOOLBAR = html`<div class="toolbar needs-script" role="toolbar" aria-label="Formatting">${TOOLS.map(
  ([tool, label, symbol], index) =>
    html`<button class="action" type="button" data-tool="${tool}" tabindex="${index === 0 ? 0 : -1}" title="${label}" aria-label="${label}">${icon(symbol)}</button>`,
)}</div>`

const PICKER = html`<label class="field picker"><span class="label">Add images</span><input type="file" name="files" accept="image/jpeg,image/png,image/webp,image/gif,image/avif" multiple></label>`

export function attachmentSource(did: string, id: string): string {
  return isUploadId(id) ? `/uploads/${id}` : imageHref('feed_thumbnail', did, id)
}

export function attachmentRow(did: string, { id, alt }: Attachment): Html {
  return html`<li><img src="${attachmentSource(did, id)}" alt="">${hiddenFields({ image: id })}
${textField({ name: 'alt', label: 'Describe this image', value: alt, attributes: html`maxlength="${POST_LIMITS.alt}" placeholder="For those who cannot see it"` })}
<label class="choice"><input type="checkbox" name="remove" value="${id}">Remove</label></li>`
}

function headingFields({ draft, boards, autofocus }: ComposerOptions): Html {
  const choices = boards?.map(({ slug, name }) => ({ value: slug, label: name }))
  return html`${textField({ name: 'title', label: 'Title', value: draft.title, required: true, attributes: html`class="title-input" autocomplete="off"${attribute('autofocus', autofocus)}` })}
${boards && SIMILAR_TOPICS}<div class="field-row">${choices && selectField({ name: 'board', label: 'Board', value: draft.board, choices })}
${textField({ name: 'tags', label: 'Tags', value: draft.tags, attributes: html`placeholder="Optional, with commas" autocapitalize="none"` })}
${textField({ name: 'url', label: 'Link', value: draft.url, attributes: html`placeholder="Optional" inputmode="url" autocapitalize="none"` })}</div>`
}

export function composer(options: ComposerOptions): Html {
  const { action, draft, did, hasHeading, cancelHref } = options
  const discard =
    options.isRestored &&
    button('Discard draft', 'quiet', html`name="intent" value="discard" formnovalidate`)
  return html`<form class="composer stack" method="post" action="${action}" enctype="multipart/form-data">${hiddenFields({ submission: draft.submission })}
${hasHeading && headingFields(options)}
<div class="editor">${TOOLBAR}<textarea name="text" dir="auto" rows="${hasHeading ? 12 : 5}" aria-label="${options.label}" placeholder="Write in Markdown. Type @ to mention someone."${attribute('autofocus', options.autofocus && !hasHeading)}>\n${draft.text}</textarea></div>
<ul class="attachments">${draft.images.map((image) => attachmentRow(did, image))}</ul>${PICKER}
<div class="preview" aria-live="polite">${options.preview}</div>
<div class="actions">${button(options.sendLabel)}${button('Preview', 'plain', html`name="intent" value="preview" formnovalidate`)}${cancelHref && html`<a class="button quiet" href="${cancelHref}" data-cancel>Cancel</a>`}${discard}
<span class="hint" role="status">${options.isRestored && 'Your draft is restored.'}</span></div></form>`
}
