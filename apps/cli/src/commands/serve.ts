import { defineCommand } from 'citty'
import { DIR_ARG } from '../program/arguments.ts'
import { stopSignal } from '../program/stop-signal.ts'
import { serveForum } from '../server/serve-forum.ts'
import { loadSettings, portFlag } from '../settings/settings.ts'

export const serve = defineCommand({
  meta: { name: 'serve', description: 'Run the site, the APIs and the indexer' },
  args: { ...DIR_ARG, port: { type: 'string', description: 'Overrides the PORT setting' } },
  async run({ args }) {
    const override = args.port === undefined ? {} : { PORT: String(portFlag(args.port)) }
    await serveForum(loadSettings(args.dir, { ...process.env, ...override }), stopSignal())
  },
})
