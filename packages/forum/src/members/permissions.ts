export const PERMISSIONS = [
  'manageCategories',
  'manageRoles',
  'manageMembers',
  'moderatePosts',
  'banUsers',
  'pinTopics',
  'lockTopics',
  'createTopics',
  'createPosts',
] as const

export type Permission = (typeof PERMISSIONS)[number]

/** Stands in a role's record for every permission, present and future. */
export const EVERY_PERMISSION = '*'

/** A permission as a role's record spells it. */
export function permissionId(permission: Permission): string {
  return `space.atbb.permission.${permission}`
}

const IDS = new Map(PERMISSIONS.map((permission) => [permission, permissionId(permission)]))

export function grants(granted: readonly string[], permission: Permission): boolean {
  const id = IDS.get(permission)
  return granted.some((each) => each === id || each === EVERY_PERMISSION)
}

const MEMBER: Permission[] = ['createTopics', 'createPosts']
const MODERATOR: Permission[] = ['moderatePosts', 'banUsers', 'pinTopics', 'lockTopics', ...MEMBER]
const ADMIN: Permission[] = ['manageCategories', 'manageRoles', 'manageMembers', ...MODERATOR]

/** Whether these go beyond writing posts. */
export function areStaffPermissions(granted: readonly string[]): boolean {
  return PERMISSIONS.some((each) => !MEMBER.includes(each) && grants(granted, each))
}

/** Those of them that an ordinary member could have. */
export function withoutStaffPermissions(granted: readonly string[]): string[] {
  return MEMBER.filter((each) => grants(granted, each)).map(permissionId)
}

export interface DefaultRole {
  rkey: 'owner' | 'admin' | 'moderator' | 'member'
  name: string
  description: string
  priority: number
  permissions: string[]
}

export const DEFAULT_ROLES: readonly DefaultRole[] = [
  {
    rkey: 'owner',
    name: 'Owner',
    description: 'Can do everything.',
    priority: 0,
    permissions: [EVERY_PERMISSION],
  },
  {
    rkey: 'admin',
    name: 'Admin',
    description: 'Arranges boards, roles and members.',
    priority: 10,
    permissions: ADMIN.map(permissionId),
  },
  {
    rkey: 'moderator',
    name: 'Moderator',
    description: 'Looks after discussions.',
    priority: 20,
    permissions: MODERATOR.map(permissionId),
  },
  {
    rkey: 'member',
    name: 'Member',
    description: 'Starts topics and replies.',
    priority: 30,
    permissions: MEMBER.map(permissionId),
  },
]
