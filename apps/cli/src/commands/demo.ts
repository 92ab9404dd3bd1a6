import { defineCommand } from 'citty'
import { DIR_ARG } from '../program/arguments.ts'
import { stopSignal } from '../program/stop-signal.ts'
import { DEFAULT_PORT, portFlag } from '../settings/settings.ts'

export const demo = defineCommand({
  meta: { name: 'demo', description: 'Try a sample forum on a local network of its own' },
  args: {
    dir: { ...DIR_ARG.dir, default: '.demo' },
    port: {
      type: 'string',
      default: String(DEFAULT_PORT),
      description: "The site's port. The PDS and the PLC directory take the next two",
    },
    empty: { type: 'boolean', description: 'Leave the sample discussions out' },
    serve: {
      type: 'boolean',
      default: true,
      description: 'Serve the site',
      negativeDescription: 'Only keep the local network up',
    },
  },
  async run({ args }) {
    const { dir, empty = false, serve } = args
    const options = { dir, port: portFlag(args.port), empty, serve }
    const signal = stopSignal()
    const { runDemo } = await import('../demo/run-demo.ts')
    await runDemo(options, signal)
  },
})
