import { isTid, nextTid, parseDatetime, recordUri, tidFrom, tidTime } from '@atbb/atproto'
import type { PutEvent, RecordValue, Verdict } from '@atbb/indexer'
import { type InferInput, type Schema, type Validated, validateRecord } from '@atbb/lexicon'

export const COLLECTIONS = {
  post: 'space.atbb.post',
  vote: 'space.atbb.vote',
  forum: 'space.atbb.forum.forum',
  category: 'space.atbb.forum.category',
  board: 'space.atbb.forum.board',
  role: 'space.atbb.forum.role',
  membership: 'space.atbb.membership',
  modAction: 'space.atbb.modAction',
} as const

export interface StrongRef {
  uri: string
  cid: string
}

export const ACCEPTED: Verdict = { status: 'accepted' }
export const IGNORED: Verdict = { status: 'ignored' }

export function refused(reason: string): Verdict {
  return { status: 'refused', reason }
}

export function forumUriOf(did: string): string {
  return recordUri(did, COLLECTIONS.forum, 'self')
}

/** The instant of a datetime that a lexicon has already checked. */
export function instantOf(datetime: string): number {
  return parseDatetime(datetime) ?? Date.parse(datetime)
}

export function datetimeOf(instant: number): string {
  return new Date(instant).toISOString()
}

/** A key after `last`, even if the clock has gone back since. */
export function keyAfter(last: string | undefined): string {
  const key = nextTid()
  return last && last >= key && isTid(last)
    ? tidFrom((Math.floor(tidTime(last)) + 1) * 1000, 0)
    : key
}

/** Follows a path through a record that has not been validated yet. */
export function valueAtPath(value: unknown, ...path: string[]): unknown {
  let found = value
  for (const key of path) {
    found = typeof found === 'object' && found !== null ? Reflect.get(found, key) : undefined
  }
  return found
}

/** Whether a member's record is plainly meant for another forum, however it is shaped otherwise. */
export function namesAnotherForum(event: PutEvent, forumUri: string): boolean {
  const uri = valueAtPath(event.record, 'forum', 'forum', 'uri')
  return typeof uri === 'string' && uri !== forumUri
}

/** Validates each record object once, though checking it and projecting it both ask. */
export class RecordReader<S extends Schema> {
  readonly #schema: S
  readonly #results = new WeakMap<RecordValue, Validated<InferInput<S>>>()

  constructor(schema: S) {
    this.#schema = schema
  }

  validate(record: RecordValue): Validated<InferInput<S>> {
    let result = this.#results.get(record)
    if (!result) {
      result = validateRecord(this.#schema, record)
      this.#results.set(record, result)
    }
    return result
  }

  /** For a record that passed `validate` when it was stored. */
  read(record: RecordValue): InferInput<S> {
    const result = this.validate(record)
    if (result.reason !== undefined) throw new Error(result.reason)
    return result.value
  }
}
