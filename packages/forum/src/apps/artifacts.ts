import { type AppArtifactTable, bound, type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'
import { hashOfToken } from '../members/sign-ins.ts'

/** The kinds that the forum reads itself. The names are the authorization server's. */
export const KINDS = {
  request: 'Interaction',
  grant: 'Grant',
  accessToken: 'AccessToken',
  proof: 'ReplayDetection',
} as const

export interface Artifact
  extends Pick<AppArtifactTable, 'clientId' | 'did' | 'grantId' | 'usedAt'> {
  payload: Record<string, unknown>
}

export interface NewArtifact {
  kind: string
  id: string
  clientId?: string | undefined
  did?: string | undefined
  grantId?: string | undefined
  payload: object
  seconds: number
}

/** Anyone can begin a sign-in. Past this many unfinished ones, the oldest is dropped. */
const MAX_REQUESTS = 10_000
/** A grant's older tokens of a kind are forgotten, and so refused. */
const MAX_TOKENS_PER_GRANT = 100

type Key = Pick<AppArtifactTable, 'kind' | 'idHash'>

const insert = statement((q, $: Params<Omit<AppArtifactTable, 'usedAt'>>) =>
  q
    .insertInto('appArtifact')
    .values(bound($, ['kind', 'idHash', 'clientId', 'did', 'grantId', 'payload', 'expiresAt']))
    .onConflict((conflict) => conflict.doUpdateSet(bound($, ['payload', 'expiresAt']))),
)

const select = statement((q, $: Params<Key & { now: number }>) =>
  q
    .selectFrom('appArtifact')
    .select(['clientId', 'did', 'grantId', 'usedAt', 'payload'])
    .where('kind', '=', $('kind'))
    .where('idHash', '=', $('idHash'))
    .where('expiresAt', '>', $('now')),
)

const markUsed = statement(
  (_, $: Params<Key & { now: number; did: string | null }>) => sql`
    update appArtifact set usedAt = ${$('now')}, did = coalesce(did, ${$('did')})
    where kind = ${$('kind')} and idHash = ${$('idHash')} and usedAt is null`,
)

const remove = statement((q, $: Params<Key>) =>
  q.deleteFrom('appArtifact').where('kind', '=', $('kind')).where('idHash', '=', $('idHash')),
)

const removeExpired = statement((q, $: Params<{ kind: string; now: number }>) =>
  q.deleteFrom('appArtifact').where('kind', '=', $('kind')).where('expiresAt', '<=', $('now')),
)

const removeOldRequests = statement(
  (_, $: Params<{ kind: string }>) => sql`
    delete from appArtifact where rowid in (select rowid from appArtifact where kind = ${$('kind')}
      order by expiresAt desc limit -1 offset ${sql.lit(MAX_REQUESTS)})`,
)

const removeOldTokens = statement(
  (_, $: Params<{ kind: string; grantId: string }>) => sql`
    delete from appArtifact where rowid in (select rowid from appArtifact
      where grantId = ${$('grantId')} and kind = ${$('kind')}
      order by rowid desc limit -1 offset ${sql.lit(MAX_TOKENS_PER_GRANT)})`,
)

const removeOfGrant = statement((q, $: Params<{ grantId: string }>) =>
  q.deleteFrom('appArtifact').where('grantId', '=', $('grantId')),
)

function keyOf(kind: string, id: string): Key {
  return { kind, idHash: hashOfToken(id) }
}

export function putArtifact(forum: Forum, artifact: NewArtifact): void {
  const { kind, id, clientId = null, did = null, grantId = null, payload, seconds } = artifact
  const { db } = forum
  const now = forum.now()
  db.transaction(() => {
    db.run(removeExpired, { kind, now })
    const content = {
      payload: JSON.stringify(payload),
      expiresAt: now + Math.round(seconds * 1000),
    }
    db.run(insert, { ...keyOf(kind, id), clientId, did, grantId, ...content })
    if (grantId) db.run(removeOldTokens, { kind, grantId })
    else if (kind !== KINDS.proof) db.run(removeOldRequests, { kind })
  })
}

export function findArtifact(forum: Forum, kind: string, id: string): Artifact | undefined {
  const row = forum.db.get(select, { ...keyOf(kind, id), now: forum.now() })
  return row && { ...row, payload: JSON.parse(row.payload) }
}

/** True for exactly one caller, however many processes ask at once. */
export function useArtifact(
  forum: Forum,
  kind: string,
  id: string,
  did: string | null = null,
): boolean {
  return forum.db.run(markUsed, { ...keyOf(kind, id), did, now: forum.now() }).changes > 0
}

/** Remembers a proof for a time. False if it has been seen before. */
export function isFreshProof(forum: Forum, id: string, seconds: number): boolean {
  return forum.db.transaction(() => {
    if (findArtifact(forum, KINDS.proof, id)) return false
    putArtifact(forum, { kind: KINDS.proof, id, payload: {}, seconds })
    return true
  })
}

export function deleteArtifact(forum: Forum, kind: string, id: string): void {
  forum.db.run(remove, keyOf(kind, id))
}

/** Ends one consent, with every code and token that came of it. */
export function revokeGrant(forum: Forum, grantId: string): void {
  forum.db.run(removeOfGrant, { grantId })
}
