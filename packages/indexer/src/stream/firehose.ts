import type { Network } from '@atbb/atproto'
import type { Frame, Message, Position, Source, Subscription } from './source.ts'

export const FIREHOSE_PATH = '/xrpc/com.atproto.sync.subscribeRepos'

/** A PDS's or a relay's stream of signed commits. */
export class FirehoseSource implements Source {
  readonly name: string
  readonly #url: URL
  readonly #wants: (collection: string) => boolean
  readonly #network: Network
  #frames: Promise<typeof import('./firehose-frames.ts')> | undefined

  constructor(url: URL, wants: (collection: string) => boolean, network: Network) {
    this.name = url.origin + url.pathname
    this.#url = url
    this.#wants = wants
    this.#network = network
  }

  async subscribe(from: (Position & { source: string }) | undefined): Promise<Subscription> {
    const url = new URL(this.#url)
    // It cannot resume by time, so another server's position is of no use.
    const seq = from?.source === this.name ? from.seq : undefined
    if (seq !== undefined) url.searchParams.set('cursor', String(seq))
    return { url, gap: seq === undefined }
  }

  async decode({ data }: Frame): Promise<Message> {
    this.#frames ??= import('./firehose-frames.ts')
    return (await this.#frames).decodeFrame(data, this.#wants, this.#network)
  }
}
