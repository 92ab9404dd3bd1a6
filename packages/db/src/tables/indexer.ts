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
  /** The time of the newest account event, so that an older one changes nothing. */
  statusAt: number | null
  /** When it was last deleted. Record events from before then are replays. */
  purgedAt: number | null
  /** When the last complete read of its repository began. */
  readAt: number | null
  /** Its rows in `record`, tombstones included, and the size of their JSON. */
  storedRecords: Generated<number>
  storedBytes: Generated<number>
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
  /** The newest known create or delete. A create from before it was of another record. */
  sinceRev: string | null
  /** The last version that was refused as an edit of this one. */
  refusedCid: string | null
  json: string | null
}

export interface RefusalTable {
  id: Generated<number>
  uri: string
  did: string
  cid: string | null
  reason: string
  refusedAt: number
}

export interface IndexJobTable {
  accountId: number
  kind: 'repository' | 'identity'
  /** How often it was asked for since it last succeeded; 0 when it only waits for its turn. */
  requests: number
  dueAt: number
  failures: Generated<number>
  error: string | null
}

export interface LinkPathTable {
  id: Generated<number>
  collection: string
  path: string
  /** Its rows in `link`. The path goes with the last of them. */
  links: Generated<number>
}

/** A link of a visible record. A record's rows are found again by walking its JSON. */
export interface LinkTable {
  targetId: number
  pathId: number
  /** The `seq` of the record. */
  seq: number
  recordId: number
  accountId: number
  /** How many times the record names the target at this path. */
  repeats: number
}

/** Running totals, kept only for a target with too many links to count on demand. */
export interface LinkTallyTable {
  targetId: number
  pathId: number
  links: number
  accounts: number
}

/** One account's share of a tally. */
export interface LinkerTable {
  targetId: number
  pathId: number
  accountId: number
  links: number
  firstSeq: number
}

/** A visible record that links to the inbox's DID, or to one of its records. */
export interface InboxEntryTable {
  inboxId: number
  collection: string
  rkey: string
  uri: string
  recordId: number
}

export interface IndexerTables {
  keyValue: { key: string; value: string; expiresAt: number | null }
  uri: UriTable
  account: AccountTable
  record: RecordTable
  recordSeq: { latest: number }
  recordChange: {
    seq: Generated<number>
    recordId: number
    kind: 'created' | 'updated' | 'deleted'
  }
  refusal: RefusalTable
  indexJob: IndexJobTable
  linkPath: LinkPathTable
  link: LinkTable
  linkTally: LinkTallyTable
  linker: LinkerTable
  inbox: { id: Generated<number>; did: string }
  inboxEntry: InboxEntryTable
}
