import { parseRecordUri } from '@atbb/atproto'
import { requestJob } from '../store/jobs.ts'
import { isLive, type LiveRow } from '../store/records.ts'
import { forgetRefusal } from '../store/refusals.ts'
import { type DeleteEvent, type Outcome, PENDING_REV, type PutEvent } from '../types.ts'
import { admit } from './admission.ts'
import { APPLIED, type Batch, IGNORED, STALE } from './batch.ts'
import { bury, project, storeEdit, storeNew, type Write } from './versions.ts'

export function uriOf({ did, collection, rkey }: PutEvent | DeleteEvent): string {
  return `at://${did}/${collection}/${rkey}`
}

/** A create that adds nothing to the content may still tell when the record reached the network. */
function learnArrival(batch: Batch, event: PutEvent, row: LiveRow): void {
  const sinceRev = row.sinceRev ?? ''
  const time = batch.timeOf(event)
  if (event.kind !== 'create' || time === null) return
  const isOwnCreate = event.rev >= sinceRev || (sinceRev === PENDING_REV && event.cid === row.cid)
  if (!isOwnCreate || (row.arrivedAt !== null && row.arrivedAt <= time)) return
  // What a read took for an edit was this create.
  const editedAt = event.cid === row.cid && event.rev > sinceRev ? null : row.editedAt
  batch.records.note(row, { arrivedAt: time, editedAt, sinceRev: event.rev })
  project(batch, row, 'retimed')
}

/** A record that a read found new, and that turns out to be an edit, is no older than the edit. */
function learnEdit(batch: Batch, event: PutEvent, row: LiveRow): void {
  const time = batch.timeOf(event)
  if (event.kind !== 'update' || event.cid !== row.cid || time === null) return
  if (row.arrivedAt !== null || row.editedAt !== null || row.notBefore === null) return
  batch.records.note(row, { editedAt: time, notBefore: Math.max(row.notBefore, time) })
  project(batch, row, 'retimed')
}

/** A delete older than the stored version shows that any earlier create was of another record. */
function learnDeletion(batch: Batch, event: DeleteEvent, row: LiveRow): void {
  if (row.rev === PENDING_REV || event.rev <= (row.sinceRev ?? '')) return
  const wasTimed = row.arrivedAt !== null
  batch.records.note(row, { sinceRev: event.rev, arrivedAt: null })
  if (wasTimed) project(batch, row, 'retimed')
}

/** Operations of one commit share a rev and come in order, so at an equal rev the later wins. */
function isSuperseded({ event, row }: Write): boolean {
  if (!row || event.rev === PENDING_REV) return false
  return event.kind === 'create' && isLive(row) ? event.rev <= row.rev : event.rev < row.rev
}

function applyPut(batch: Batch, write: Write<PutEvent>): Outcome {
  const { event, uri, row } = write
  if (row?.cid === event.cid || isSuperseded(write)) {
    if (!isLive(row)) return STALE
    if (event.rev > row.rev) batch.records.note(row, { rev: event.rev })
    learnArrival(batch, event, row)
    learnEdit(batch, event, row)
    return STALE
  }
  const admission = admit(batch, event, row)
  if (admission.status === 'accepted') {
    forgetRefusal(batch.db, uri)
    if (admission.isEdit && isLive(row)) storeEdit(batch, event, row, admission.json)
    else storeNew(batch, write, admission.json)
    return APPLIED
  }
  if (admission.status === 'refused' && admission.keepPrevious) {
    if (row) batch.records.note(row, { refusedCid: event.cid })
  } else if (row || event.kind === 'update') bury(batch, write)
  if (admission.status === 'ignored') return IGNORED
  return batch.refuse({ uri, did: event.did, cid: event.cid, reason: admission.reason })
}

function applyDelete(batch: Batch, write: Write<DeleteEvent>): Outcome {
  const { event, uri, row } = write
  if (isSuperseded(write)) {
    if (isLive(row)) learnDeletion(batch, event, row)
    return STALE
  }
  forgetRefusal(batch.db, uri)
  if (row?.rev === event.rev && !isLive(row)) return STALE
  bury(batch, write)
  return APPLIED
}

export function applyRecordEvent(batch: Batch, event: PutEvent | DeleteEvent): Outcome {
  if (!batch.collections.has(event.collection)) return IGNORED
  const uri = uriOf(event)
  if (parseRecordUri(uri)?.rkey !== event.rkey) {
    return batch.refuse({ uri, did: event.did, cid: null, reason: 'The address is not valid' })
  }
  const account = batch.accounts.find(event.did)
  if (account?.purgedAt != null && event.rev !== PENDING_REV) {
    if (event.time !== undefined && event.time <= account.purgedAt) return STALE
    if (account.status === 'deleted') {
      // It writes again, so its return was missed.
      if (event.time !== undefined) requestJob(batch.db, account.id, 'repository')
      return IGNORED
    }
  }
  const row = account && batch.records.at(uri)
  return event.kind === 'delete'
    ? applyDelete(batch, { event, uri, row })
    : applyPut(batch, { event, uri, row })
}

export function settleWrite(batch: Batch, uri: string, cid: string | null, rev: string): void {
  const row = batch.records.at(uri)
  if (row?.rev !== PENDING_REV || row.cid !== cid) return
  batch.records.note(row, { rev, sinceRev: row.sinceRev === PENDING_REV ? rev : row.sinceRev })
}
