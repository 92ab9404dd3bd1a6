export { Indexer, type IndexerOptions, type PageOptions } from './indexer.ts'
export { type AccountCap, DEFAULT_LIMITS, type Limits } from './limits.ts'
export type { LinkQuery } from './links/group-reader.ts'
export type { Notification, NotificationQuery } from './links/inbox.ts'
export type { BacklinksQuery, LinkCount, Links, RecordsPage } from './links/links.ts'
export type {
  LinkingRecord,
  ManyToManyCounts,
  ManyToManyPage,
  ManyToManyQuery,
} from './links/many-to-many.ts'
export { normalizeLink } from './links/normalize.ts'
export { LinkQueryError } from './links/paging.ts'
export { type Log, SILENT_LOG, type Timing } from './service/context.ts'
export { IndexService, type IndexServiceOptions } from './service/index-service.ts'
export type { Reconciled, RepositoryRead } from './service/reconcile.ts'
export type { ReconcileProgress, ReconcileSummary } from './service/reconcile-all.ts'
export { type IndexStatus, readStatus } from './service/status.ts'
export type { ChangeListener, ChangeLog } from './store/change-log.ts'
export type { Identity } from './store/identities.ts'
export type { Refusal, RefusalPage } from './store/refusals.ts'
export { probeStreams, type StreamProbe } from './stream/probe.ts'
export * from './types.ts'
