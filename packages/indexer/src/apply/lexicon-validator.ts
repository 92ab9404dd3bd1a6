import { createRequire } from 'node:module'
import { messageOf } from '@atbb/atproto'
import type { PutEvent } from '../types.ts'

/** Returns why a record is not valid, or undefined. */
export type Validator = (event: PutEvent) => string | undefined

export function lexiconValidator(documents: unknown[]): Validator {
  // Required here, not imported: only an index with lexicons pays for it, and `apply` cannot wait.
  const { Lexicons, jsonToLex, parseLexiconDoc }: typeof import('@atproto/lexicon') = createRequire(
    import.meta.url,
  )('@atproto/lexicon')
  const lexicons = new Lexicons(
    documents.map((document, index) => {
      try {
        // A copy, because the library rewrites the references of what it is given.
        return parseLexiconDoc(structuredClone(document))
      } catch (cause) {
        throw new TypeError(`Lexicon ${index + 1} is not valid: ${messageOf(cause)}`, { cause })
      }
    }),
  )
  return ({ collection, record }) => {
    if (lexicons.getDef(collection)?.type !== 'record') return undefined
    try {
      lexicons.assertValidRecord(collection, jsonToLex(record))
      return undefined
    } catch (error) {
      return messageOf(error)
    }
  }
}
