import { literal, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { type AuthorView, authorView } from '../members/author.ts'

const MAX_SUGGESTIONS = 6

const selectByPrefix = statement((q, $: Params<{ from: string; to: string }>) =>
  q
    .selectFrom('account')
    .select(['did', 'handle', 'displayName', 'avatarCid'])
    .where('handle', '>=', $('from'))
    .where('handle', '<', $('to'))
    .where('active', '=', literal(1))
    .where(
      sql<boolean>`exists (select 1 from membership where accountId = account.id and current = 1)`,
    )
    .orderBy('handle')
    .limit(literal(MAX_SUGGESTIONS)),
)

/** Members whose handle begins with what was typed after an `@`. */
export function suggestMembers(forum: Forum, typed: string): AuthorView[] {
  const from = typed.trim().replace(/^@/, '').toLowerCase()
  // A tilde sorts after every character that a handle can hold.
  return forum.db.all(selectByPrefix, { from, to: `${from}~` }).map(authorView)
}
