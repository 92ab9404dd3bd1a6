import { describe, expect, test } from 'vitest'
import { ALICE, BOB, CAROL, nodesOf, textsOf, World } from '../testing/world.ts'

const PAGE =
  'edges { cursor node { uri cid text } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }'

function sample() {
  const world = new World()
  const one = world.note(ALICE, 'Ünïcode 100%', {
    stars: 9,
    draft: true,
    version: '9',
    createdAt: '2025-03-01T14:30:00+01:45',
    tags: ['a', 'b'],
  })
  const two = world.note(BOB, 'two', {
    stars: 10,
    draft: false,
    version: '10',
    createdAt: '2025-03-01T13:00:00.123456789012Z',
    quotes: one.uri,
    reply: { root: one, parent: one },
  })
  world.note(CAROL, 'three', {
    createdAt: '2025-04-02T00:00:00Z',
    tags: ['a', 'b'],
    reply: { root: one, parent: two },
  })
  return { world, one, two }
}

describe('where', () => {
  test.each([
    ['{text: {eq: "two"}}', 'two'],
    ['{stars: {ne: 9}}', 'three,two'],
    ['{text: {in: ["two", "three"]}}', 'three,two'],
    ['{text: {in: []}}', ''],
    ['{text: {contains: "üNÏ"}}', 'Ünïcode 100%'],
    ['{text: {contains: "%"}}', 'Ünïcode 100%'],
    ['{stars: {gt: 9}}', 'two'],
    ['{stars: {gte: "9", lt: "10"}}', 'Ünïcode 100%'],
    ['{stars: {in: [10, 11]}}', 'two'],
    ['{version: {gt: "9"}}', 'two'],
    ['{text: {lte: "three"}}', 'three'],
    ['{draft: {eq: false}}', 'two'],
    ['{draft: {eq: "true"}}', 'Ünïcode 100%'],
    ['{stars: {isNull: true}}', 'three'],
    ['{reply: {isNull: false}}', 'three,two'],
    ['{reply: {eq: "ONE"}}', 'three,two'],
    ['{reply: {in: ["ONE", "TWO"]}}', 'three,two'],
    ['{reply: {ne: "TWO"}}', 'two,Ünïcode 100%'],
    ['{quotes: {eq: "ONE"}}', 'two'],
    ['{uri: {in: ["ONE", "TWO", "ONE"]}}', 'two,Ünïcode 100%'],
    [`{did: {in: ["${ALICE}", "${CAROL}"], ne: "${CAROL}"}}`, 'Ünïcode 100%'],
    [`{and: [{did: {eq: "${BOB}"}}, {reply: {eq: "ONE"}}]}`, 'two'],
    ['{actorHandle: {eq: "@Alice.test"}}', 'Ünïcode 100%'],
    ['{createdAt: {lt: "2025-03-01T13:00:00Z"}}', 'Ünïcode 100%'],
    ['{createdAt: {gte: "2025-04-01"}, indexedAt: {gt: "2020-01-01"}}', 'three'],
    [
      '{or: [{stars: {eq: 9}}, {and: [{reply: {eq: "TWO"}}, {stars: {isNull: true}}]}]}',
      'three,Ünïcode 100%',
    ],
    ['{text: {eq: null}, or: []}', 'three,two,Ünïcode 100%'],
  ])('%s', async (where, expected) => {
    const { world, one, two } = sample()
    const filled = where.replaceAll('ONE', one.uri).replaceAll('TWO', two.uri)
    const notes = await world.ask(`{ comExampleNote(where: ${filled}) { totalCount ${PAGE} } }`)
    expect(textsOf(notes).join()).toBe(expected)
    expect(notes.totalCount).toBe(notes.edges.length)
  })

  test.each([
    ['$n: Int!', '{stars: {eq: $n}}', { n: 10 }],
    ['$n: String', '{stars: {eq: $n}}', { n: 10 }],
    ['$n: Int = 10', '{stars: {eq: $n}}', {}],
    ['$n: [Int!]', '{stars: {in: $n}}', { n: [10] }],
    ['$b: Boolean, $c: Boolean', '{draft: {eq: $b, isNull: $c}}', { b: false, c: false }],
    [
      '$w: ComExampleNoteWhereInput',
      '$w',
      { w: { or: [{ stars: { gt: 9, isNull: false }, draft: { in: [false] } }] } },
    ],
  ])('takes integers and booleans in variables: %s', async (declared, where, variables) => {
    const query = `query (${declared}) { comExampleNote(where: ${where}) { ${PAGE} } }`
    expect(textsOf(await sample().world.ask(query, variables))).toEqual(['two'])
  })

  test('says what is wrong with an operand', async () => {
    const { world } = sample()
    const refusal = (where) => world.refusal(`{ comExampleNote(where: ${where}) { totalCount } }`)
    expect(await refusal('{stars: {gt: "many"}}')).toMatch('stars is an integer')
    expect(await refusal('{createdAt: {gt: "May 5"}}')).toMatch('such as 2025-03-01')
  })
})

