import { type Database, type LinkTable, type Params, statement } from '@atbb/db'
import { contentOf, type LiveRow } from '../store/records.ts'
import type { Uris } from '../store/uris.ts'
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
  readonly #uris: Uris
  /** Links that are stored and not yet tallied, by target and path. */
  readonly #untallied = new Map<string, LinkTable[]>()

  constructor(db: Database, uris: Uris) {
    this.#db = db
    this.#uris = uris
    this.#paths = new Paths(db)
    this.#inboxes = new InboxWriter(db)
  }

  add(row: LiveRow): void {
    const links = distinctLinks(row)
    for (const { path, target, repeats } of links) {
      const knownId = this.#uris.find(target)
      const targetId = knownId ?? this.#uris.add(target)
      const link = linkOf(row, targetId, this.#paths.use(row.collection, path, 1), repeats)
      this.#db.run(insert, link)
      if (knownId === undefined) continue
      const group = `${targetId} ${link.pathId}`
      if (!this.#untallied.get(group)?.push(link)) this.#untallied.set(group, [link])
    }
    this.#inboxes.add(row, links)
  }

  remove(row: LiveRow): void {
    this.#tally()
    const links = distinctLinks(row)
    for (const { path, target, repeats } of links) {
      const targetId = this.#uris.find(target)
      if (targetId === undefined) continue
      const link = linkOf(row, targetId, this.#paths.use(row.collection, path, -1), repeats)
      this.#db.run(remove, link)
      tallyRemoved(this.#db, link)
      this.#uris.collect(target)
    }
    this.#inboxes.remove(row, links)
  }

  flush(): void {
    this.#tally()
    this.#paths.flush()
  }

  #tally(): void {
    for (const links of this.#untallied.values()) tallyAdded(this.#db, links)
    this.#untallied.clear()
  }
}
