import { randomBytes } from 'node:crypto'
import { bound, type Params, statement } from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { oneLine, requiredLine } from '../core/input.ts'
import { hashOfToken } from '../members/sign-ins.ts'

/** Lets its holder have full-size vectors, and more of them, from the semantic API. */
export interface ApiToken {
  id: number
  name: string
  createdAt: number
}

const MAX_NAME_LENGTH = 100

const insert = statement((q, $: Params<{ name: string; tokenHash: string; createdAt: number }>) =>
  q
    .insertInto('apiToken')
    .orIgnore()
    .values(bound($, ['name', 'tokenHash', 'createdAt'])),
)

const selectAll = statement((q) =>
  q.selectFrom('apiToken').select(['id', 'name', 'createdAt']).orderBy('id'),
)

const selectByHash = statement((q, $: Params<{ tokenHash: string }>) =>
  q
    .selectFrom('apiToken')
    .select(['id', 'name', 'createdAt'])
    .where('tokenHash', '=', $('tokenHash')),
)

const remove = statement((q, $: Params<{ name: string; tokenHash: string }>) =>
  q
    .deleteFrom('apiToken')
    .where(({ eb, or }) => or([eb('name', '=', $('name')), eb('tokenHash', '=', $('tokenHash'))]))
    .returning(['id', 'name', 'createdAt']),
)

/** Returns the secret, of which only a hash is kept. */
export function createApiToken(forum: Forum, typedName: string): string {
  const name = requiredLine(typedName, "A token's name", MAX_NAME_LENGTH)
  const secret = `atbb_${randomBytes(32).toString('base64url')}`
  const row = { name, tokenHash: hashOfToken(secret), createdAt: forum.now() }
  if (forum.db.run(insert, row).changes > 0) return secret
  throw new ForumError(
    'invalid',
    `There is already a token named "${name}". Revoke it, or choose another name.`,
  )
}

export function listApiTokens(forum: Forum): ApiToken[] {
  return forum.db.all(selectAll)
}

export function findApiToken(forum: Forum, secret: string): ApiToken | undefined {
  return forum.db.get(selectByHash, { tokenHash: hashOfToken(secret) })
}

export function revokeApiToken(forum: Forum, nameOrSecret: string): ApiToken {
  const name = oneLine(nameOrSecret)
  const token = forum.db.get(remove, { name, tokenHash: hashOfToken(name) })
  if (token) return token
  throw new ForumError('notFound', 'There is no such token. `atbb token list` names them.')
}
