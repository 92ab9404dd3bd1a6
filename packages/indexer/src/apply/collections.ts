import type { Projector, PutEvent, StoredRecord, Verdict } from '../types.ts'
import { lexiconValidator, type Validator } from './lexicon-validator.ts'

export interface CollectionOptions {
  /** Collections to index without a projector. One may end in `.*`. */
  collections?: string[]
  /** Lexicon documents. A collection that one of them describes is validated against it. */
  lexicons?: unknown[]
  /** By collection or pattern: a record for which it returns false is ignored. */
  filters?: Record<string, (event: PutEvent) => boolean>
  projectors?: Projector[]
}

const PATTERN = /^[a-z][a-z0-9-]*(\.[a-z0-9-]+)+\.(\*|[a-z][a-z0-9]*)$/i
const ACCEPTED: Verdict = { status: 'accepted' }

function matches(pattern: string, collection: string): boolean {
  return pattern.endsWith('*')
    ? collection.startsWith(pattern.slice(0, -1))
    : pattern === collection
}

/** Which collections are indexed, and who judges their records. */
export class Collections {
  readonly patterns: readonly string[]
  readonly #projectors: Map<string, Projector>
  readonly #filters: [string, (event: PutEvent) => boolean][]
  readonly #validate: Validator | undefined

  constructor({
    collections = [],
    lexicons = [],
    filters = {},
    projectors = [],
  }: CollectionOptions) {
    this.#projectors = new Map(projectors.map((projector) => [projector.collection, projector]))
    this.patterns = [
      ...new Set([...this.#projectors.keys(), ...collections.map((name) => name.trim())]),
    ]
    const invalid = this.patterns.find((pattern) => !PATTERN.test(pattern))
    if (invalid !== undefined) {
      throw new TypeError(
        `"${invalid}" is not a collection. Write one like "com.example.post" or "com.example.*".`,
      )
    }
    this.#filters = Object.entries(filters)
    this.#validate = lexicons.length > 0 ? lexiconValidator(lexicons) : undefined
  }

  has(collection: string): boolean {
    return this.patterns.some((pattern) => matches(pattern, collection))
  }

  projector(collection: string): Projector | undefined {
    return this.#projectors.get(collection)
  }

  judge(event: PutEvent, previous: StoredRecord | undefined): Verdict {
    const projector = this.#projectors.get(event.collection)
    const reason = projector ? undefined : this.#validate?.(event)
    if (reason !== undefined) return { status: 'refused', reason }
    for (const [pattern, wanted] of this.#filters) {
      if (matches(pattern, event.collection) && !wanted(event)) return { status: 'ignored' }
    }
    return projector?.check?.(event, previous) ?? ACCEPTED
  }
}
