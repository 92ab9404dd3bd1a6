import { hash, randomBytes } from 'node:crypto'
import { bound, type Params, statement, type Tables } from '@atbb/db'
import { connectedApps } from '../apps/connections.ts'
import { DAY_MS } from '../core/durations.ts'
import type { Forum } from '../core/forum.ts'
import { loadViewer, type Viewer } from './viewer.ts'

export const SIGN_IN_DAYS = 30
/** Signing in on one more browser ends the oldest sign-in. */
const MAX_SIGN_INS_PER_ACCOUNT = 20

const insertSignIn = statement((q, $: Params<Tables['signIn']>) =>
  q.insertInto('signIn').values(bound($, ['tokenHash', 'did', 'expiresAt'])),
)

const selectSignIn = statement((q, $: Params<{ tokenHash: string; now: number }>) =>
  q
    .selectFrom('signIn')
    .select('did')
    .where('tokenHash', '=', $('tokenHash'))
    .where('expiresAt', '>', $('now')),
)

const selectByAccount = statement((q, $: Params<{ did: string }>) =>
  q
    .selectFrom('signIn')
    .select('tokenHash')
    .where('did', '=', $('did'))
    .orderBy('expiresAt', 'desc'),
)

const deleteSignIn = statement((q, $: Params<{ tokenHash: string }>) =>
  q.deleteFrom('signIn').where('tokenHash', '=', $('tokenHash')).returning('did'),
)

const deleteExpired = statement((q, $: Params<{ now: number }>) =>
  q.deleteFrom('signIn').where('expiresAt', '<=', $('now')),
)

/** Only hashes are stored, so that a copy of the database signs nobody in. */
export function hashOfToken(token: string): string {
  return hash('sha256', token, 'base64url')
}

/** Returns the secret for the site's cookie. */
export function createSignIn(forum: Forum, did: string): string {
  const { db } = forum
  const token = randomBytes(32).toString('base64url')
  const now = forum.now()
  db.transaction(() => {
    forum.indexer.ensureAccount(did)
    db.run(deleteExpired, { now })
    for (const old of db.all(selectByAccount, { did }).slice(MAX_SIGN_INS_PER_ACCOUNT - 1))
      db.get(deleteSignIn, old)
    db.run(insertSignIn, {
      tokenHash: hashOfToken(token),
      did,
      expiresAt: now + SIGN_IN_DAYS * DAY_MS,
    })
  })
  return token
}

export function viewerOfSignIn(forum: Forum, token: string): Viewer | undefined {
  const row = forum.db.get(selectSignIn, { tokenHash: hashOfToken(token), now: forum.now() })
  return row && loadViewer(forum, row.did)
}

/** Says whose sign-in it was, and whether they have others, or an app that still writes for them. */
export function endSignIn(
  forum: Forum,
  token: string,
): { did: string; wasLast: boolean } | undefined {
  const row = forum.db.get(deleteSignIn, { tokenHash: hashOfToken(token) })
  if (!row) return undefined
  const wasLast = !forum.db.get(selectByAccount, row) && connectedApps(forum, row).length === 0
  return { did: row.did, wasLast }
}
