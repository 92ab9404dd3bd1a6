import type { Account } from '../store/accounts.ts'
import { writeIdentity, writeProfile } from '../store/identities.ts'
import { requestJob } from '../store/jobs.ts'
import { recordsOf } from '../store/records.ts'
import { forgetRefusalsOf } from '../store/refusals.ts'
import type { AccountEvent, IdentityEvent, Outcome, SyncEvent } from '../types.ts'
import { APPLIED, type Batch, IGNORED, STALE } from './batch.ts'
import { discard } from './versions.ts'

/** Leaves no tombstones: an account that returns brings its records back at the same revs. */
function purge(batch: Batch, account: Account, time: number): void {
  for (const { id } of recordsOf(batch.db, account.id)) {
    const row = batch.records.get(id)
    if (row) discard(batch, row)
  }
  batch.accounts.update(account, { purgedAt: time, readAt: null })
  forgetRefusalsOf(batch.db, account.did)
  writeIdentity(batch.db, { did: account.did, handle: null, pdsUrl: null })
  writeProfile(batch.db, account.did, { displayName: null, avatarCid: null })
}

function showRecords(batch: Batch, account: Account, active: boolean): void {
  for (const { id, collection } of recordsOf(batch.db, account.id)) {
    if (!batch.collections.projector(collection)) batch.records.setVisible(id, active)
  }
  batch.hooks.accountChanged?.(account.id, active)
}

function changeStatus(batch: Batch, account: Account, event: AccountEvent): Outcome {
  const time = Math.floor(event.time)
  const status = event.active ? null : (event.status ?? null)
  if (time < (account.statusAt ?? 0)) {
    // The account has returned since. Only its repository can tell which records came with it.
    if (status === 'deleted' && time > (account.purgedAt ?? 0)) {
      batch.accounts.update(account, { purgedAt: time })
      requestJob(batch.db, account.id, 'repository')
    }
    return STALE
  }
  const wasActive = account.active === 1
  const wasStatus = account.status
  batch.accounts.update(account, { active: Number(event.active), status, statusAt: time })
  if (status === 'deleted') purge(batch, account, time)
  // The PDS that an account has left says the same of it, so the one that it names now is asked.
  const mayHaveMoved = status !== wasStatus && (status === 'deactivated' || status === 'deleted')
  if (mayHaveMoved && account.tracked && !event.confirmed) {
    requestJob(batch.db, account.id, 'repository')
  }
  if (wasActive === event.active) return wasStatus === status ? STALE : APPLIED
  showRecords(batch, account, event.active)
  const lostRecords = account.purgedAt !== null && account.storedRecords === 0
  if (event.active && (account.tracked || lostRecords)) {
    requestJob(batch.db, account.id, 'repository')
    requestJob(batch.db, account.id, 'identity')
  }
  return APPLIED
}

export function applyAccountEvent(
  batch: Batch,
  event: AccountEvent | IdentityEvent | SyncEvent,
): Outcome {
  const account = batch.accounts.find(event.did)
  if (!account) return IGNORED
  if (event.kind === 'account') return changeStatus(batch, account, event)
  requestJob(batch.db, account.id, event.kind === 'sync' ? 'repository' : 'identity')
  return APPLIED
}
