import { datetimeOf } from '@atbb/forum'
import {
  createInvite,
  INVITE_LIMITS,
  type InviteView,
  listInvites,
  revokeInvite,
} from '@atbb/forum/members'
import { defineCommand } from 'citty'
import { LIST_ARGS, operate, printRows } from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'

const add = defineCommand({
  meta: { name: 'add', description: 'Print a link that admits one person' },
  args: {
    ...DIR_ARG,
    days: {
      type: 'string',
      default: String(INVITE_LIMITS.usualDays),
      description: 'How long it lasts',
    },
    note: {
      type: 'string',
      valueHint: 'text',
      description: 'A private reminder of whom it is for',
    },
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      console.log(createInvite(forum, operator, { days: Number(args.days), note: args.note }).url)
    }),
})

const list = defineCommand({
  meta: { name: 'list', description: 'List the links that this command made, the newest first' },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const invites: InviteView[] = []
      let cursor: string | undefined
      do {
        const page = listInvites(forum, operator, { cursor })
        invites.push(...page.items)
        cursor = page.cursor
      } while (cursor)
      const rows = invites.map(({ code, url, state, expiresAt, usedBy, note }) => ({
        code,
        url,
        state,
        expires: datetimeOf(expiresAt),
        member: usedBy?.handle,
        note,
      }))
      printRows(rows, ['code', 'state', 'expires', 'member', 'note'], args.json)
    }),
})

const revoke = defineCommand({
  meta: { name: 'revoke', description: "Make anyone's unused link stop working" },
  args: {
    code: { type: 'positional', required: true, description: 'The link, or its code' },
    ...DIR_ARG,
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      revokeInvite(forum, operator, args)
      say.success('The link no longer works.')
    }),
})

export const invite = defineCommand({
  meta: { name: 'invite', description: 'Add, list and revoke invitations' },
  subCommands: { add, list, revoke },
})
