import { getIntrospectionQuery } from 'graphql'
import { describe, expect, test } from 'vitest'
import { ALICE, World } from '../testing/world.ts'

const ADDRESS = 'http://127.0.0.1/graphql'
const COUNT = '{ comExampleNote { totalCount } }'

describe('transport', () => {
  const post = ({ api }, body) => api.fetch(new Request(ADDRESS, { method: 'POST', body }))
  const get = ({ api }, query) =>
    api.fetch(new Request(`${ADDRESS}?${new URLSearchParams({ query })}`))

  test('answers POST and GET, to any origin', async () => {
    const world = new World()
    world.note(ALICE, 'one')
    for (const response of [
      await post(world, JSON.stringify({ query: COUNT, variables: null })),
      await get(world, COUNT),
    ]) {
      expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
        200,
        '*',
      ])
      expect(await response.json()).toEqual({ data: { comExampleNote: { totalCount: 1 } } })
    }
    const { headers } = await world.api.fetch(new Request(ADDRESS, { method: 'OPTIONS' }))
    expect(headers.get('access-control-allow-headers')).toBe('Content-Type, Authorization, DPoP')
  })

  test.each([
    ['{ broken', 'Syntax Error'],
    ['{ absent }', 'Cannot query field'],
    ['subscription { comExampleNoteCreated { uri } }', 'only carry a query'],
    ['mutation { deleteComExampleNote(rkey: "a") { uri } }', 'GET can only carry a query'],
  ])('gives status 200 with the errors of %s', async (query, message) => {
    const response = await get(new World(), query)
    expect(response.status).toBe(200)
    expect(await response.json()).toMatchObject({
      data: null,
      errors: [{ message: expect.stringContaining(message) }],
    })
  })

  test('names the path of a field that failed', async () => {
    const response = await get(new World(), '{ notifications { totalCount } }')
    expect(await response.json()).toMatchObject({
      data: { notifications: null },
      errors: [{ path: ['notifications'] }],
    })
  })

  test.each(['', '{', 'null', '[]', '{}', '{"query":1}', '{"query":"{a}","variables":7}'])(
    'gives status 400 for the body %j',
    async (body) => {
      const response = await post(new World(), body)
      expect([response.status, await response.json()]).toEqual([
        400,
        { error: 'BadRequest', message: expect.any(String) },
      ])
    },
  )
})

describe('limits', () => {
  const nested = (levels, first) =>
    `{ comExampleNote(first: ${first}) { ${`edges { node { comExampleNoteViaQuotes(first: ${first}) { `.repeat(levels)} totalCount ${'} } }'.repeat(levels)} } }`
  const many = (count, item) => Array.from({ length: count }, (_, n) => item(n)).join(' ')
  const doubling = many(30, (n) => `fragment f${n} on Query { ...f${n + 1} ...f${n + 1} }`)

  test.each([
    ['20 levels', nested(7, 1)],
    ['100,000 values', nested(3, 50)],
    ['50 aliases', `{ ${many(51, (n) => `a${n}: comExampleNote { totalCount }`)} }`],
    ['100 rows', '{ viewer { did } comExampleNote(first: 101) { totalCount } }'],
    [
      '100 rows',
      'query ($n: Int = 101) { viewer { comExampleNoteByDid(last: $n) { totalCount } } }',
    ],
    [
      '10 mutations',
      `mutation { ${many(11, (n) => `a${n}: deleteComExampleNote(rkey: "a") { uri }`)} }`,
    ],
    ['negative', '{ comExampleNote(first: -1) { totalCount } }'],
    ['5,000 fields', `{ ...f0 } ${doubling} fragment f30 on Query { __typename }`],
    ['10000 tokens', `{ ${'__typename '.repeat(10_001)} }`],
    [
      '100 parts',
      `{ comExampleNote(where: {or: [${many(51, (n) => `{stars: {eq: ${n}}}`)}]}) { totalCount } }`,
    ],
    [
      '1,000 values',
      `{ comExampleNote(where: {stars: {in: [${many(1001, String)}]}}) { totalCount } }`,
    ],
    ['two different ways', '{ a: viewer { did } a: comExampleNote { totalCount } }'],
  ])('refuses past %s, before any statement', async (limit, query) => {
    const world = new World()
    expect(await world.refusal(query)).toMatch(limit)
    expect(await world.statementsOf(query, { did: ALICE })).toEqual([])
  })

  test('admits introspection, and a full page with a full page under each row', async () => {
    const world = new World()
    expect((await world.ask(getIntrospectionQuery())).queryType.name).toBe('Query')
    expect(await world.refusal(nested(2, 100))).toBeUndefined()
  })

  test('refuses a variable that nests without end, and an answer that is too large', async () => {
    const world = new World({ limits: { bytes: 10_000 } })
    const where = JSON.parse(`${'{"and":['.repeat(500)}{}${']}'.repeat(500)}`)
    const query =
      'query ($where: ComExampleNoteWhereInput) { comExampleNote(where: $where) { totalCount } }'
    expect(await world.refusal(query, { where })).toMatch('may nest at most')
    world.note(ALICE, 'x'.repeat(4000))
    expect(
      await world.refusal('{ comExampleNote { edges { node { a: text b: text } } } }'),
    ).toMatch('10,000 bytes')
  })
})
