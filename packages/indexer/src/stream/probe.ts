import type { Network } from '@atbb/atproto'
import { messageOf } from '@atbb/atproto'
import { DEFAULT_TIMING } from '../service/context.ts'
import { StreamSocket } from './socket.ts'
import { streamUrls } from './sources.ts'

export interface StreamProbe {
  /** Without its query, which may hold a secret. */
  source: string
  error?: string
}

async function probe(url: URL): Promise<StreamProbe> {
  const source = url.origin + url.pathname
  try {
    const socket = await StreamSocket.open(
      url,
      DEFAULT_TIMING.heartbeatMs,
      new AbortController().signal,
    )
    socket.close()
    return { source }
  } catch (error) {
    return { source, error: messageOf(error) }
  }
}

/** Connects to each stream that an `IndexService` would follow, and hangs up. */
export function probeStreams(network: Network, streamUrl?: string): Promise<StreamProbe[]> {
  return Promise.all(streamUrls(streamUrl, network).map(probe))
}
