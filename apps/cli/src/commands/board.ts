import {
  type BoardInput,
  boardNamed,
  createBoard,
  deleteBoard,
  holdsTopics,
  type RoleChoice,
  type Structure,
  updateBoard,
} from '@atbb/forum/structure'
import { defineCommand, type ParsedArgs } from 'citty'
import {
  BY_SLUG,
  itemsIn,
  LIST_ARGS,
  NAME_ARG,
  operate,
  printRows,
  RENAME_ARG,
  SECTION_ARGS,
} from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { CliError } from '../program/errors.ts'
import { say } from '../program/output.ts'

const BOARD_ARGS = {
  ...SECTION_ARGS,
  category: { type: 'string', description: 'Where it stands; a new one goes in the first' },
  topics: {
    type: 'string',
    valueHint: 'role,role',
    description: 'Who may start topics, or "everyone"',
  },
  replies: { type: 'string', valueHint: 'role,role', description: 'Who may reply, or "everyone"' },
} as const

function roleChoice(value: string | undefined): RoleChoice | undefined {
  if (value === undefined) return undefined
  return value.trim().toLowerCase() === 'everyone' ? 'everyone' : itemsIn(value)
}

function inputOf(args: Pick<ParsedArgs<typeof BOARD_ARGS>, keyof typeof BOARD_ARGS>): BoardInput {
  return { ...args, topicRoles: roleChoice(args.topics), replyRoles: roleChoice(args.replies) }
}

function roleNames({ roles }: Structure, uris: string[] | undefined): RoleChoice {
  return uris ? roles.filter(({ uri }) => uris.includes(uri)).map(({ name }) => name) : 'everyone'
}

const add = defineCommand({
  meta: { name: 'add', description: 'Create a board' },
  args: { ...NAME_ARG, ...BOARD_ARGS },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const { name, href } = createBoard(forum, operator, inputOf(args))
      say.success(`Created the board ${name}: ${forum.publicUrl}${href}`)
    }),
})

const list = defineCommand({
  meta: { name: 'list', description: 'List the boards' },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum) => {
      const structure = forum.structure()
      const rows = structure.boards.map(
        ({ slug, name, description, categoryUri, access, uri, cid }) => ({
          slug,
          name,
          description,
          category: structure.categories.find((each) => each.uri === categoryUri)?.slug ?? '',
          topics: roleNames(structure, access.present.topicRoles),
          replies: roleNames(structure, access.present.replyRoles),
          uri,
          cid,
        }),
      )
      rows.sort((a, b) => a.category.localeCompare(b.category))
      printRows(rows, ['slug', 'name', 'category', 'topics', 'replies'], args.json)
    }),
})

const edit = defineCommand({
  meta: { name: 'edit', description: 'Change a board' },
  args: { board: BY_SLUG, ...RENAME_ARG, ...BOARD_ARGS },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const { name } = updateBoard(forum, operator, { ...inputOf(args), board: args.board })
      say.success(`Saved the board ${name}.`)
    }),
})

const remove = defineCommand({
  meta: { name: 'remove', description: 'Delete a board' },
  args: {
    board: BY_SLUG,
    ...DIR_ARG,
    'move-to': {
      type: 'string',
      valueHint: 'board',
      description: 'The board that takes its topics',
    },
  },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const doomed = boardNamed(forum, args.board)
      if (!args['move-to'] && holdsTopics(forum, doomed))
        throw new CliError(`${doomed.name} has topics. Say where they go with --move-to.`)
      deleteBoard(forum, operator, { board: args.board, moveTo: args['move-to'] })
      say.success('Deleted the board.')
    }),
})

export const board = defineCommand({
  meta: { name: 'board', description: 'Add, list, edit and remove boards' },
  subCommands: { add, list, edit, remove },
})
