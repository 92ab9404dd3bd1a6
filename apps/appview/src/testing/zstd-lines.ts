import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { createZstdDecompress } from 'node:zlib'

/** Gives each line of a zstd NDJSON response in turn, and undefined once it has ended. */
export function jsonLinesOf({ body }: Response): () => Promise<unknown> {
  const input = Readable.from(body ?? []).pipe(createZstdDecompress())
  const lines = createInterface({ input })[Symbol.asyncIterator]()
  return async () => {
    const { value } = await lines.next()
    return value && JSON.parse(value)
  }
}
