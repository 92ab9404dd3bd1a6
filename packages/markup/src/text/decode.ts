/** Bytes that are not text in UTF-8 or UTF-16. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError'
  /** Where the first bad byte is, from 1. */
  readonly line: number

  constructor(problem: string, line: number) {
    super(`Line ${line} ${problem}. Save the file as UTF-8 and try again.`)
    this.line = line
  }
}

const SNIFFED_BYTES = 4096

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Throws `DecodeError` for the rest. */
export function decodeText(bytes: Uint8Array): string {
  return new Decoder(bytes).decode(bytes, true)
}

/** The same for a stream, such as a file's. The first chunk decides the encoding. */
export async function* decodeChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  for await (const chunk of chunks) {
    decoder ??= new Decoder(chunk)
    yield decoder.decode(chunk, false)
  }
  if (decoder) yield decoder.decode(new Uint8Array(), true)
}

class Decoder {
  readonly #strict: InstanceType<typeof TextDecoder>
  #line = 1

  constructor(start: Uint8Array) {
    this.#strict = new TextDecoder(encodingOf(start), { fatal: true })
  }

  decode(bytes: Uint8Array, last: boolean): string {
    const text = this.#decodeStrictly(bytes, last)
    const nul = text.indexOf('\0')
    if (nul >= 0) throw this.#error('holds a zero byte, so this is not UTF-8 or UTF-16', text, nul)
    this.#line += countLines(text, text.length)
    return text
  }

  #decodeStrictly(bytes: Uint8Array, last: boolean): string {
    try {
      return this.#strict.decode(bytes, { stream: !last })
    } catch {
      const { encoding } = this.#strict
      const text = new TextDecoder(encoding).decode(bytes)
      // A chunk may begin with the end of the previous chunk's last character.
      const at = text.indexOf('\uFFFD', text.search(/[^\uFFFD]/))
      throw this.#error(`is not valid ${encoding.toUpperCase()}`, text, at)
    }
  }

  #error(problem: string, text: string, at: number): DecodeError {
    return new DecodeError(problem, this.#line + countLines(text, at))
  }
}

function countLines(text: string, end: number): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++
  return count
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // In UTF-16 every ASCII character has a zero byte, always on the same side.
  const sample = bytes.subarray(0, SNIFFED_BYTES)
  const zerosAt = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.abs(even - odd) * 16 <= sample.length) return 'utf-8'
  return odd > even ? 'utf-16le' : 'utf-16be'
}
