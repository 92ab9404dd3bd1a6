import { bound, type MembershipTable, type Params, statement } from '@atbb/db'
import type { Projector } from '@atbb/indexer'
import { space } from '@atbb/lexicon'
import { sql } from 'kysely'
import type { ProjectionContext } from '../core/projection.ts'
import {
  ACCEPTED,
  COLLECTIONS,
  IGNORED,
  instantOf,
  RecordReader,
  refused,
} from '../core/records.ts'
import { type Timeline, timelineOf, withKnownHistory } from '../core/timeline.ts'
import type { Settler } from '../visibility/settler.ts'

const membershipRecords = new RecordReader(space.atbb.membership.main)

const insertMembership = statement((q, $: Params<Omit<MembershipTable, 'current'>>) =>
  q.insertInto('membership').values({
    ...bound($, ['id', 'accountId', 'rkey', 'roleUri', 'timeline', 'invitedBy', 'joinedAt']),
    current: 0,
  }),
)

const deleteMembership = statement((q, $: Params<{ id: number }>) =>
  q
    .deleteFrom('membership')
    .where('id', '=', $('id'))
    .returning([
      'accountId',
      'timeline',
      sql<string>`(select did from account where id = accountId)`.as('did'),
    ]),
)

const chooseCurrent = statement((q, $: Params<{ accountId: number }>) =>
  q
    .updateTable('membership')
    .set({
      current: sql`rkey = (select max(rkey) from membership where accountId = ${$('accountId')})`,
    })
    .where('accountId', '=', $('accountId')),
)

function roleUriOf({ role }: { role: string | { uri: string } }): string {
  return typeof role === 'string' ? role : role.uri
}

/** Projects the roster. Admitting an account has its repository read and kept reconciled. */
export function membershipProjector(context: ProjectionContext, settler: Settler): Projector {
  const { db } = context

  function rosterChanged({ accountId, did }: { accountId: number; did: string }): void {
    const isMember = db.run(chooseCurrent, { accountId }).changes > 0
    if (isMember) context.indexer.track(did)
    else if (did !== context.did) context.indexer.untrack(did)
    settler.accountChanged(accountId)
  }

  return {
    collection: COLLECTIONS.membership,

    check(event) {
      if (event.did !== context.did) return IGNORED
      const { value, reason } = membershipRecords.validate(event.record)
      if (reason !== undefined) return refused(reason)
      return value.forum.uri === context.uri ? ACCEPTED : IGNORED
    },

    put(record) {
      const { id, rkey } = record
      const value = membershipRecords.read(record.value)
      const accountId = context.indexer.ensureAccount(value.did)
      const before = db.get(deleteMembership, { id })
      const known: Timeline<string> | undefined =
        before?.accountId === accountId ? JSON.parse(before.timeline) : undefined
      const timeline = withKnownHistory(timelineOf(value, roleUriOf), known, record)
      db.run(insertMembership, {
        id,
        accountId,
        rkey,
        roleUri: value.role.uri,
        timeline: JSON.stringify(timeline),
        invitedBy: value.invitedBy ?? null,
        joinedAt: instantOf(value.joinedAt),
      })
      if (before && !known) rosterChanged(before)
      rosterChanged({ accountId, did: value.did })
      return true
    },

    remove({ id }) {
      const before = db.get(deleteMembership, { id })
      if (before) rosterChanged(before)
    },
  }
}