describe('paging', () => {
  async function walk(world, args, backward) {
    const [size, from, end, more] = backward
      ? ['last', 'before', 'startCursor', 'hasPreviousPage']
      : ['first', 'after', 'endCursor', 'hasNextPage']
    const query = `query ($at: String) { comExampleNote(${size}: 4, ${from}: $at, ${args}) { ${PAGE} } }`
    const pages = [await world.ask(query)]
    while (pages.at(-1).pageInfo[more])
      pages.push(await world.ask(query, { at: pages.at(-1).pageInfo[end] }))
    return (backward ? pages.reverse() : pages).flatMap(nodesOf).map(({ uri }) => uri)
  }

  test.each([
    '[]',
    '[{field: indexedAt, direction: ASC}]',
    '[{field: createdAt, direction: DESC}]',
    '[{field: text, direction: ASC}]',
    '[{field: stars, direction: DESC}, {field: dueAt, direction: ASC}, {field: draft, direction: DESC}]',
  ])(
    'meets each record once, in both directions, among ties, gaps and equal records: %s',
    async (sortBy) => {
      const world = new World()
      const root = world.note(CAROL, 'root')
      for (let n = 0; n < 90; n++) {
        const dueAt = n % 3 ? `2025-01-0${n % 3}T00:00:00Z` : null
        const fields = {
          stars: n % 2 ? n % 6 : null,
          dueAt,
          draft: n % 3 > 1,
          createdAt: dueAt ?? '2024-01-01T00:00:00Z',
        }
        world.note(n % 5 ? ALICE : BOB, ['a|b', 'NULL', '%7c'][n % 3], {
          ...fields,
          quotes: root.uri,
          reply: { root, parent: root },
        })
      }
      const all = nodesOf(
        await world.ask(`{ comExampleNote(first: 100, sortBy: ${sortBy}) { ${PAGE} } }`),
      ).map(({ uri }) => uri)
      const replies = all.filter((uri) => uri !== root.uri)
      for (const [where, expected] of [
        ['{}', all],
        [`{did: {in: ["${ALICE}", "${BOB}"]}}`, replies],
        [`{quotes: {eq: "${root.uri}"}}`, replies],
        [`{reply: {eq: "${root.uri}"}}`, replies],
      ]) {
        for (const backward of [false, true])
          expect(await walk(world, `sortBy: ${sortBy}, where: ${where}`, backward)).toEqual(
            expected,
          )
      }
    },
  )

  test('gives 50 rows, the most recently indexed first', async () => {
    const world = new World()
    for (let n = 1; n <= 51; n++) world.note(ALICE, String(n))
    const notes = await world.ask(`{ comExampleNote { totalCount ${PAGE} } }`)
    expect([notes.totalCount, notes.edges.length, textsOf(notes)[0]]).toEqual([51, 50, '51'])
    expect(notes.pageInfo).toMatchObject({ hasNextPage: true, hasPreviousPage: false })
  })

  test('sorts times as instants, the future by its arrival, and missing values last', async () => {
    const { world } = sample()
    const sorted = async (field, direction) =>
      textsOf(
        await world.ask(
          `{ comExampleNote(sortBy: [{field: ${field}, direction: ${direction}}]) { ${PAGE} } }`,
        ),
      )
    expect(await sorted('stars', 'ASC')).toEqual(['Ünïcode 100%', 'two', 'three'])
    expect(await sorted('stars', 'DESC')).toEqual(['two', 'Ünïcode 100%', 'three'])
    world.note(BOB, 'future', { createdAt: '2099-01-01T00:00:00Z' })
    world.note(BOB, 'ordinary', { createdAt: new Date(Date.now() + 1).toISOString() })
    expect(await sorted('createdAt', 'DESC')).toEqual([
      'ordinary',
      'future',
      'three',
      'two',
      'Ünïcode 100%',
    ])
  })

  test('a cursor is the sort values and the CID, and a bad one is refused', async () => {
    const { world, two } = sample()
    const sortBy = '[{field: stars, direction: DESC}, {field: text, direction: ASC}]'
    const { edges } = await world.ask(`{ comExampleNote(sortBy: ${sortBy}) { ${PAGE} } }`)
    expect(edges[0].cursor).toBe(Buffer.from(`10|two|${two.cid}`).toString('base64url'))
    for (const cursor of ['%%%', 'A'.repeat(2048), edges[0].cursor])
      expect(await world.refusal(`{ comExampleNote(after: "${cursor}") { totalCount } }`)).toMatch(
        'cursor',
      )
  })
})

