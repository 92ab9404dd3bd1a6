import { datetimeOf } from '@atbb/forum'
import { listApps, registerApp, removeApp } from '@atbb/forum/apps'
import { defineCommand } from 'citty'
import { LIST_ARGS, operate, printRows } from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'

const add = defineCommand({
  meta: { name: 'add', description: 'Register a browser app, and print its client ID' },
  args: {
    name: { type: 'positional', required: true, description: 'What members see it called' },
    'redirect-uri': {
      type: 'string',
      required: true,
      valueHint: 'url',
      description: 'The page that a sign-in returns to. Put spaces between several',
    },
    ...DIR_ARG,
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const input = { name: args.name, redirectUris: args['redirect-uri'] }
      console.log(registerApp(forum, operator, input).clientId)
    }),
})

const list = defineCommand({
  meta: { name: 'list', description: 'List the registered apps' },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const rows = listApps(forum, operator).map((each) => ({
        id: each.clientId,
        name: each.name,
        redirects: each.redirectUris.join(' '),
        registered: datetimeOf(each.createdAt),
      }))
      printRows(rows, ['id', 'name', 'redirects'], args.json)
    }),
})

const remove = defineCommand({
  meta: { name: 'remove', description: 'Remove an app, and sign everyone out of it' },
  args: {
    app: { type: 'positional', required: true, description: 'Its client ID or name' },
    ...DIR_ARG,
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      say.success(`${removeApp(forum, operator, args).name} is removed.`)
    }),
})

export const app = defineCommand({
  meta: { name: 'app', description: 'Add, list and remove browser apps' },
  subCommands: { add, list, remove },
})
