import { describe, expect, test } from 'vitest'
import { LinkQueryError } from '../index.ts'
import { ALICE, BOB, NOTE, noteUri, put, remove, rowsOf, testIndexer } from '../testing/fixtures.ts'
import { seeded } from '../testing/seeded.ts'

const TARGET = 'https://example.test/page'
const asked = { target: TARGET, collection: NOTE, path: '.to[]' }
const note = (rkey, record, did = ALICE, more = {}) =>
  put('create', rkey, 1, record, { did, ...more })

function everyPage(read, field) {
  const items = []
  for (let cursor: string | null | undefined; cursor !== null; ) {
    const page = read({ limit: 7, cursor })
    items.push(...page[field])
    cursor = page.cursor
  }
  return items
}

test.each([
  ['few links', 4],
  ['enough links for a tally', 40],
])('lists and counts match a naive model, with %s', (_, keys) => {
  const indexer = testIndexer()
  const { links } = indexer
  const random = seeded(keys)
  const dids = [...'abcdefghi'].map((name) => `did:web:${name}.test`)
  const model = new Map()
  for (let step = 1; step <= 1500; step++) {
    const [did, rkey] = [dids[random(dids.length)], `k${random(keys)}`]
    const uri = noteUri(rkey, did)
    const [known, action] = [model.get(uri), random(5)]
    if (known && action < 2) {
      known.hidden = !known.hidden
      indexer.setVisible(indexer.idOf(uri), !known.hidden)
    } else if (action === 2) {
      model.delete(uri)
      indexer.apply([remove(rkey, step, { did })])
    } else {
      const to = Array(random(4)).fill(TARGET)
      model.delete(uri)
      model.set(uri, { uri, did, to, hidden: known?.hidden })
      indexer.apply([put(known ? 'update' : 'create', rkey, step, { to, step }, { did })])
    }
    if (step % 50 !== 0) continue
    const oldest = [...model.values()]
      .filter(({ hidden }) => !hidden)
      .flatMap((row) => row.to.map(() => row))
    const authors = [...new Set(oldest.map((row) => row.did))].reverse()
    const uris = (rows) => rows.map((row) => row.uri)
    const listed = (more) =>
      uris(everyPage((page) => links.backlinks({ ...asked, ...more, ...page }), 'records'))
    const some = dids.slice(0, 2)
    const bySome = oldest.filter((row) => some.includes(row.did))
    expect(links.count(asked)).toEqual({ records: oldest.length, distinctDids: authors.length })
    expect(listed({})).toEqual(uris(oldest).reverse())
    expect(listed({ reverse: true, dids: some })).toEqual(uris(bySome))
    expect(listed({ dids: some })).toEqual(uris(bySome).reverse())
    expect(links.backlinks({ ...asked, dids: some }).total).toBe(bySome.length)
    expect(everyPage((page) => links.linkingDids({ ...asked, ...page }), 'dids')).toEqual(authors)
  }
  expect(rowsOf(indexer, 'select * from linkTally')).toHaveLength(keys === 4 ? 0 : 1)
  indexer.apply([...model.values()].map(({ uri, did }) => remove(uri.split('/')[4], 9999, { did })))
  for (const table of ['link', 'linkTally', 'linker', 'linkPath', 'uri where not pinned']) {
    expect(rowsOf(indexer, `select * from ${table}`), table).toEqual([])
  }
})

test('a target is normalised, and found from every path', () => {
  const indexer = testIndexer()
  indexer.apply([note('a', { to: [TARGET], also: TARGET }), note('b', { also: TARGET }, BOB)])
  expect(indexer.links.all('HTTPS://Example.test/x/../page ')).toEqual({
    [NOTE]: { '.to[]': { records: 1, distinctDids: 1 }, '.also': { records: 2, distinctDids: 2 } },
  })
  const ids = [noteUri('b', BOB), noteUri('a')].map((uri) => indexer.idOf(uri))
  const linking = (more) =>
    indexer.links
      .recordsLinkingTo({ target: TARGET, ...more })
      .records.map(({ recordId }) => recordId)
  expect([linking({}), linking({ path: '.to[]' })]).toEqual([ids, ids.slice(1)])
  expect(indexer.links.backlinks({ ...asked, target: 'x:y' })).toEqual({
    total: 0,
    records: [],
    cursor: null,
  })
})

test('an interned target outlives its links', () => {
  const indexer = testIndexer()
  indexer.apply([note('a', { to: [TARGET] })])
  const id = indexer.intern(TARGET)
  indexer.apply([remove('a', 2)])
  expect(indexer.idOf(TARGET)).toBe(id)
})

