import { attribute, type Content, type Html, html } from './html.ts'

export interface FieldOptions {
  name: string
  label: string
  value?: string | number | undefined
  hint?: Content
  required?: boolean | undefined
  /** Further attributes, as in html` autofocus maxlength="40"`. */
  attributes?: Content
}

export interface Choice {
  value: string
  label: string
  hint?: Content
}

/** The control sits inside its label, so a page may hold one form many times without ids. */
function labelled({ label, hint }: FieldOptions, control: Html): Html {
  return html`<label class="field"><span class="label">${label}</span>${control}${hint && html`<span class="hint">${hint}</span>`}</label>`
}

function common({ name, required, attributes }: FieldOptions): Html {
  return html`name="${name}"${attribute('required', required)} ${attributes}`
}

export function textField(options: FieldOptions & { type?: string }): Html {
  return labelled(
    options,
    html`<input type="${options.type ?? 'text'}" dir="auto" ${common(options)}${attribute('value', options.value)}>`,
  )
}

export function textArea(options: FieldOptions & { rows?: number }): Html {
  // A parser drops the first line break of a textarea, which must not be the member's own.
  return labelled(
    options,
    html`<textarea dir="auto" rows="${options.rows ?? 4}" ${common(options)}>\n${options.value}</textarea>`,
  )
}

export function selectField(options: FieldOptions & { choices: readonly Choice[] }): Html {
  const choices = options.choices.map(
    ({ value, label }) =>
      html`<option value="${value}"${attribute('selected', value === options.value)}>${label}</option>`,
  )
  return labelled(options, html`<select ${common(options)}>${choices}</select>`)
}

function tick(type: string, name: string, choice: Choice, checked: boolean): Html {
  return html`<label class="choice"><input type="${type}" name="${name}" value="${choice.value}"${attribute('checked', checked)}><span>${choice.label}${choice.hint && html` <span class="hint">${choice.hint}</span>`}</span></label>`
}

export function checkbox(options: {
  name: string
  label: string
  value?: string
  checked?: boolean | undefined
  hint?: Content
}): Html {
  return tick('checkbox', options.name, { value: 'on', ...options }, options.checked ?? false)
}

export function radioGroup(options: FieldOptions & { choices: readonly Choice[] }): Html {
  const { name, label, value, choices } = options
  return html`<fieldset class="field"><legend class="label">${label}</legend>${choices.map((choice) => tick('radio', name, choice, choice.value === value))}</fieldset>`
}

export function hiddenFields(fields: Record<string, string | number | undefined>): Content {
  return Object.entries(fields).map(
    ([name, value]) =>
      value !== undefined && html`<input type="hidden" name="${name}" value="${value}">`,
  )
}

export type ButtonKind = 'primary' | 'plain' | 'danger' | 'quiet'

export function button(label: Content, kind: ButtonKind = 'primary', attributes?: Content): Html {
  return html`<button class="button ${kind}" ${attributes}>${label}</button>`
}

/** A form of one button. */
export function postButton(
  action: string,
  label: Content,
  options: { kind?: ButtonKind; fields?: Record<string, string | number | undefined> } = {},
): Html {
  return html`<form class="inline" method="post" action="${action}">${hiddenFields(options.fields ?? {})}${button(label, options.kind ?? 'plain')}</form>`
}
