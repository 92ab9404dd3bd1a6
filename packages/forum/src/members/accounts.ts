import { isDid, parseIdentifier } from '@atbb/atproto'
import { itemsOf, type Params, statement } from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { type AuthorView, authorView } from './author.ts'

const selectByHandle = statement((q, $: Params<{ handle: string }>) =>
  q.selectFrom('account').select('did').where('handle', '=', $('handle')),
)

const selectActive = statement((q, $: Params<{ dids: string }>) =>
  q
    .selectFrom('account')
    .select(['did', 'handle', 'displayName', 'avatarCid'])
    .where('did', 'in', itemsOf<string>($('dids')))
    .where('active', '=', 1),
)

/** The DID in what was pasted, or that of a handle that the forum knows. */
export function didNamedBy(forum: Forum, pasted: string): string {
  const identifier = parseIdentifier(pasted)
  if (!identifier) throw new ForumError('invalid', 'That is not a handle or a DID.')
  const did = isDid(identifier)
    ? identifier
    : forum.db.get(selectByHandle, { handle: identifier })?.did
  if (!did) throw new ForumError('notFound', `Nobody here has the handle ${identifier}.`)
  return did
}

/** Looks accounts up in one statement. An inactive account is nobody. */
export function activeAccounts(
  forum: Forum,
  dids: readonly (string | null)[],
): (did: string | null) => AuthorView | undefined {
  const rows = forum.db.all(selectActive, { dids: JSON.stringify(dids) })
  const views = new Map(rows.map((row) => [row.did, authorView(row)]))
  return (did) => views.get(did ?? '')
}
