import { isLive, type LiveRow, type RecordRow, toStored } from '../store/records.ts'
import type { DeleteEvent, PutCause, PutEvent } from '../types.ts'
import { exceededCap, sizeOf } from './admission.ts'
import type { Batch } from './batch.ts'

/** An event, with the address that it names and what the index holds there. */
export interface Write<Event extends PutEvent | DeleteEvent = PutEvent | DeleteEvent> {
  event: Event
  uri: string
  row: RecordRow | undefined
}

export function project(batch: Batch, row: LiveRow, cause: PutCause): void {
  const projector = batch.collections.projector(row.collection)
  if (projector) batch.records.setVisible(row.id, projector.put(toStored(row), cause))
}

/** Removes a row from the projector's tables, and then from the index. */
export function discard(batch: Batch, row: RecordRow): void {
  if (isLive(row)) batch.collections.projector(row.collection)?.remove(toStored(row))
  batch.records.remove(row.id)
  batch.accounts.charge(batch.accounts.ensure(row.did), -1, -sizeOf(row.json))
}

function emptyRow(batch: Batch, { event, uri, row }: Write): RecordRow {
  return {
    accountId: batch.accounts.ensure(event.did).id,
    id: row?.id ?? batch.uris.pin(uri),
    uri,
    did: event.did,
    collection: event.collection,
    rkey: event.rkey,
    rev: event.rev,
    cid: null,
    seq: 0,
    visible: 0,
    firstSeenAt: batch.now,
    arrivedAt: null,
    notBefore: null,
    editedAt: null,
    indexedAt: batch.now,
    sinceRev: event.rev,
    refusedCid: null,
    json: null,
  }
}

/** Leaves a tombstone, so that no older version comes back. */
export function bury(batch: Batch, write: Write): void {
  const { event, row } = write
  if (row) discard(batch, row)
  else if (exceededCap(batch, batch.accounts.find(event.did), 1, 0)) return
  batch.records.add(emptyRow(batch, write))
  batch.accounts.charge(batch.accounts.ensure(event.did), 1, 0)
}

export function storeNew(batch: Batch, write: Write<PutEvent>, json: string): void {
  const { event, row } = write
  if (row) discard(batch, row)
  const account = batch.accounts.ensure(event.did)
  const stored = Object.assign(emptyRow(batch, write), {
    cid: event.cid,
    json,
    value: event.record,
  })
  stored.seq = batch.records.nextSeq()
  const projector = batch.collections.projector(event.collection)
  stored.visible = projector ? 0 : account.active
  if (event.kind === 'create') stored.arrivedAt = batch.timeOf(event)
  // Just after the version that it replaces, whose own create must not lend it a time.
  else stored.sinceRev = isLive(row) ? `${row.rev}+` : (row?.sinceRev ?? null)
  if (event.kind === 'snapshot') stored.notBefore = account.readAt
  if (event.kind === 'update') {
    stored.editedAt = batch.timeOf(event) ?? batch.now
    // The repository is known in full, so whatever this edits was not fit for the index.
    if (account.readAt !== null) stored.notBefore = stored.editedAt
  }
  batch.accounts.charge(account, 1, sizeOf(json))
  if (projector) batch.records.addJudged(stored, () => projector.put(toStored(stored), 'created'))
  else batch.records.add(stored)
}

export function storeEdit(batch: Batch, event: PutEvent, row: LiveRow, json: string): void {
  const stored: LiveRow = {
    ...row,
    visible: Number(batch.records.remove(row.id)),
    rev: event.rev,
    cid: event.cid,
    seq: batch.records.nextSeq(),
    editedAt: batch.timeOf(event) ?? batch.now,
    indexedAt: batch.now,
    json,
    value: event.record,
  }
  batch.records.add(stored)
  batch.accounts.charge(batch.accounts.ensure(row.did), 0, sizeOf(json) - sizeOf(row.json))
  project(batch, stored, 'edited')
}
