import type { Network } from '@atbb/atproto'
import type { Indexer } from '../indexer.ts'
import { FIREHOSE_PATH, FirehoseSource } from './firehose.ts'
import { JETSTREAM_XRPC_PATH, JetstreamSource } from './jetstream.ts'
import type { Source } from './source.ts'

const PUBLIC_JETSTREAMS = [
  `wss://jetstream.us-east.bsky.network${JETSTREAM_XRPC_PATH}`,
  `wss://jetstream.us-west.bsky.network${JETSTREAM_XRPC_PATH}`,
  'wss://jetstream1.us-east.bsky.network/subscribe',
  'wss://jetstream2.us-west.bsky.network/subscribe',
]

function parseStreamUrl(text: string): URL {
  const url = URL.parse(text.replace(/^http/i, 'ws'))
  if (url?.protocol !== 'ws:' && url?.protocol !== 'wss:') {
    throw new TypeError(`"${text}" is not a stream's URL, which starts with wss:// or ws://.`)
  }
  url.pathname = url.pathname.replace(/\/$/, '') || '/subscribe'
  url.hash = ''
  url.searchParams.delete('cursor')
  return url
}

/** The public servers know nothing of a local network, whose default is its own PDS. */
export function streamUrls(setting: string | undefined, network: Network): URL[] {
  const given = setting?.split(/[\s,]+/).filter(Boolean) ?? []
  if (given.length > 0) return given.map(parseStreamUrl)
  if (!network.local) return PUBLIC_JETSTREAMS.map(parseStreamUrl)
  return network.pdsUrl ? [parseStreamUrl(network.pdsUrl + FIREHOSE_PATH)] : []
}

export function createSource(url: URL, indexer: Indexer, network: Network): Source {
  return url.pathname.endsWith(FIREHOSE_PATH)
    ? new FirehoseSource(url, (collection) => indexer.indexes(collection), network)
    : new JetstreamSource(url, indexer.collections, network)
}
