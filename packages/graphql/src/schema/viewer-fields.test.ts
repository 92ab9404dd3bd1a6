import { describe, expect, test } from 'vitest'
import { FOLLOW, LIKE, NOTE } from '../testing/lexicons.ts'
import { ALICE, BOB, CAROL, nodesOf, World } from '../testing/world.ts'

const CID = 'bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy'

describe('mutations', () => {
  function writing(world) {
    const writer = {
      put: async ({ collection, rkey, record }) => world.put(ALICE, collection, record, rkey),
      delete: async ({ collection, rkey }) =>
        world.delete({ uri: `at://${ALICE}/${collection}/${rkey}` }),
      uploadBlob: async (bytes, mimeType) => ({ ref: CID, mimeType, size: bytes.length }),
    }
    return (query, variables) => world.ask(`mutation ${query}`, variables, { did: ALICE, writer })
  }

  test('turn inputs into records, replace them whole, and delete them', async () => {
    const world = new World()
    const mutate = writing(world)
    const image = await mutate(
      '{ uploadBlob(data: "AQ\\nID", mimeType: "image/png") { ref mimeType size } }',
    )
    const input = {
      ...{ text: 'Hello', stars: null, signature: 'AQID', extra: '{"a":1}' },
      embed: { type: 'PICTURE', picture: { image } },
      parts: [{ type: 'WEB_LINK', webLink: { url: 'https://example.com' } }],
      labels: { values: [{ val: 'spoiler' }] },
    }
    const { uri } = await mutate(
      '($input: ComExampleNoteInput!) { createComExampleNote(input: $input) { uri } }',
      { input },
    )
    const stored = () => world.indexer.record(world.indexer.idOf(uri))?.value
    expect(stored()).toEqual({
      ...{ $type: NOTE, text: 'Hello', signature: { $bytes: 'AQID' }, extra: { a: 1 } },
      embed: {
        $type: `${NOTE}#picture`,
        image: { $type: 'blob', ref: { $link: CID }, mimeType: 'image/png', size: 3 },
      },
      parts: [{ $type: `${NOTE}#webLink`, url: 'https://example.com' }],
      labels: { $type: 'com.atproto.label.defs#selfLabels', values: [{ val: 'spoiler' }] },
    })
    const rkey = uri.split('/').at(-1)
    expect(rkey).toMatch(/^[2-7a-z]{13}$/)
    expect(
      await mutate(`{ updateComExampleNote(rkey: "${rkey}", input: {text: "Bye"}) { text } }`),
    ).toEqual({ text: 'Bye' })
    expect(stored()).toEqual({ $type: NOTE, text: 'Bye' })
    expect(await mutate(`{ deleteComExampleNote(rkey: "${rkey}") { uri } }`)).toEqual({ uri })
    expect(stored()).toBeUndefined()
    expect((await mutate('{ createComExampleProfile(input: {}) { uri } }')).uri).toMatch(/\/self$/)
  })

  test("need a viewer and a writable collection, and keep a writer's faults private", async () => {
    const world = new World()
    const create = (args) => `mutation { createComExampleNote(${args}) { uri } }`
    const viewer = { did: ALICE, writer: { put: () => Promise.reject(new Error('A secret')) } }
    expect(await world.refusal(create('input: {text: ""}'))).toMatch('Authentication required')
    expect(
      await world.refusal('mutation { deleteComExampleFollow(rkey: "a") { uri } }', {}, viewer),
    ).toMatch('Cannot query field')
    expect(await world.refusal(create('input: {text: ""}, rkey: "a/b"'), {}, viewer)).toMatch(
      'record key',
    )
    expect(
      await world.refusal(create('input: {text: "", embed: {type: PICTURE}}'), {}, viewer),
    ).toMatch('give "picture"')
    expect(
      await world.refusal('mutation { uploadBlob(data: "?", mimeType: "") { ref } }', {}, viewer),
    ).toMatch('base64')
    expect(await world.refusal(create('input: {text: ""}'), {}, viewer)).toBe(
      'The server could not answer.',
    )
    expect(world.faults).toEqual([new Error('A secret')])
  })
})

describe('notifications', () => {
  const PAGE = `totalCount pageInfo { hasNextPage endCursor } edges { node {
    ... on ComExampleNote { uri } ... on ComExampleNiceLike { uri subject { uri } } ... on ComExampleFollow { uri subject }
  } }`

  test("are others' links to the viewer, by rkey and then URI, in pages and by collection", async () => {
    const world = new World()
    const note = world.note(ALICE, 'mine')
    const like = world.put(BOB, LIKE, { subject: note }, 'c')
    const follows = [CAROL, BOB].map((did) => world.put(did, FOLLOW, { subject: ALICE }, 'b'))
    const quote = world.put(BOB, NOTE, { text: '', quotes: note.uri }, 'a')
    world.put(ALICE, LIKE, { subject: note })
    world.note(BOB, `Only the words ${ALICE}`)
    const ask = (args) => world.ask(`{ notifications(${args}) { ${PAGE} } }`, {}, { did: ALICE })
    const urisOf = (page) => nodesOf(page).map(({ uri }) => uri)
    const first = await ask(`first: 2, viewerDid: "${ALICE}"`)
    expect([urisOf(first), first.totalCount, first.pageInfo.hasNextPage]).toEqual([
      [like.uri, follows[0].uri],
      null,
      true,
    ])
    const second = await ask(`after: "${first.pageInfo.endCursor}"`)
    expect([urisOf(second), second.pageInfo.hasNextPage]).toEqual([
      [follows[1].uri, quote.uri],
      false,
    ])
    expect(urisOf(await ask('collections: [COM_EXAMPLE_NICELIKE]'))).toEqual([like.uri])
  })

  test('are for nobody else', async () => {
    const world = new World()
    const query = `{ notifications(viewerDid: "${ALICE}") { ${PAGE} } }`
    expect(await world.refusal(query)).toMatch('Authentication required')
    expect(await world.refusal(query, {}, { did: BOB })).toMatch('only for the account')
  })
})