test.each([{ limit: 0 }, { limit: 1001 }, { limit: Number.NaN }, { cursor: 'f'.repeat(2048) }])(
  'bad paging is refused: %#',
  (paging) => {
    expect(() => testIndexer().links.backlinks({ ...asked, ...paging })).toThrow(LinkQueryError)
  },
)

describe('many to many', () => {
  const query = { ...asked, pathToOther: '.other[]' }
  const setUp = () => {
    const indexer = testIndexer()
    const row = (rkey, other, did) => note(rkey, { to: [TARGET], other }, did)
    indexer.apply([
      row('a', ['x:2', 'x:1']),
      row('b', []),
      row('c', ['x:1']),
      row('d', ['x:1'], BOB),
    ])
    return indexer.links
  }

  test('lists each second link, oldest first', () => {
    const links = setUp()
    const items = (more) =>
      everyPage((page) => links.manyToMany({ ...query, ...page, limit: 1, ...more }), 'items').map(
        ({ linkRecord, otherSubject }) => `${linkRecord.rkey} ${otherSubject}`,
      )
    expect(items({})).toEqual(['a x:2', 'a x:1', 'c x:1', 'd x:1'])
    expect(items({ dids: [ALICE], otherSubjects: ['X:1'] })).toEqual(['a x:1', 'c x:1'])
  })

  test("counts each record's first match, in the order first seen", () => {
    const links = setUp()
    expect(
      everyPage((page) => links.manyToManyCounts({ ...query, ...page, limit: 1 }), 'counts'),
    ).toEqual([
      { subject: 'x:2', total: 1, distinct: 1 },
      { subject: 'x:1', total: 2, distinct: 2 },
    ])
    expect(links.manyToManyCounts({ ...query, otherSubjects: ['x:1'] }).counts).toEqual([
      { subject: 'x:1', total: 3, distinct: 2 },
    ])
  })
})

test("notifications are others' visible records, from before and after the first look", () => {
  const like = 'com.example.like'
  const indexer = testIndexer({ collections: [NOTE, like] })
  const keys = (more) => indexer.links.notifications({ did: BOB, ...more }).map(({ rkey }) => rkey)
  const round = (n) => [
    note(`a${n}`, { mention: BOB, reply: noteUri('x', BOB) }),
    note(`b${n}`, { subject: noteUri('x', BOB) }, ALICE, { collection: like }),
    note(`own${n}`, { mention: BOB }, BOB),
    note(`near${n}`, { reply: noteUri('x', `${BOB}b`), text: `about ${BOB}` }),
  ]
  indexer.apply(round(1))
  expect(keys({})).toEqual(['b1', 'a1'])
  indexer.apply(round(2))
  indexer.setVisible(indexer.idOf(noteUri('a1')), false)
  expect([keys({}), keys({ collections: [NOTE] })]).toEqual([['b2', 'b1', 'a2'], ['a2']])
  const [after] = indexer.links.notifications({ did: BOB, limit: 1 })
  expect(keys({ after })).toEqual(['b1', 'a2'])
  expect([...indexer.links.notifiedBy(indexer.record(after.recordId))]).toEqual([BOB])
})

test('no statement scans a table that grows', () => {
  const indexer = testIndexer()
  const { db, links } = indexer
  const statements = new Map()
  db.observe((sql, bindings) => statements.set(sql, bindings))
  links.notifications({ did: BOB })
  indexer.apply(Array.from({ length: 100 }, (_, n) => note(`k${n}`, { to: [TARGET, BOB] })))
  indexer.apply([remove('k0', 2)])
  for (const dids of [[], [ALICE]])
    for (const reverse of [true, false]) links.backlinks({ ...asked, dids, reverse })
  links.linkingDids(asked)
  links.all(TARGET)
  links.notifications({ did: BOB })
  indexer.list(NOTE)
  const steps = [...statements].flatMap(([sql, bindings]) =>
    db.sqlite
      .prepare(`explain query plan ${sql}`)
      .all(...bindings)
      .map(({ detail }) => `${detail} in ${sql}`),
  )
  expect(steps.length).toBeGreaterThan(30)
  expect(
    steps.filter((step) =>
      /^(SCAN (link|linker|record|uri|account|inboxEntry) |USE TEMP B-TREE FOR ORDER)/.test(step),
    ),
  ).toEqual([])
})
