import { attribute, type Content, type Html, html } from './html.ts'
import { type IconName, icon } from './icons.ts'

export type Tone = 'info' | 'success' | 'warning' | 'error'

export interface Link {
  href: string
  label: Content
  current?: boolean | undefined
}

export function notice(message: Content, tone: Tone = 'info'): Html {
  return html`<div class="notice ${tone}"${attribute('role', tone === 'error' ? 'alert' : undefined)}>${message}</div>`
}

export function badge(label: Content, tone: Tone | 'plain' = 'plain', symbol?: IconName): Html {
  return html`<span class="badge ${tone}">${symbol && icon(symbol)}${label}</span>`
}

/** A page's one `h1`, with a line about it and its main actions. */
export function heading(
  title: Content,
  extras: { lead?: Content; actions?: Content; above?: Content } = {},
): Html {
  return html`<header class="heading"><div>${extras.above}<h1 dir="auto">${title}</h1>${extras.lead && html`<p class="lead" dir="auto">${extras.lead}</p>`}</div>${extras.actions && html`<div class="actions">${extras.actions}</div>`}</header>`
}

export function link({ href, label, current }: Link): Html {
  return html`<a href="${href}"${attribute('aria-current', current ? 'page' : undefined)}>${label}</a>`
}

/** Folder tabs. They join on to a `.card` that follows them. */
export function tabs(label: string, links: readonly Link[]): Html {
  return html`<nav class="tabs" aria-label="${label}">${links.map(link)}</nav>`
}

/** A few small alternatives, side by side. */
export function switcher(label: string, links: readonly Link[]): Html {
  return html`<nav class="switcher" aria-label="${label}">${links.map(link)}</nav>`
}

/** Links and `postButton`s that drop down, without script. */
export function menu(summary: Content, items: Content, label?: string): Html {
  return html`<details class="menu"><summary${attribute('aria-label', label)}>${summary}</summary><div class="menu-items">${items}</div></details>`
}

export function emptyState(title: string, advice?: Content, action?: Content): Html {
  return html`<div class="empty"><h2>${title}</h2>${advice && html`<p>${advice}</p>`}${action}</div>`
}

/** The way on from a list that pages by cursor. */
export function nextPage(href: string | undefined, label = 'Next page'): Content {
  return (
    href &&
    html`<p class="next-page"><a class="button plain" rel="next" href="${href}">${label}</a></p>`
  )
}

/** The first, the last and the nearest pages. */
export function numberedPages(
  page: number,
  pages: number,
  hrefOf: (page: number) => string,
): Content {
  if (pages < 2) return undefined
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter(
    (each) => each >= 1 && each <= pages,
  )
  const links = shown.map((each, index) => [
    each - (shown[index - 1] ?? 0) > 1 && html`<span>…</span>`,
    link({ href: hrefOf(each), label: each, current: each === page }),
  ])
  return html`<nav class="pages" aria-label="Pages">${page > 1 && html`<a rel="prev" href="${hrefOf(page - 1)}">Previous</a>`}${links}${page < pages && html`<a rel="next" href="${hrefOf(page + 1)}">Next</a>`}</nav>`
}
