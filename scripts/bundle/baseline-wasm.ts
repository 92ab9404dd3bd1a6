// undici parses HTTP in WebAssembly. V8's optimising compiler takes memory for that which the
// process never gets back, and a forum makes too few requests to gain from it. The flags are set as
// undici loads, not at the start, because any change of flags voids V8's cached code.
import type { Plugin } from 'rolldown'

const FLAGS = '--no-wasm-tier-up --no-wasm-dynamic-tiering'

export function baselineWasm(): Plugin {
  return {
    name: 'baseline-wasm',
    transform: {
      filter: { id: /undici.index\.js$/ },
      handler: (code) => `${code}\nrequire('node:v8').setFlagsFromString('${FLAGS}')\n`,
    },
  }
}
