// Bundles the command into dist/, which is all of atBB that an installation holds.
import { rmSync } from 'node:fs'
import { build } from 'rolldown'
import manifest from '../package.json' with { type: 'json' }
import { baselineWasm } from './bundle/baseline-wasm.ts'
import { licences } from './bundle/licences.ts'
import { onnxRuntime } from './bundle/onnx-runtime.ts'
import { replacements } from './bundle/replacements.ts'

const OUT = 'dist'

rmSync(OUT, { recursive: true, force: true })
await build({
  input: { atbb: 'apps/cli/src/main.ts', worker: 'packages/embeddings/src/workers/worker.ts' },
  platform: 'node',
  // Of the dependencies, only native code is imported. The others are required at run time, by
  // name, and what imports one of them as well may as well share that copy.
  external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}($|/)`)),
  plugins: [replacements(), onnxRuntime(OUT), baselineWasm(), licences()],
  checks: { eval: false, pluginTimings: false },
  onLog(level, log, handler) {
    // Rolldown would leave an import that it cannot find to fail on someone's server.
    handler(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log)
  },
  output: {
    dir: OUT,
    // Libraries tell their errors and models apart by their classes' names.
    keepNames: true,
    // V8 keeps every source in memory.
    comments: false,
  },
})
