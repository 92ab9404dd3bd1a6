import { hash } from 'node:crypto'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import type { Context } from 'hono'
import { type ExplorerFile, isExplorerFile, readExplorerFile } from './explorer-files.ts'

const FIRST_QUERY = `# The ten newest topics. You are the viewer if you have signed in to the forum.
{
  viewer {
    handle
  }
  spaceAtbbPost(
    first: 10
    where: {title: {isNull: false}}
    sortBy: [{field: createdAt, direction: DESC}]
  ) {
    edges {
      node {
        title
        actorHandle
        spaceAtbbPostViaReplyRoot {
          totalCount
        }
      }
    }
  }
}
`

const SCRIPT = `
const url = new URL('/graphql', location).href
const fetcher = GraphiQL.createFetcher({
  url,
  subscriptionUrl: url.replace('http', 'ws'),
  enableIncrementalDelivery: false,
})
const props = { fetcher, defaultQuery: ${JSON.stringify(FIRST_QUERY)} }
ReactDOM.createRoot(document.querySelector('main')).render(React.createElement(GraphiQL, props))
`

const PAGE = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex"><title>GraphiQL</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/graphiql/graphiql.css"><style>body { margin: 0 } main { height: 100dvh }</style></head>
<body><main><noscript>GraphiQL needs JavaScript. Without it, POST your queries to /graphql.</noscript></main>
<script src="/graphiql/react.js"></script><script src="/graphiql/react-dom.js"></script>
<script src="/graphiql/graphiql.js"></script><script>${SCRIPT}</script></body></html>`

// GraphiQL's dialogs write styles of their own, and its stylesheet holds its fonts.
const POLICY = `default-src 'none'; script-src 'self' 'sha256-${hash('sha256', SCRIPT, 'base64')}'; style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`

const compressed = new Map<ExplorerFile, Uint8Array<ArrayBuffer>>()

export function explorerPage(c: Context): Response {
  return c.html(PAGE, 200, {
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    vary: 'Accept',
  })
}

export async function explorerFile(c: Context, name: string): Promise<Response> {
  if (!isExplorerFile(name)) return c.text('GraphiQL has no such file.', 404)
  const headers = {
    'content-type': `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`,
    'cache-control': 'public, max-age=86400',
    'x-content-type-options': 'nosniff',
    vary: 'Accept-Encoding',
  }
  if (!c.req.header('accept-encoding')?.includes('gzip'))
    return c.body(await readExplorerFile(name), 200, headers)
  const bytes =
    compressed.get(name) ?? new Uint8Array(await promisify(gzip)(await readExplorerFile(name)))
  compressed.set(name, bytes)
  return c.body(bytes, 200, { ...headers, 'content-encoding': 'gzip' })
}
