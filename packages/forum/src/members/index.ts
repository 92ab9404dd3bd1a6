export { type Actor, atOwnPds, signedInActor } from './actor.ts'
export { type AuthorView, authorView, INVALID_HANDLE } from './author.ts'
export { type JoinResult, join } from './joining.ts'
export { membershipKey } from './membership-key.ts'
export { memberCollections, memberOAuth, SIGN_IN_COOKIE } from './oauth.ts'
export {
  DEFAULT_ROLES,
  EVERY_PERMISSION,
  PERMISSIONS,
  type Permission,
  permissionId,
} from './permissions.ts'
export { findProfile, type Profile } from './profiles.ts'
export { forumRef, putMembership } from './roster.ts'
export { createSignIn, endSignIn, SIGN_IN_DAYS, viewerOfSignIn } from './sign-ins.ts'
export { can, ensureCan, ensureMember, forumAsViewer, loadViewer, type Viewer } from './viewer.ts'
