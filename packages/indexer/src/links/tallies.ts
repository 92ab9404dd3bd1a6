import { type Database, type LinkTable, type Params, statement } from '@atbb/db'
import { type Expression, type SqlBool, sql } from 'kysely'

/** The links to one target from one collection and path. */
export interface LinkGroup {
  targetId: number
  pathId: number
}

export interface Tally {
  links: number
  accounts: number
}

/** Most targets have a few links, which are cheaper to count on demand than to tally. */
const TALLY_FROM_LINKS = 64

export function inGroup($: Params<LinkGroup>): Expression<SqlBool> {
  return sql`targetId = ${$('targetId')} and pathId = ${$('pathId')}`
}

const selectTally = statement((q, $: Params<LinkGroup>) =>
  q.selectFrom('linkTally').select(['links', 'accounts']).where(inGroup($)),
)

const countLinks = statement((q, $: Params<LinkGroup>) =>
  q
    .selectFrom('link')
    .select(sql<number>`coalesce(sum(repeats), 0)`.as('links'))
    .select(sql<number>`count(distinct accountId)`.as('accounts'))
    .where(inGroup($)),
)

const selectSize = statement((q, $: Params<LinkGroup>) =>
  q.selectNoFrom(
    sql<number>`coalesce(
      (select -1 from linkTally where ${inGroup($)}),
      (select count(*) from link where ${inGroup($)})
    )`.as('rows'),
  ),
)

const insertTally = statement((q, $: Params<LinkGroup & Tally>) =>
  q.insertInto('linkTally').values({
    targetId: $('targetId'),
    pathId: $('pathId'),
    links: $('links'),
    accounts: $('accounts'),
  }),
)

const insertLinkers = statement((q, $: Params<LinkGroup>) =>
  q
    .insertInto('linker')
    .columns(['targetId', 'pathId', 'accountId', 'links', 'firstSeq'])
    .expression(
      q
        .selectFrom('link')
        .select(['targetId', 'pathId', 'accountId'])
        .select(({ fn }) => [fn.sum('repeats').as('links'), fn.min('seq').as('firstSeq')])
        .where(inGroup($))
        .groupBy('accountId'),
    ),
)

const addToTally = statement((q, $: Params<LinkGroup & Tally>) =>
  q
    .updateTable('linkTally')
    .set((eb) => ({
      links: eb('links', '+', $('links')),
      accounts: eb('accounts', '+', $('accounts')),
    }))
    .where(inGroup($)),
)

const removeEmptyTally = statement((q, $: Params<LinkGroup>) =>
  q.deleteFrom('linkTally').where(inGroup($)).where('links', '=', 0),
)

function ofLinker($: Params<LinkTable>): Expression<SqlBool> {
  return sql`${inGroup($)} and accountId = ${$('accountId')}`
}

// The usual case leaves `firstSeq` alone, and with it the index on it.
const addLaterLink = statement((q, $: Params<LinkTable>) =>
  q
    .updateTable('linker')
    .set((eb) => ({ links: eb('links', '+', $('repeats')) }))
    .where(ofLinker($))
    .where('firstSeq', '<', $('seq')),
)

const addFirstLink = statement((q, $: Params<LinkTable>) =>
  q
    .insertInto('linker')
    .values({
      targetId: $('targetId'),
      pathId: $('pathId'),
      accountId: $('accountId'),
      links: $('repeats'),
      firstSeq: $('seq'),
    })
    .onConflict((conflict) =>
      conflict.doUpdateSet((eb) => ({ links: eb('links', '+', $('repeats')), firstSeq: $('seq') })),
    )
    .returning('links'),
)

const subtractLink = statement((q, $: Params<LinkTable>) =>
  q
    .updateTable('linker')
    .set((eb) => ({ links: eb('links', '-', $('repeats')) }))
    .where(ofLinker($))
    .returning(['links', 'firstSeq']),
)

const removeLinker = statement((q, $: Params<LinkTable>) =>
  q.deleteFrom('linker').where(ofLinker($)),
)

// Walks the author's records, not the target's links, of which there may be millions.
const advanceFirstLink = statement((q, $: Params<LinkTable>) =>
  q
    .updateTable('linker')
    .set({
      firstSeq: sql`(
        select seq from record
        where accountId = ${$('accountId')} and seq > ${$('seq')}
          and collection = (select collection from linkPath where id = ${$('pathId')})
          and exists (select 1 from link where ${inGroup($)} and link.seq = record.seq)
        order by seq limit 1
      )`,
    })
    .where(ofLinker($)),
)

export function readTally(db: Database, group: LinkGroup): Tally | undefined {
  return db.get(selectTally, group)
}

export function countGroup(db: Database, group: LinkGroup): Tally {
  return readTally(db, group) ?? db.get(countLinks, group) ?? { links: 0, accounts: 0 }
}

/** Each account's links as one: the earliest, with the repeats of all. */
function byAccount(links: LinkTable[]): LinkTable[] {
  const merged = new Map<number, LinkTable>()
  for (const link of links) {
    const other = merged.get(link.accountId)
    merged.set(
      link.accountId,
      other
        ? { ...link, seq: Math.min(link.seq, other.seq), repeats: link.repeats + other.repeats }
        : link,
    )
  }
  return [...merged.values()]
}

/** Call with links of one group, once they are stored. */
export function tallyAdded(db: Database, links: LinkTable[]): void {
  const [group] = links
  const rows = group && db.get(selectSize, group)?.rows
  if (!rows) return
  const { targetId, pathId } = group
  if (rows >= TALLY_FROM_LINKS) {
    db.run(insertTally, { targetId, pathId, ...countGroup(db, group) })
    db.run(insertLinkers, group)
  } else if (rows < 0) {
    const added = { targetId, pathId, links: 0, accounts: 0 }
    for (const link of byAccount(links)) {
      added.links += link.repeats
      if (db.run(addLaterLink, link).changes > 0) continue
      if (db.get(addFirstLink, link)?.links === link.repeats) added.accounts++
    }
    db.run(addToTally, added)
  }
}

/** Call once the link is gone. */
export function tallyRemoved(db: Database, link: LinkTable): void {
  const linker = db.get(subtractLink, link)
  if (!linker) return
  const wasLast = linker.links === 0
  db.run(addToTally, { ...link, links: -link.repeats, accounts: wasLast ? -1 : 0 })
  if (wasLast) {
    db.run(removeLinker, link)
    db.run(removeEmptyTally, link)
  } else if (linker.firstSeq === link.seq) db.run(advanceFirstLink, link)
}
