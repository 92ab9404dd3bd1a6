import { isValidDid, isValidHandle, isValidNsid, isValidRecordKey } from '@atproto/syntax'

export interface RecordPath {
  did: string
  collection: string
  rkey: string
}

const MAX_PASTED_LENGTH = 4096
const RECORD_URI = /^at:\/\/([^/]+)\/([^/]+)\/([^/]+)$/
const PROFILE_PATH = /\/(?:profile\/|u\/|at:\/\/?|@)@?([^/?#]+)/i

export function isDid(text: unknown): boolean {
  return typeof text === 'string' && isValidDid(text)
}

export function isHandle(text: unknown): boolean {
  return typeof text === 'string' && isValidHandle(text)
}

export function recordUri(did: string, collection: string, rkey: string): string {
  return `at://${did}/${collection}/${rkey}`
}

/** Accepts only the URI of one record, with a DID as its authority. */
export function parseRecordUri(uri: string): RecordPath | undefined {
  const [, did, collection, rkey] = RECORD_URI.exec(uri) ?? []
  if (!did || !collection || !rkey) return undefined
  const valid = isValidDid(did) && isValidNsid(collection) && isValidRecordKey(rkey)
  return valid ? { did, collection, rkey } : undefined
}

/** The DID or lowercase handle in whatever a person typed or pasted, if there is one. */
export function parseIdentifier(pasted: string): string | undefined {
  if (pasted.length > MAX_PASTED_LENGTH) return undefined
  // Apps wrap handles in invisible direction marks, which get copied along.
  const text = pasted
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
  const inPath = PROFILE_PATH.exec(text)?.[1]
  const bare = inPath?.replace(/^did%3A(\w+)%3A/i, 'did:$1:') ?? authorityOf(text)
  if (/^did:/i.test(bare)) {
    const did = bare
      .replace(/^did:(plc:.*|\w+:)/i, (start) => start.toLowerCase())
      // A router decodes the colon before a port.
      .replace(/^(did:web:[^:]+):(\d+)$/, '$1%3A$2')
    return isDid(did) ? did : undefined
  }
  const handle = bare.toLowerCase().replace(/\.$/, '')
  return isHandle(handle) ? handle : undefined
}

function authorityOf(text: string): string {
  const authority = /^at:\/\/([^/?#]+)|^https?:\/\/([^/?#]+)\/?$/i.exec(text)
  return (authority?.[1] ?? authority?.[2] ?? text).replace(/^@\s*/, '')
}
