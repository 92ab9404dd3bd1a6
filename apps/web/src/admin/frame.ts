import { ForumError } from '@atbb/forum'
import { can, type Permission, type Viewer } from '@atbb/forum/members'
import { STRUCTURE_LIMITS } from '@atbb/forum/structure'
import { page, signedIn, type WebContext } from '../shell/index.ts'
import {
  button,
  type Content,
  type Html,
  heading,
  html,
  tabs,
  textArea,
  textField,
} from '../ui/index.ts'
import { type Refused, refusalNotice, typed } from './submit.ts'

/** Any one of a tab's permissions opens it. */
const TABS = {
  Status: { href: '/admin', needs: ['manageCategories', 'manageRoles', 'manageMembers'] },
  Settings: { href: '/admin/settings', needs: ['manageCategories', 'manageMembers'] },
  Boards: { href: '/admin/boards', needs: ['manageCategories'] },
  Roles: { href: '/admin/roles', needs: ['manageRoles'] },
  Members: { href: '/admin/members', needs: ['manageRoles', 'manageMembers'] },
  Apps: { href: '/admin/apps', needs: ['manageMembers'] },
} satisfies Record<string, { href: string; needs: Permission[] }>

type Tab = keyof typeof TABS

function opens(viewer: Viewer, { needs }: { needs: Permission[] }): boolean {
  return needs.some((permission) => can(viewer, permission))
}

export function adminViewer(c: WebContext, tab: Tab): Viewer {
  const viewer = signedIn(c)
  if (opens(viewer, TABS[tab])) return viewer
  throw new ForumError('forbidden', 'This page is for the admins of the forum.')
}

/** One card under the tabs, made of `panel`s. */
export function adminPage(
  c: WebContext,
  tab: Tab,
  content: { panels: Content; title?: string; actions?: Content; refused?: Refused | undefined },
): Response {
  const viewer = adminViewer(c, tab)
  const { title = tab, actions, refused } = content
  const links = Object.entries(TABS)
    .filter(([, each]) => opens(viewer, each))
    .map(([label, { href }]) => ({ href, label, current: label === tab }))
  const body = html`${heading('Admin', { actions })}${refusalNotice(refused)}
${tabs('Administration', links)}<div class="card panels">${content.panels}</div>`
  return page(c, { title: `${title} · Admin`, body, status: refused?.status })
}

/** A heading and a few words, beside what they describe. */
export function panel(title: string, about: Content, body: Content): Html {
  return html`<section class="panel"><div><h2 dir="auto">${title}</h2><p class="hint">${about}</p></div><div class="stack">${body}</div></section>`
}

export function postForm(action: string, fields: Content): Html {
  return html`<form class="stack" method="post" action="${action}">${fields}</form>`
}

export function saveOrCancel(label: string, back: string): Html {
  return html`<p class="actions">${button(label)}<a class="button quiet" href="${back}">Cancel</a></p>`
}

export function namingFields(
  refused: Refused | undefined,
  stored: { name: string; description: string } | undefined,
): Content {
  return [
    textField({ ...typed(refused, 'name', stored?.name), label: 'Name', required: true }),
    textArea({
      ...typed(refused, 'description', stored?.description),
      label: 'Description',
      rows: 3,
      hint: `Optional, and up to ${STRUCTURE_LIMITS.description.toLocaleString('en')} characters.`,
    }),
  ]
}
