import { validateSchema } from 'graphql'
import { expect, test } from 'vitest'
import { FOLLOW, NOTE } from '../testing/lexicons.ts'
import { ALICE, BOB, nodesOf, textsOf, World } from '../testing/world.ts'

const CID = 'bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy'
const image = { $type: 'blob', ref: { $link: CID }, mimeType: 'image/png', size: 7 }

function typesOf({ api }, name) {
  const fields = Object.values(api.schema.getType(name).getFields())
  return Object.fromEntries(fields.map((field) => [field.name, String(field.type)]))
}

test('names types and fields as quickslice does', () => {
  const world = new World()
  expect(validateSchema(world.api.schema)).toEqual([])
  expect(typesOf(world, 'ComExampleNote')).toMatchObject({
    ...{ uri: 'String', cid: 'String', did: 'String', collection: 'String' },
    ...{ indexedAt: 'String', actorHandle: 'String', labels: '[Label!]!' },
    ...{ text: 'String', stars: 'Int', draft: 'Boolean', createdAt: 'String' },
    ...{ signature: 'String', previous: 'String', extra: 'String', elsewhere: 'String' },
    reply: 'ComExampleNoteReplyRef',
    embed: 'ComExampleNoteEmbed',
    parts: '[ComExampleNotePartsUnion!]',
    quotesResolved: 'Record',
    comExampleNiceLikeViaSubject: 'ComExampleNiceLikeConnection',
    comExampleNoteViaReplyParent: 'ComExampleNoteConnection',
    comExampleProfileByDid: 'ComExampleProfile',
    comExampleFollowByDid: 'ComExampleFollowConnection',
    viewerComExampleFollowViaSubject: 'ComExampleFollow',
  })
  expect(typesOf(world, 'ComExampleNote')).not.toHaveProperty('comExampleNoteByDid')
  expect(typesOf(world, 'Query')).toMatchObject({
    comExampleNote: 'ComExampleNoteConnection',
    comExampleNoteAggregated: '[ComExampleNoteAggregated!]',
    notifications: 'NotificationRecordConnection',
  })
  expect(typesOf(world, 'Query')).not.toHaveProperty('comExampleUnindexed')
  const where = typesOf(world, 'ComExampleNoteWhereInput')
  expect(where).toMatchObject({
    text: 'ComExampleNoteFieldCondition',
    reply: 'ComExampleNoteRefFieldCondition',
  })
  expect(where).not.toHaveProperty('tags')
  expect(typesOf(world, 'ComExampleNoteFieldCondition')).toMatchObject({
    gt: 'String',
    in: '[String!]',
  })
  const sortable = world.api.schema
    .getType('ComExampleNoteSortField')
    .getValues()
    .map(({ name }) => name)
  expect(sortable.join(' ')).toBe(
    'uri cid did collection indexedAt text stars draft version createdAt dueAt quotes',
  )
})

test('reads each kind of value, and leaves out variants that it does not know', async () => {
  const world = new World()
  const picture = { $type: `${NOTE}#picture`, image }
  const { uri, cid } = world.note(ALICE, 'Hello', {
    ...{ stars: 0, draft: false, tags: ['a'], extra: { any: [1] }, elsewhere: { b: 2 } },
    ...{ signature: { $bytes: 'AQID' }, previous: { $link: CID }, embed: picture },
    parts: [
      { $type: 'com.example.newer' },
      { $type: `${NOTE}#webLink`, url: 'https://example.com' },
    ],
    labels: { values: [{ val: 'spoiler' }] },
  })
  const notes = await world.ask(`{ comExampleNote { edges { node {
    uri cid did collection indexedAt actorHandle stars draft tags extra elsewhere signature previous dueAt
    labels { id src uri cid val neg cts exp }
    embed { ... on ComExampleNotePicture { image { ref mimeType size url small: url(preset: "avatar") } } }
    parts { __typename }
  } } } }`)
  const time = expect.stringMatching(/^\d{4}-.*Z$/)
  const url = `https://cdn.bsky.app/img/feed_fullsize/plain/${ALICE}/${CID}@jpeg`
  expect(nodesOf(notes)).toEqual([
    {
      ...{ uri, cid, did: ALICE, collection: NOTE, indexedAt: time, actorHandle: 'alice.test' },
      ...{ stars: 0, draft: false, tags: ['a'], extra: '{"any":[1]}', elsewhere: '{"b":2}' },
      ...{ signature: 'AQID', previous: CID, dueAt: null },
      labels: [{ id: 0, src: ALICE, uri, cid, val: 'spoiler', neg: false, cts: time, exp: null }],
      embed: {
        image: {
          ref: CID,
          mimeType: 'image/png',
          size: 7,
          url,
          small: url.replace('feed_fullsize', 'avatar'),
        },
      },
      parts: [{ __typename: 'ComExampleNoteWebLink' }],
    },
  ])
})

