import { defineCommand } from 'citty'
import { DIR_ARG } from '../program/arguments.ts'
import { stopSignal } from '../program/stop-signal.ts'
import { indexerPort, roleFlag } from '../server/roles.ts'
import { serveForum } from '../server/serve-forum.ts'
import { loadSettings, portFlag } from '../settings/settings.ts'

export const serve = defineCommand({
  meta: { name: 'serve', description: 'Run the site, the APIs and the indexer' },
  args: {
    ...DIR_ARG,
    port: { type: 'string', description: 'PORT by default; for the indexer role, PORT + 100' },
    role: {
      type: 'string',
      default: 'all',
      description: 'web or indexer, to run them as separate processes',
    },
  },
  async run({ args }) {
    const role = roleFlag(args.role)
    const port = args.port === undefined ? undefined : portFlag(args.port)
    // The site's default address follows its own port, and never the indexer's.
    const override = port && role !== 'indexer' ? { PORT: String(port) } : {}
    const settings = loadSettings(args.dir, { ...process.env, ...override })
    if (role === 'indexer') settings.port = port ?? indexerPort(settings.port)
    await serveForum(settings, stopSignal(), { role })
  },
})
