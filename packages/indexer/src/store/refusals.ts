import { type Database, type Params, query, statement } from '@atbb/db'
import type { Limits } from '../limits.ts'

export interface Refusal {
  id: number
  uri: string
  did: string
  cid: string | null
  reason: string
  refusedAt: number
}

export interface RefusalPage {
  refusals: Refusal[]
  cursor: number | null
}

/** A reason may quote the record, and an address that is not valid may be of any length. */
const MAX_REASON_LENGTH = 500
const MAX_ADDRESS_LENGTH = 3000

const replace = statement((q, $: Params<Omit<Refusal, 'id'>>) =>
  q.replaceInto('refusal').values({
    uri: $('uri'),
    did: $('did'),
    cid: $('cid'),
    reason: $('reason'),
    refusedAt: $('refusedAt'),
  }),
)

const newestIds = query.selectFrom('refusal').select('id').orderBy('id', 'desc').limit(1)

const trimAccount = statement((q, $: Params<{ did: string; keep: number }>) =>
  q
    .deleteFrom('refusal')
    .where('did', '=', $('did'))
    .where('id', '<=', newestIds.where('did', '=', $('did')).offset($('keep'))),
)

const trim = statement((q, $: Params<{ keep: number }>) =>
  q.deleteFrom('refusal').where('id', '<=', newestIds.offset($('keep'))),
)

const remove = statement((q, $: Params<{ uri: string }>) =>
  q.deleteFrom('refusal').where('uri', '=', $('uri')),
)

const selectOne = statement((q, $: Params<{ uri: string }>) =>
  q.selectFrom('refusal').selectAll().where('uri', '=', $('uri')),
)

const selectPage = statement((q, $: Params<{ before: number; limit: number }>) =>
  q
    .selectFrom('refusal')
    .selectAll()
    .where('id', '<', $('before'))
    .orderBy('id', 'desc')
    .limit($('limit')),
)

export function keepRefusal(db: Database, refusal: Omit<Refusal, 'id'>, limits: Limits): void {
  const did = refusal.did.slice(0, MAX_ADDRESS_LENGTH)
  db.run(replace, {
    uri: refusal.uri.slice(0, MAX_ADDRESS_LENGTH),
    did,
    cid: refusal.cid?.slice(0, MAX_ADDRESS_LENGTH) ?? null,
    reason: refusal.reason.slice(0, MAX_REASON_LENGTH),
    refusedAt: refusal.refusedAt,
  })
  db.run(trimAccount, { did, keep: limits.refusalsPerAccount })
  db.run(trim, { keep: limits.refusals })
}

export function forgetRefusal(db: Database, uri: string): void {
  db.run(remove, { uri })
}

export function forgetRefusalsOf(db: Database, did: string): void {
  db.run(trimAccount, { did, keep: 0 })
}

export function readRefusal(db: Database, uri: string): Refusal | undefined {
  return db.get(selectOne, { uri })
}

export function listRefusals(db: Database, limit: number, before: number): RefusalPage {
  const rows = db.all(selectPage, { before, limit: limit + 1 })
  const refusals = rows.slice(0, limit)
  return { refusals, cursor: rows.length > limit ? (refusals.at(-1)?.id ?? null) : null }
}
