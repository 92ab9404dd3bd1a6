import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanText, oneOf, wholeNumber } from '../core/input.ts'
import { changed, earlierField } from '../core/timeline.ts'
import { actAs } from '../members/authority.ts'
import type { Viewer } from '../members/viewer.ts'
import { amendRecord, type Naming, namingFields, STRUCTURE_LIMITS } from './editing.ts'
import type { Joining } from './model.ts'

const JOINING_POLICIES: readonly Joining[] = ['open', 'invite', 'approval']

export interface SettingsInput extends Naming {
  /** Markdown. */
  rules?: string | undefined
  /** `#rrggbb` or `#rgb`. Blank for the usual colour. */
  accent?: string | undefined
}

export interface JoiningInput {
  joining?: string | undefined
  holdFirstPosts?: number | undefined
}

function accentOf(typed: string): string | undefined {
  const digits = typed.trim().toLowerCase().replace(/^#/, '')
  if (!digits) return undefined
  if (/^[0-9a-f]{6}$/.test(digits)) return `#${digits}`
  if (/^[0-9a-f]{3}$/.test(digits)) return `#${digits.replace(/./g, '$&$&')}`
  throw new ForumError('invalid', 'Write the accent colour as #rrggbb, such as #2563eb.')
}

/** What the input leaves out stays as it is. */
export function updateSettings(forum: Forum, viewer: Viewer, input: SettingsInput): void {
  actAs(forum, viewer, 'manageCategories', () => {
    const { settings } = forum.structure()
    const { rules = settings.rules, accent = settings.accent ?? '' } = input
    amendRecord(forum, forum.uri, {
      ...namingFields(input, settings),
      rules: cleanText(rules, 'The text of the rules', STRUCTURE_LIMITS.rules) || undefined,
      accent: accentOf(accent),
    })
  })
}

/** Who may join, and how many of their first posts wait for a moderator from now on. */
export function updateJoining(forum: Forum, viewer: Viewer, input: JoiningInput): void {
  actAs(forum, viewer, 'manageMembers', () => {
    const { settings } = forum.structure()
    const { joining = settings.joining, holdFirstPosts = settings.holdFirstPosts.present } = input
    const held = wholeNumber(holdFirstPosts, 'The number of posts', 0, STRUCTURE_LIMITS.heldPosts)
    amendRecord(forum, forum.uri, {
      joining: oneOf(joining, 'The joining policy', JOINING_POLICIES),
      holdFirstPosts: held,
      ...earlierField(changed(settings.holdFirstPosts, held, forum.now()), (former) => ({
        holdFirstPosts: former,
      })),
    })
  })
}
