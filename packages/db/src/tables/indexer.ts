import type { Generated } from 'kysely'

/** Every AT-URI, DID and URL is stored once, and named everywhere else by its id. */
export interface UriTable {
  id: Generated<number>
  value: string
  /** A projector holds the id, so it stays when nothing links to it. */
  pinned: Generated<number>
}

export interface AccountTable {
  /** The id of its DID in `uri`. */
  id: number
  did: string
  /** Verified both ways; null when unknown or invalid. */
  handle: string | null
  pdsUrl: string | null
  active: Generated<number>
  status: string | null
  displayName: string | null
  avatarCid: string | null
  /** Whether its repository is read and kept reconciled. */
  tracked: Generated<number>
}

/** Times are Unix milliseconds. A deleted record leaves a row without `cid` and `json`. */
export interface RecordTable {
  /** The id of its AT-URI in `uri`. */
  id: number
  accountId: number
  collection: string
  rkey: string
  rev: string
  cid: string | null
  /** The order in which present versions reached the index. */
  seq: number
  /** The one visibility flag that every reader obeys. */
  visible: number
  firstSeenAt: number
  arrivedAt: number | null
  notBefore: number | null
  editedAt: number | null
  indexedAt: number
  json: string | null
}

export interface IndexerTables {
  keyValue: { key: string; value: string; expiresAt: number | null }
  uri: UriTable
  account: AccountTable
  record: RecordTable
}
