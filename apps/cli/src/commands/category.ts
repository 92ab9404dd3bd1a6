import { createCategory, deleteCategory, updateCategory } from '@atbb/forum/structure'
import { defineCommand } from 'citty'
import {
  BY_SLUG,
  LIST_ARGS,
  NAME_ARG,
  operate,
  printRows,
  RENAME_ARG,
  SECTION_ARGS,
} from '../manage/operate.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { say } from '../program/output.ts'

const add = defineCommand({
  meta: { name: 'add', description: 'Create a category' },
  args: { ...NAME_ARG, ...SECTION_ARGS },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      const { name, slug } = createCategory(forum, operator, args)
      say.success(`Created the category ${name} (${slug}).`)
    }),
})

const list = defineCommand({
  meta: { name: 'list', description: 'List the categories in order' },
  args: LIST_ARGS,
  run: ({ args }) =>
    operate(args.dir, (forum) => {
      const rows = forum.structure().categories.map(({ slug, name, description, uri, cid }) => ({
        slug,
        name,
        description,
        uri,
        cid,
      }))
      printRows(rows, ['slug', 'name', 'description'], args.json)
    }),
})

const edit = defineCommand({
  meta: { name: 'edit', description: 'Change a category' },
  args: { category: BY_SLUG, ...RENAME_ARG, ...SECTION_ARGS },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      say.success(`Saved the category ${updateCategory(forum, operator, args).name}.`)
    }),
})

const remove = defineCommand({
  meta: { name: 'remove', description: 'Delete a category that has no boards' },
  args: { category: BY_SLUG, ...DIR_ARG },
  run: ({ args }) =>
    operate(args.dir, (forum, operator) => {
      deleteCategory(forum, operator, args)
      say.success('Deleted the category.')
    }),
})

export const category = defineCommand({
  meta: { name: 'category', description: 'Add, list, edit and remove categories' },
  subCommands: { add, list, edit, remove },
})
