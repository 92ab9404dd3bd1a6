import { constants, createZstdCompress, type ZstdCompress } from 'node:zlib'

/** A reader that falls this far behind, beyond what its socket holds, is dropped. */
export const MAX_UNREAD_BYTES = 256 * 1024

const COMPRESSION = {
  flush: constants.ZSTD_e_flush,
  params: { [constants.ZSTD_c_compressionLevel]: 1, [constants.ZSTD_c_windowLog]: 16 },
}

/**
 * Lines in one endless zstd frame, flushed after each. A frame for each line could be shared among
 * readers, but some decoders, Node's among them, stop at the end of the first.
 */
export class LineStream {
  readonly body: ReadableStream<Uint8Array>
  readonly #zstd: ZstdCompress = createZstdCompress(COMPRESSION)
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined

  constructor(onCancel: () => void) {
    const source = {
      start: (controller: ReadableStreamDefaultController<Uint8Array>): void => {
        this.#controller = controller
      },
      cancel: (): void => {
        this.#controller = undefined
        this.#zstd.destroy()
        onCancel()
      },
    }
    this.body = new ReadableStream(
      source,
      new ByteLengthQueuingStrategy({ highWaterMark: MAX_UNREAD_BYTES }),
    )
    this.#zstd.on('data', (chunk: Buffer) => this.#controller?.enqueue(chunk))
    this.#zstd.on('end', () => this.#controller?.close())
    this.#zstd.on('error', (error) => this.#controller?.error(error))
  }

  get isBehind(): boolean {
    return (this.#controller?.desiredSize ?? 0) <= 0
  }

  write(line: Uint8Array): void {
    this.#zstd.write(line)
  }

  end(): void {
    this.#zstd.end()
  }
}
