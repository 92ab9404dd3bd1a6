import type { Database } from '@atbb/db'
import type { Indexer } from '@atbb/indexer'
import type { Structure } from '../structure/model.ts'

/** What projectors and the visibility rule may use. None of it waits for the network. */
export interface ProjectionContext {
  readonly db: Database
  readonly indexer: Indexer
  /** The forum account's DID. */
  readonly did: string
  /** The AT-URI of the forum's record. */
  readonly uri: string
  now(): number
  structure(): Structure
}
