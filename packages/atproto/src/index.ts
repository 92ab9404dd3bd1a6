export { type Bearer, BearerVerifier, type BearerVerifierOptions } from './auth/bearer-verifier.ts'
export {
  type AgentStatus,
  ForumAgent,
  type ForumAgentOptions,
  passwordWriter,
} from './auth/forum-agent.ts'
export { MemberOAuth, SignInError } from './auth/member-oauth.ts'
export { type MemberOAuthOptions, OAUTH_PATHS } from './auth/oauth-client.ts'
export { MemorySecretStore, type SecretStore } from './auth/secret-store.ts'
export {
  AtprotoError,
  backoffMs,
  type ClassifiedError,
  classifyError,
  type ErrorKind,
  isOutage,
  messageOf,
} from './errors.ts'
export type { Identity } from './identity/directory.ts'
export { isObject, type JsonObject } from './json.ts'
export type { GuardedFetch } from './network/guarded-fetch.ts'
export {
  createNetwork,
  type Network,
  type NetworkOptions,
  resolveIdentity,
} from './network/network.ts'
export {
  type FetchedRecord,
  fetchBlob,
  fetchLatestRev,
  fetchRecord,
  fetchRepoStatus,
  type RepoStatus,
} from './repo/public-reads.ts'
export type { ListedRecord, StoredRecord } from './repo/queries.ts'
export { type Repository, type RepositoryRecord, readRepository } from './repo/read-repository.ts'
export type { BatchResult, RepoWrite, RepoWriter, WriteResult } from './repo/repo-writer.ts'
export { bearerWriter } from './repo/xrpc-writer.ts'
export { cidForRecord } from './syntax/cid.ts'
export { parseDatetime } from './syntax/datetime.ts'
export {
  isDid,
  isHandle,
  parseIdentifier,
  parseRecordUri,
  type RecordPath,
  recordUri,
} from './syntax/identifiers.ts'
export { isTid, nextTid, tidFrom, tidTime } from './syntax/tid.ts'
