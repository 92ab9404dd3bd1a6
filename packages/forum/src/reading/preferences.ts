import { bound, type Params, statement, type Tables } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import type { Viewer } from '../members/viewer.ts'
import { REPLY_SORTS, type ReplySort } from '../posts/threads.ts'

export const THREAD_VIEWS = ['threaded', 'flat'] as const
export type ThreadView = (typeof THREAD_VIEWS)[number]

export const THEMES = ['auto', 'light', 'dark'] as const

export interface Preferences {
  view: ThreadView
  /** Of threaded replies. */
  sort: ReplySort
  theme: (typeof THEMES)[number]
  /** When they last marked everything as read. */
  caughtUpAt: number
}

const DEFAULTS: Preferences = { view: 'threaded', sort: 'hot', theme: 'auto', caughtUpAt: 0 }

const selectPreferences = statement((q, $: Params<{ did: string }>) =>
  q.selectFrom('preference').selectAll().where('did', '=', $('did')),
)

const replacePreferences = statement((q, $: Params<Tables['preference']>) =>
  q.replaceInto('preference').values(bound($, ['did', 'view', 'sort', 'theme', 'caughtUpAt'])),
)

export function preferencesOf(forum: Forum, viewer: Viewer | undefined): Preferences {
  const row = viewer && forum.db.get(selectPreferences, { did: viewer.did })
  if (!row) return DEFAULTS
  return {
    view: THREAD_VIEWS.find((view) => view === row.view) ?? DEFAULTS.view,
    sort: REPLY_SORTS.find((sort) => sort === row.sort) ?? DEFAULTS.sort,
    theme: THEMES.find((theme) => theme === row.theme) ?? DEFAULTS.theme,
    caughtUpAt: row.caughtUpAt,
  }
}

/** What is left out or undefined stays as it was. */
export function savePreferences(forum: Forum, viewer: Viewer, changes: Partial<Preferences>): void {
  const before = preferencesOf(forum, viewer)
  forum.db.run(replacePreferences, {
    did: viewer.did,
    view: changes.view ?? before.view,
    sort: changes.sort ?? before.sort,
    theme: changes.theme ?? before.theme,
    caughtUpAt: changes.caughtUpAt ?? before.caughtUpAt,
  })
}
