import type { IndexerTables } from './indexer.ts'

export type * from './indexer.ts'

export interface Tables extends IndexerTables {}
