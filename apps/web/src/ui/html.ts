import { html as template } from 'hono/html'
import type { HtmlEscapedString } from 'hono/utils/html'

export { raw } from 'hono/html'

export type Html = HtmlEscapedString

/** What a template takes. Text is escaped; booleans, null and undefined leave nothing. */
export type Content = Html | string | number | boolean | null | undefined | readonly Content[]

/** `hono/html`, held to synchronous values: no page waits for anything while it renders. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Html {
  const rendered = template(strings, ...values)
  if (rendered instanceof Promise) throw new TypeError('A template was given a promise')
  return rendered
}

/** An attribute with its leading space, or nothing. `true` gives its bare name. */
export function attribute(name: string, value: string | number | boolean | undefined): Content {
  if (value === undefined || value === false) return undefined
  return value === true ? html` ${name}` : html` ${name}="${value}"`
}