test("a property gives way to a system field of its name, and an unknown handle isn't a DID", async () => {
  const world = new World()
  world.put(BOB, FOLLOW, { did: ALICE })
  const query = `{ comExampleFollow(where: {recordDid: {eq: "${ALICE}"}}) { edges { node { did recordDid actorHandle } } } }`
  expect(nodesOf(await world.ask(query))).toEqual([
    { did: BOB, recordDid: ALICE, actorHandle: 'handle.invalid' },
  ])
})

test('hidden, deleted and barred records are neither listed, counted, grouped nor joined', async () => {
  const world = new World()
  const shown = world.note(ALICE, 'Shown')
  const reply = { root: shown, parent: shown }
  const gone = ['!takedown', '!suspend'].map((val) =>
    world.note(BOB, val, { reply, labels: { values: [{ val }] } }),
  )
  gone.push(world.note(BOB, 'Hidden', { reply }), world.note(BOB, 'Deleted', { reply }))
  world.hide(gone[2])
  world.delete(gone[3])
  world.put(ALICE, NOTE, { text: 'Shown', sources: gone }, shown.uri.split('/').at(-1))
  const notes = await world.ask(`{ comExampleNote { totalCount edges { node {
    text sources { uriResolved { __typename } } comExampleNoteViaReplyRoot { totalCount edges { cursor } }
  } } } }`)
  expect([notes.totalCount, textsOf(notes)]).toEqual([1, ['Shown']])
  expect(nodesOf(notes)[0].sources).toEqual(gone.map(() => ({ uriResolved: null })))
  expect(nodesOf(notes)[0].comExampleNoteViaReplyRoot).toEqual({ totalCount: 0, edges: [] })
  expect(
    await world.ask('{ comExampleNoteAggregated(groupBy: [{field: did}]) { did count } }'),
  ).toEqual([{ did: ALICE, count: 1 }])
  const told = await world.ask(
    '{ notifications(first: 1) { edges { cursor } pageInfo { hasNextPage } } }',
    {},
    { did: ALICE },
  )
  expect(told).toEqual({ edges: [], pageInfo: { hasNextPage: false } })
})

test('takes awkward lexicons: recursive, empty, and with names that collide or are not legal', async () => {
  const properties = {
    'my-key': { type: 'string' },
    my_key: { type: 'string' },
    "it's": { type: 'integer' },
    true: { type: 'boolean' },
    edge: { type: 'union', refs: ['#edge', NOTE] },
    tree: { type: 'ref', ref: '#connection' },
  }
  const defs = {
    main: { type: 'record', record: { type: 'object', properties } },
    edge: { type: 'object', properties: {} },
    connection: { type: 'object', properties: { child: { type: 'ref', ref: '#connection' } } },
  }
  const world = new World({ lexicons: [{ lexicon: 1, id: NOTE, defs }] })
  expect(validateSchema(world.api.schema)).toEqual([])
  world.put(ALICE, NOTE, { 'my-key': 'a', my_key: 'b', "it's": 3, tree: { child: {} } })
  const query =
    '{ comExampleNote(where: {it_s: {gt: 2}}) { edges { node { my_key my_key_2 tree { child { child { __typename } } } } } } }'
  expect(nodesOf(await world.ask(query))).toEqual([
    { my_key: 'a', my_key_2: 'b', tree: { child: { child: null } } },
  ])
  expect(() => new World({ lexicons: [{ id: 7 }] })).toThrow('Lexicon 1 is not valid')
})
