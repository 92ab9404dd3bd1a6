export {
  type Artifact,
  deleteArtifact,
  findArtifact,
  isFreshProof,
  KINDS,
  putArtifact,
  revokeGrant,
  useArtifact,
} from './artifacts.ts'
export { type ConnectedApp, connectedApps, revokeApp } from './connections.ts'
export {
  APP_REQUEST_COOKIE,
  type AppRequest,
  answerAppRequest,
  CONSENT_PATH,
  findAppRequest,
} from './consent.ts'
export { APP_LIMITS, type App, findApp, listApps, registerApp, removeApp } from './registry.ts'
export { type AppToken, findAppToken } from './tokens.ts'
