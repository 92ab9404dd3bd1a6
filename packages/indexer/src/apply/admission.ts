import type { Account } from '../store/accounts.ts'
import { isLive, type RecordRow, toStored } from '../store/records.ts'
import type { PutEvent, Verdict } from '../types.ts'
import type { Batch } from './batch.ts'

export type Admission =
  { status: 'accepted'; json: string; isEdit: boolean } | Exclude<Verdict, { status: 'accepted' }>

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((child) => nestsDeeper(child, levels - 1))
}

export function sizeOf(json: string | null | undefined): number {
  return json ? Buffer.byteLength(json) : 0
}

/** Says why an account may not store this much more, or undefined if it may. */
export function exceededCap(
  { limits }: Batch,
  account: Account | undefined,
  records: number,
  bytes: number,
): string | undefined {
  const cap = account?.tracked ? limits.tracked : limits.untracked
  if (records > 0 && (account?.storedRecords ?? 0) + records > cap.records) {
    return `The account has reached its limit of ${cap.records} records`
  }
  if (bytes > 0 && (account?.storedBytes ?? 0) + bytes > cap.bytes) {
    return `The account has reached its limit of ${cap.bytes} bytes`
  }
  return undefined
}

function judge(batch: Batch, event: PutEvent, row: RecordRow | undefined, json: string): Admission {
  const previous = isLive(row) && event.kind !== 'create' ? toStored(row) : undefined
  const verdict = batch.collections.judge(event, previous)
  if (verdict.status === 'accepted') return { ...verdict, json, isEdit: previous !== undefined }
  // A read cannot tell a forbidden edit from a delete and a create. Only the stream can.
  const mayBeRecreated =
    previous && event.kind === 'snapshot' && verdict.status === 'refused' && verdict.keepPrevious
  if (mayBeRecreated && row?.refusedCid !== event.cid) return judge(batch, event, undefined, json)
  return verdict
}

/** Decides whether a version is stored, and whether it edits the one before it. */
export function admit(batch: Batch, event: PutEvent, row: RecordRow | undefined): Admission {
  const { recordBytes, recordDepth } = batch.limits
  if (nestsDeeper(event.record, recordDepth)) {
    return { status: 'refused', reason: `The record nests deeper than ${recordDepth} levels` }
  }
  const json = JSON.stringify(event.record)
  const bytes = sizeOf(json)
  if (bytes > recordBytes) {
    return { status: 'refused', reason: `The record is larger than ${recordBytes} bytes` }
  }
  const admission = judge(batch, event, row, json)
  if (admission.status !== 'accepted') return admission
  const account = batch.accounts.find(event.did)
  const reason = exceededCap(batch, account, row ? 0 : 1, bytes - sizeOf(row?.json))
  return reason === undefined ? admission : { status: 'refused', reason }
}
