export interface AccountCap {
  /** Rows, the tombstones of deleted records included. */
  records: number
  /** Bytes of JSON. */
  bytes: number
}

export interface Limits {
  /** The size of one record's JSON. */
  recordBytes: number
  /** How deeply a record's objects and arrays may nest. */
  recordDepth: number
  tracked: AccountCap
  untracked: AccountCap
  /** How many refusals are kept, in all and for one account. */
  refusals: number
  refusalsPerAccount: number
  /** How many entries the change log keeps. */
  changes: number
}

const MIB = 1024 * 1024

export const DEFAULT_LIMITS: Limits = {
  recordBytes: MIB,
  recordDepth: 32,
  tracked: { records: 5_000_000, bytes: 8192 * MIB },
  untracked: { records: 2000, bytes: 4 * MIB },
  refusals: 1000,
  refusalsPerAccount: 100,
  changes: 10_000,
}
