import { type Database, type LinkTable, type Params, statement } from '@atbb/db'
import { contentOf, type LiveRow } from '../store/records.ts'
import { addUri, collectUri, findUri } from '../store/uris.ts'
import { extractLinks, type FoundLink } from './extract.ts'
import { InboxWriter } from './inbox.ts'
import { Paths } from './paths.ts'
import { inGroup, tallyAdded, tallyRemoved } from './tallies.ts'

const insert = statement((q, $: Params<LinkTable>) =>
  q.insertInto('link').values({
    targetId: $('targetId'),
    pathId: $('pathId'),
    seq: $('seq'),
    recordId: $('recordId'),
    accountId: $('accountId'),
    repeats: $('repeats'),
  }),
)

const remove = statement((q, $: Params<LinkTable>) =>
  q.deleteFrom('link').where(inGroup($)).where('seq', '=', $('seq')),
)

type CountedLink = FoundLink & { repeats: number }

function distinctLinks(row: LiveRow): CountedLink[] {
  const counted = new Map<string, CountedLink>()
  for (const { path, target } of extractLinks(contentOf(row))) {
    const key = `${target} ${path}`
    counted.set(key, { path, target, repeats: (counted.get(key)?.repeats ?? 0) + 1 })
  }
  return [...counted.values()]
}

function linkOf(row: LiveRow, targetId: number, pathId: number, repeats: number): LinkTable {
  return { targetId, pathId, seq: row.seq, recordId: row.id, accountId: row.accountId, repeats }
}

/** Adds and removes whole records' links, for one batch. */
export class LinkWriter {
  readonly #db: Database
  readonly #paths: Paths
  readonly #inboxes: InboxWriter
  readonly #targets = new Map<string, number>()

  constructor(db: Database) {
    this.#db = db
    this.#paths = new Paths(db)
    this.#inboxes = new InboxWriter(db)
  }

  add(row: LiveRow): void {
    const links = distinctLinks(row)
    for (const { path, target, repeats } of links) {
      const knownId = this.#findTarget(target)
      const targetId = knownId ?? addUri(this.#db, target, false)
      this.#targets.set(target, targetId)
      const link = linkOf(row, targetId, this.#paths.use(row.collection, path, 1), repeats)
      this.#db.run(insert, link)
      if (knownId !== undefined) tallyAdded(this.#db, link)
    }
    this.#inboxes.add(row, links)
  }

  remove(row: LiveRow): void {
    const links = distinctLinks(row)
    for (const { path, target, repeats } of links) {
      const targetId = this.#findTarget(target)
      if (targetId === undefined) continue
      const link = linkOf(row, targetId, this.#paths.use(row.collection, path, -1), repeats)
      this.#db.run(remove, link)
      tallyRemoved(this.#db, link)
      if (collectUri(this.#db, targetId)) this.#targets.delete(target)
    }
    this.#inboxes.remove(row, links)
  }

  flush(): void {
    this.#paths.flush()
  }

  #findTarget(target: string): number | undefined {
    return this.#targets.get(target) ?? findUri(this.#db, target)
  }
}
