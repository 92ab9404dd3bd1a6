import { join } from 'node:path'
import { openDiscourse, openStackExchange } from '@atbb/importer'
import { type ArgsDef, defineCommand } from 'citty'
import { fetchFrom } from '../import/fetch-from.ts'
import { importForum } from '../import/import-forum.ts'
import { DIR_ARG } from '../program/arguments.ts'

const SHARED_ARGS = {
  ...DIR_ARG,
  site: {
    type: 'string',
    valueHint: 'url',
    description: "The original site's address, which the posts credit",
  },
  'dry-run': { type: 'boolean', description: 'Check and count, and write nothing' },
} as const satisfies ArgsDef

const stackexchange = defineCommand({
  meta: { name: 'stackexchange', description: 'Import a Stack Exchange data dump' },
  args: {
    path: { type: 'positional', required: true, description: "The dump's folder, or Posts.xml" },
    ...SHARED_ARGS,
  },
  run: ({ args }) =>
    importForum(args, ({ onProgress }) =>
      openStackExchange(args.path, { site: args.site, onProgress }),
    ),
})

const discourse = defineCommand({
  meta: { name: 'discourse', description: "Import a Discourse forum's public topics" },
  args: {
    source: {
      type: 'positional',
      required: true,
      description: "The running site's URL, or a folder of its JSON",
    },
    ...SHARED_ARGS,
  },
  run: ({ args }) =>
    importForum(args, (watchers) =>
      openDiscourse(args.source, {
        ...watchers,
        site: args.site,
        fetch: fetchFrom(args.source),
        cacheDir: join(args.dir, 'cache', 'discourse'),
      }),
    ),
})

export const importCommand = defineCommand({
  meta: {
    name: 'import',
    description: "Bring another forum's posts in, credited to their authors",
  },
  subCommands: { stackexchange, discourse },
})
