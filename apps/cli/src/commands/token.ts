import { datetimeOf } from '@atbb/forum'
import { createApiToken, listApiTokens, revokeApiToken } from '@atbb/forum/search'
import { defineCommand } from 'citty'
import { LIST_ARGS, operate, printRows } from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'

const create = defineCommand({
  meta: {
    name: 'create',

    description: 'Print a new token, which is never shown again',
  },
  args: {
    name: { type: 'positional', required: true, description: 'Whom or what it is for' },
    ...DIR_ARG,
  },
  run: ({ args }) => operate(args.dir, (forum) => console.log(createApiToken(forum, args.name))),
})

const list = defineCommand({
  meta: { name: 'list', description: "List the tokens' names" },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum) => {
      const rows = listApiTokens(forum).map(({ name, createdAt }) => ({
        name,
        created: datetimeOf(createdAt),
      }))
      printRows(rows, ['name', 'created'], args.json)
    }),
})

const revoke = defineCommand({
  meta: { name: 'revoke', description: 'Make a token stop working' },
  args: {
    name: { type: 'positional', required: true, description: 'Its name, or the token itself' },
    ...DIR_ARG,
  },
  run: ({ args }) =>
    operate(args.dir, (forum) => {
      say.success(`The token "${revokeApiToken(forum, args.name).name}" no longer works.`)
    }),
})

export const token = defineCommand({
  meta: { name: 'token', description: 'Create, list and revoke tokens for the semantic API' },
  subCommands: { create, add: create, list, revoke },
})
