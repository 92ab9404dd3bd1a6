import { isDid, parseIdentifier } from '@atbb/atproto'
import { PERMISSIONS, permissionId, setMemberRole } from '@atbb/forum/members'
import {
  createRole,
  deleteRole,
  type RoleInput,
  roleNamed,
  updateRole,
} from '@atbb/forum/structure'
import { defineCommand } from 'citty'
import {
  itemsIn,
  LIST_ARGS,
  NAME_ARG,
  NAMING_ARGS,
  operate,
  printRows,
  RENAME_ARG,
} from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'

const TARGET = {
  role: { type: 'positional', required: true, description: "The role's name" },
} as const

const ROLE_ARGS = {
  ...NAMING_ARGS,
  priority: { type: 'string', valueHint: 'number', description: 'Lower outranks higher' },
  permissions: { type: 'string', valueHint: 'a,b', description: PERMISSIONS.join(', ') },
} as const

function inputOf(args: Partial<Record<keyof RoleInput, string>>): RoleInput {
  const { name, description, priority, permissions } = args
  return {
    name,
    description,
    priority: priority === undefined ? undefined : Number(priority),
    permissions: permissions === undefined ? undefined : itemsIn(permissions),
  }
}

function shortName(id: string): string {
  return PERMISSIONS.find((name) => permissionId(name) === id) ?? id
}

const add = defineCommand({
  meta: { name: 'add', description: 'Create a role' },
  args: { ...NAME_ARG, ...ROLE_ARGS, priority: { ...ROLE_ARGS.priority, required: true } },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      say.success(`Created the role ${createRole(forum, operator, inputOf(args)).name}.`)
    }),
})

const list = defineCommand({
  meta: { name: 'list', description: 'List the roles, the highest first' },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum) => {
      const rows = forum
        .structure()
        .roles.map(({ name, description, priority, permissions, uri }) => ({
          name,
          description,
          priority,
          permissions: permissions.present.map(shortName),
          uri,
        }))
      printRows(rows, ['name', 'priority', 'permissions'], args.json)
    }),
})

const edit = defineCommand({
  meta: { name: 'edit', description: 'Change a role' },
  args: { ...TARGET, ...RENAME_ARG, ...ROLE_ARGS },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const { name } = updateRole(forum, operator, { ...inputOf(args), role: args.role })
      say.success(`Saved the role ${name}.`)
    }),
})

const remove = defineCommand({
  meta: { name: 'remove', description: 'Delete a role' },
  args: {
    ...TARGET,
    ...DIR_ARG,
    'move-to': {
      type: 'string',
      valueHint: 'role',
      description: 'What its members become; Member by default',
    },
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      deleteRole(forum, operator, { role: args.role, moveTo: args['move-to'] })
      say.success('Deleted the role.')
    }),
})

const assign = defineCommand({
  meta: { name: 'assign', description: 'Give a member a role' },
  args: {
    member: { type: 'positional', required: true, description: 'Their handle or DID' },
    ...TARGET,
    ...DIR_ARG,
  },
  run: ({ args }) =>
    operate(args.dir, async (forum, operator) => {
      // The index may not know the handle yet, or may remember a former holder.
      const named = parseIdentifier(args.member) ?? args.member
      const member = isDid(named) ? named : (await forum.network.resolveIdentity(named)).did
      setMemberRole(forum, operator, { member, role: args.role })
      say.success(`${named} now has the role ${roleNamed(forum, args.role).name}.`)
    }),
})

export const role = defineCommand({
  meta: { name: 'role', description: 'Add, list, edit, remove and assign roles' },
  subCommands: { add, list, edit, remove, assign },
})
