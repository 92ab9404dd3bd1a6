import { type Params, statement } from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { Role } from '../structure/model.ts'
import { inForce, type Period, standingOf } from '../visibility/standing.ts'
import { type AuthorView, authorView } from './author.ts'
import {
  EVERY_PERMISSION,
  grants,
  type Permission,
  withoutStaffPermissions,
} from './permissions.ts'

/** Whoever is asking. Make one only from a verified credential. */
export interface Viewer extends AuthorView {
  /** Their account's id, or 0 if the index has never met them. */
  id: number
  isMember: boolean
  joinedAt: number | undefined
  role: Role | undefined
  /** Lower outranks higher. */
  priority: number
  ban: Period | undefined
  /** Empty during a ban, for a non-member, and when their role is missing. */
  permissions: readonly string[]
  /** They ask through an app, which never has their powers as staff. */
  viaApp?: boolean
}

const selectViewer = statement((q, $: Params<{ did: string }>) =>
  q
    .selectFrom('account')
    .leftJoin('membership', (join) =>
      join.onRef('membership.accountId', '=', 'account.id').on('membership.current', '=', 1),
    )
    .select(['account.id', 'handle', 'displayName', 'avatarCid', 'active', 'roleUri', 'joinedAt'])
    .where('did', '=', $('did')),
)

export function loadViewer(forum: Forum, did: string): Viewer {
  const row = forum.db.get(selectViewer, { did })
  const role = row?.roleUri ? forum.structure().roleByUri.get(row.roleUri) : undefined
  const ban = row && inForce(standingOf(forum.db, row.id).bans, forum.now())
  return {
    ...authorView({ did, handle: null, displayName: null, avatarCid: null, ...row }),
    id: row?.id ?? 0,
    isMember: Boolean(row?.roleUri),
    joinedAt: row?.joinedAt ?? undefined,
    role,
    priority: role?.priority ?? Number.POSITIVE_INFINITY,
    ban,
    permissions: role && !role.retired && !ban && row?.active ? role.permissions.present : [],
  }
}

/** The forum's own account, which outranks everyone: whoever runs a command acts as it. */
export function forumAsViewer(forum: Forum): Viewer {
  return {
    ...loadViewer(forum, forum.did),
    isMember: true,
    priority: -1,
    ban: undefined,
    permissions: [EVERY_PERMISSION],
  }
}

export function throughApp(viewer: Viewer): Viewer {
  const permissions = withoutStaffPermissions(viewer.permissions)
  return { ...viewer, permissions, priority: Number.POSITIVE_INFINITY, viaApp: true }
}

/** The viewer as they stand now, with no more power than their credential gives. */
export function reloadViewer(forum: Forum, { did, viaApp }: Viewer): Viewer {
  const viewer = loadViewer(forum, did)
  return viaApp ? throughApp(viewer) : viewer
}

export function can(viewer: Viewer | undefined, permission: Permission): boolean {
  return viewer !== undefined && grants(viewer.permissions, permission)
}

export function ensureMember(viewer: Viewer): void {
  if (viewer.ban) {
    const reason = viewer.ban.reason ? `: ${viewer.ban.reason}` : '.'
    throw new ForumError('forbidden', `You are banned from this forum${reason}`)
  }
  if (!viewer.isMember) throw new ForumError('forbidden', 'Join the forum first.')
}

export function ensureCan(viewer: Viewer, permission: Permission): void {
  ensureMember(viewer)
  if (!can(viewer, permission)) {
    throw new ForumError('forbidden', `Your role lacks the permission "${permission}".`)
  }
}
