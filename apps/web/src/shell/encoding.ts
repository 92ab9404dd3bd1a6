import { brotliCompressSync, constants, gzipSync } from 'node:zlib'

export type Encoding = 'br' | 'gzip'

export function acceptedEncoding(header = ''): Encoding | undefined {
  if (/\bbr\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/.test(header)) return 'br'
  return /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/.test(header) ? 'gzip' : undefined
}

const LEVELS = {
  quick: { br: 2, gzip: 3 },
  small: { br: 10, gzip: 9 },
}

/** `quick` is for what is sent once, `small` for what is kept. */
export function compress(
  text: string,
  encoding: Encoding,
  aim: keyof typeof LEVELS,
): Uint8Array<ArrayBuffer> {
  const level = LEVELS[aim][encoding]
  if (encoding === 'gzip') return gzipSync(text, { level })
  const params = { [constants.BROTLI_PARAM_QUALITY]: level, [constants.BROTLI_PARAM_LGWIN]: 18 }
  return brotliCompressSync(text, { params })
}