describe('aggregation', () => {
  test.each([
    ['HOUR', '2025-03-01 12:00:00'],
    ['DAY', '2025-03-01'],
    ['WEEK', '2025-W08'],
    ['MONTH', '2025-03'],
  ])('by %s', async (interval, createdAt) => {
    const query = `{ comExampleNoteAggregated(groupBy: [{field: createdAt, interval: ${interval}}], where: {stars: {eq: 9}}) { createdAt count } }`
    expect(await sample().world.ask(query)).toEqual([{ createdAt, count: 1 }])
  })

  test('by arrays, scalars and system fields, in order and up to a limit', async () => {
    const { world, one } = sample()
    const groups = (args, fields) =>
      world.ask(`{ comExampleNoteAggregated(${args}) { ${fields} count } }`)
    expect(
      await groups('groupBy: [{field: tags}], orderBy: {count: DESC}, limit: 1', 'tags'),
    ).toEqual([{ tags: '["a","b"]', count: 2 }])
    expect(
      await groups('groupBy: [{field: tags}], orderBy: {count: ASC}, limit: 1', 'tags'),
    ).toEqual([{ tags: null, count: 1 }])
    expect(
      await groups(
        `groupBy: [{field: draft}, {field: did}], where: {reply: {eq: "${one.uri}"}}`,
        'draft did',
      ),
    ).toEqual([
      { draft: null, did: CAROL, count: 1 },
      { draft: false, did: BOB, count: 1 },
    ])
    for (let stars = 0; stars < 1010; stars++) world.note(BOB, '', { stars })
    expect(await groups('groupBy: [{field: stars}]', 'stars')).toHaveLength(50)
    expect(await groups('groupBy: [{field: stars}], limit: 5000', 'stars')).toHaveLength(1000)
    const refusal = (groupBy) =>
      world.refusal(`{ comExampleNoteAggregated(groupBy: [${groupBy}]) { count } }`)
    expect(await refusal('')).toMatch('from 1 to 5')
    expect(await refusal('{field: did}'.repeat(6))).toMatch('from 1 to 5')
    expect(await refusal('{field: text, interval: DAY}')).toMatch('not a datetime')
  })
})
