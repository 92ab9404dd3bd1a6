import { documents } from '@atbb/lexicon'
import { valueAtPath } from './records.ts'

const idOf = (document: unknown): string => String(valueAtPath(document, 'id'))
const isOwn = (document: unknown): boolean => idOf(document).startsWith('space.atbb.')

/**
 * An admin's lexicons with the forum's, so that theirs can refer to `strongRef` and the like.
 * They may replace a document that ours only borrow from, but none of our own.
 */
export function withForumLexicons(extra: readonly unknown[] = []): unknown[] {
  const foreign = extra.filter((document) => !isOwn(document))
  const given = new Set(foreign.map(idOf))
  return [...foreign, ...documents.filter((document) => !given.has(idOf(document)))]
}
