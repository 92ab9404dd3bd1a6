import { hash } from 'node:crypto'
import { encode } from '@atproto/lex-cbor'
import { CBOR_DATA_CODEC, cidForRawHash, createCid, SHA256_HASH_CODE } from '@atproto/lex-data'
import { lexParse } from '@atproto/lex-json'
import { AtprotoError, classifyError } from '../errors.ts'
import type { JsonObject } from '../json.ts'

/** The CID that a PDS gives this record. Include `$type`, which a PDS would otherwise add. */
export function cidForRecord(record: JsonObject): string {
  try {
    const digest = hash('sha256', encode(lexParse(JSON.stringify(record))), 'buffer')
    return createCid(CBOR_DATA_CODEC, SHA256_HASH_CODE, digest).toString()
  } catch (cause) {
    const message = `The record cannot be stored: ${classifyError(cause).message}`
    throw new AtprotoError('invalid', message, { cause })
  }
}

export function cidForBlob(bytes: Uint8Array): string {
  return cidForRawHash(hash('sha256', bytes, 'buffer')).toString()
}
