/** A record as plain JSON: blobs and links in their `$link` form. */
export type RecordValue = Record<string, unknown>

/** The `rev` of a write that has not reached its repository yet. It sorts after every real one. */
export const PENDING_REV = '~'

interface RecordEventBase {
  did: string
  collection: string
  rkey: string
  rev: string
  /** When the write reached the network, in Unix milliseconds. Unknown in a repository read. */
  time?: number
}

export interface PutEvent extends RecordEventBase {
  /** `snapshot` is a record read from its repository, which cannot tell a create from an update. */
  kind: 'create' | 'update' | 'snapshot'
  cid: string
  record: RecordValue
}

export interface DeleteEvent extends RecordEventBase {
  kind: 'delete'
}

export interface AccountEvent {
  kind: 'account'
  did: string
  active: boolean
  status?: string
  time: number
  /** It is the answer of the PDS that the account's DID document names now. */
  confirmed?: boolean
}

/** A hint to resolve the account's handle and PDS again. */
export interface IdentityEvent {
  kind: 'identity'
  did: string
}

/** A hint that events were missed, and that the repository must be read again. */
export interface SyncEvent {
  kind: 'sync'
  did: string
}

export type IndexEvent = PutEvent | DeleteEvent | AccountEvent | IdentityEvent | SyncEvent

export type Outcome =
  | { status: 'applied' }
  /** The index already holds this version, or a newer one. */
  | { status: 'stale' }
  | { status: 'ignored' }
  | { status: 'refused'; reason: string }

export interface StoredRecord {
  id: number
  uri: string
  accountId: number
  did: string
  collection: string
  rkey: string
  cid: string
  value: RecordValue
  /** When this index first saw it. An edit keeps this; a re-creation does not. */
  firstSeenAt: number
  /** The earliest time at which it is known to have been on the network. */
  arrivedAt: number | null
  /** For a record found by reading its repository: the last read that did not find it. */
  notBefore: number | null
  /** When its last edit reached the network, or was found. */
  editedAt: number | null
}

export type Verdict =
  | { status: 'accepted' }
  /** Not meant for this index. An earlier version is removed, and no reason is kept. */
  | { status: 'ignored' }
  /** The reason is kept for the admin. An earlier version is removed, unless `keepPrevious`. */
  | { status: 'refused'; reason: string; keepPrevious?: boolean }

export type PutCause =
  | 'created'
  | 'edited'
  /** The same version, with better knowledge of when it reached the network. */
  | 'retimed'

/** Keeps an application's own tables in step with one collection, inside `apply`'s transaction. */
export interface Projector {
  collection: string
  /** Judges a version before it is stored. `previous` is given only when the event edits it. */
  check?(event: PutEvent, previous: StoredRecord | undefined): Verdict
  /** Returns whether the record shows. A re-creation is a `remove` and then a `put`. */
  put(record: StoredRecord, cause: PutCause): boolean
  remove(record: StoredRecord): void
}

export interface IndexHooks {
  /** An account became active or inactive. Projectors decide anew whether its records show. */
  accountChanged?(accountId: number, active: boolean): void
  /** Runs once at the end of each batch, still in its transaction. It may call `apply`. */
  beforeCommit?(): void
  /** A batch was rolled back: forget whatever was noted for `beforeCommit`. */
  rolledBack?(): void
}

/** One entry of the log that follows what readers can see. */
export interface Change {
  seq: number
  recordId: number
  uri: string
  did: string
  collection: string
  /** `created` and `deleted` also stand for a record that starts or stops showing. */
  kind: 'created' | 'updated' | 'deleted'
}
