// Source modules that find files at run time, and what takes their place in the bundle.
import { relative, sep } from 'node:path'
import type { Plugin, PluginContext } from 'rolldown'
import {
  type ExplorerFile,
  readExplorerFile,
} from '../../apps/appview/src/graphql/explorer-files.ts'
import { readAssetSources } from '../../apps/web/src/assets/sources.ts'

const EXPLORER_FILES: ExplorerFile[] = ['react.js', 'react-dom.js', 'graphiql.js', 'graphiql.css']

const NO_DEMO = `The demo brings a whole local network, so it runs only from a checkout of atBB: \
"npx -y pnpm@10.34.9 demo" there. To start a forum of your own, run "atbb init".`

const REPLACEMENTS: Record<string, (context: PluginContext) => string | Promise<string>> = {
  'apps/web/src/assets/sources.ts': () =>
    `export const readAssetSources = () => (${JSON.stringify(readAssetSources())})`,

  async 'apps/appview/src/graphql/explorer-files.ts'(context) {
    for (const name of EXPLORER_FILES) {
      const source = await readExplorerFile(name)
      context.emitFile({ type: 'asset', fileName: `explorer/${name}`, source })
    }
    return `
      import { readFile } from 'node:fs/promises'
      export const isExplorerFile = (name) => ${JSON.stringify(EXPLORER_FILES)}.includes(name)
      export const readExplorerFile = (name) =>
        readFile(import.meta.dirname + '/explorer/' + name, 'utf8')`
  },

  'apps/cli/src/demo/run-demo.ts': () => `
    import { CliError } from '../program/errors.ts'
    export function runDemo() { throw new CliError(${JSON.stringify(NO_DEMO)}) }`,
}

/** What these look for is an entry of the bundle, or a dependency in the root package.json. */
const FIND_THEIR_FILES = [
  'packages/embeddings/src/workers/subprocess.ts',
  'packages/markup/src/convert/html-to-markdown.ts',
  'packages/markup/src/render/highlight.ts',
]

/** It requires a library, when it is first needed, that the bundle has as a file of its own. */
const LEXICON_VALIDATOR = 'packages/indexer/src/apply/lexicon-validator.ts'

function pathOf(id: string): string {
  return relative('.', id).replaceAll(sep, '/')
}

export function replacements(): Plugin {
  const filter = { id: { include: /\.ts$/, exclude: /node_modules/ } }
  return {
    name: 'replacements',
    load: {
      filter,
      handler(id) {
        if (pathOf(id).startsWith('packages/devnet/'))
          this.error('Only the demo may use the devnet')
        return REPLACEMENTS[pathOf(id)]?.(this)
      },
    },
    transform: {
      filter: { ...filter, code: 'import.meta' },
      handler(code, id) {
        const path = pathOf(id)
        if (path === LEXICON_VALIDATOR) {
          const fileName = 'atproto-lexicon.js'
          this.emitFile({ type: 'chunk', id: '@atproto/lexicon', importer: id, fileName })
          return code.replaceAll("'@atproto/lexicon'", `'./${fileName}'`)
        }
        if (path in REPLACEMENTS || FIND_THEIR_FILES.includes(path)) return
        this.error(`${path} uses import.meta. Provide for it in scripts/bundle/replacements.ts.`)
      },
    },
  }
}
