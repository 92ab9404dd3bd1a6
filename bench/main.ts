// pnpm bench [part ...] [--sizes 10000,100000,1000000] [--other FILE]. See docs/performance.md.
import { cpus, totalmem } from 'node:os'
import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: 'string', default: '10000,100000,1000000' },
    other: { type: 'string' },
  },
})
const sizes = values.sizes.split(',').map(Number)
const [smallest = 0] = sizes

const PARTS: Record<string, () => Promise<unknown>> = {
  pages: async () => (await import('./pages.ts')).pagesBench(smallest, values.other),
  scaling: async () => (await import('./scaling.ts')).scalingBench(sizes),
  indexing: async () => (await import('./indexing.ts')).indexingBench(sizes),
  search: async () => (await import('./search.ts')).searchBench(sizes),
  busy: async () => (await import('./busy.ts')).busyBench(),
  markdown: async () => (await import('./markdown.ts')).markdownBench(),
}

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name))
if (unknown || !sizes.every((size) => Number.isInteger(size) && size >= 1000)) {
  console.error(
    `The parts are ${Object.keys(PARTS).join(', ')}. Sizes are whole numbers from 1000.`,
  )
  process.exit(1)
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
console.log(`# atBB on ${machine}, Node ${process.versions.node}`)
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]?.()
