import { expect, test } from 'vitest'
import { FOLLOW, LIKE, PROFILE } from '../testing/lexicons.ts'
import { ALICE, BOB, CAROL, nodesOf, textsOf, World } from '../testing/world.ts'

const TEXTS = 'edges { node { text } }'

async function nodeAt(world, { uri }, selection, viewer) {
  const query = `{ comExampleNote(where: {uri: {eq: "${uri}"}}) { edges { node { ${selection} } } } }`
  return nodesOf(await world.ask(query, {}, viewer))[0]
}

test('follows links forward, also inside objects, whatever their CID', async () => {
  const world = new World()
  const root = world.note(ALICE, 'root')
  const profile = world.put(ALICE, PROFILE, { name: 'Alice' }, 'self')
  const missing = { ...root, uri: `${root.uri}x` }
  const reply = world.note(BOB, 'reply', {
    quotes: profile.uri,
    reply: { root: { ...root, cid: profile.cid }, parent: missing },
  })
  const selection = `quotesResolved { ... on ComExampleProfile { name } }
    reply { rootResolved { ... on ComExampleNote { text } } parentResolved { __typename } }`
  expect(await nodeAt(world, reply, selection)).toEqual({
    quotesResolved: { name: 'Alice' },
    reply: { rootResolved: { text: 'root' }, parentResolved: null },
  })
})

test('follows links backward with every argument, also from objects and lists', async () => {
  const world = new World()
  const root = world.note(ALICE, 'root')
  for (const stars of [2, 3, 1])
    world.note(BOB, `${stars} stars`, { stars, reply: { root, parent: root } })
  world.note(BOB, 'cites', {
    sources: [root, root, { ...root, $type: 'com.atproto.repo.strongRef' }],
  })
  const replies = (args) =>
    `replies: comExampleNoteViaReplyParent(first: 1, where: {stars: {gt: 1}}, sortBy: [{field: stars, direction: ASC}] ${args}) { totalCount ${TEXTS} pageInfo { endCursor hasNextPage } }`
  const first = await nodeAt(
    world,
    root,
    `${replies('')} comExampleNoteViaSources { totalCount ${TEXTS} }`,
  )
  expect([
    textsOf(first.replies),
    first.replies.totalCount,
    first.replies.pageInfo.hasNextPage,
  ]).toEqual([['2 stars'], 2, true])
  expect(first.comExampleNoteViaSources).toEqual({
    totalCount: 1,
    edges: [{ node: { text: 'cites' } }],
  })
  const second = await nodeAt(world, root, replies(`after: "${first.replies.pageInfo.endCursor}"`))
  expect([textsOf(second.replies), second.replies.pageInfo.hasNextPage]).toEqual([
    ['3 stars'],
    false,
  ])
})

test("joins an account's records, also from the viewer", async () => {
  const world = new World()
  const note = world.note(ALICE, 'mine')
  world.note(BOB, 'theirs')
  world.put(ALICE, PROFILE, { name: 'Alice' }, 'self')
  world.put(ALICE, FOLLOW, { subject: BOB })
  expect(
    await nodeAt(
      world,
      note,
      'comExampleProfileByDid { name } comExampleFollowByDid { totalCount }',
    ),
  ).toEqual({
    comExampleProfileByDid: { name: 'Alice' },
    comExampleFollowByDid: { totalCount: 1 },
  })
  const query = `{ viewer { did handle comExampleProfileByDid { name } comExampleNoteByDid { ${TEXTS} } } }`
  expect(await world.ask(query)).toBeNull()
  expect(await world.ask(query, {}, { did: ALICE })).toEqual({
    ...{ did: ALICE, handle: 'alice.test', comExampleProfileByDid: { name: 'Alice' } },
    comExampleNoteByDid: { edges: [{ node: { text: 'mine' } }] },
  })
})

test.each([0, 100])(
  "a viewer join finds the viewer's newest record among %i of others",
  async (others) => {
    const world = new World()
    const note = world.note(ALICE, 'liked')
    const follow = world.put(BOB, FOLLOW, { subject: ALICE })
    const older = world.put(BOB, LIKE, { subject: note })
    for (let n = 0; n < others; n++) world.put(ALICE, LIKE, { subject: note })
    const selection =
      'like: viewerComExampleNiceLikeViaSubject { uri } follow: viewerComExampleFollowViaSubject { uri }'
    expect(await nodeAt(world, note, selection, { did: BOB })).toEqual({
      like: { uri: older.uri },
      follow: { uri: follow.uri },
    })
    const newer = world.put(BOB, LIKE, { subject: note })
    expect((await nodeAt(world, note, selection, { did: BOB })).like.uri).toBe(newer.uri)
    for (const viewer of [undefined, { did: CAROL }])
      expect(await nodeAt(world, note, selection, viewer)).toEqual({ like: null, follow: null })
  },
)

const JOINED = `edges { node {
  comExampleProfileByDid { name }
  reply { parentResolved { __typename } }
  comExampleNiceLikeViaSubject(first: 3) { totalCount edges { node { actorHandle } } }
  viewerComExampleNiceLikeViaSubject { uri }
} }`

test('a page with joins takes the same statements for 5 rows as for 50, and counts only if asked', async () => {
  const world = new World()
  let parent = world.note(ALICE, 'first')
  for (let n = 0; n < 60; n++) {
    parent = world.note(`did:web:${n}.example.com`, 'next', { reply: { root: parent, parent } })
    world.put(BOB, LIKE, { subject: parent })
  }
  for (const first of [5, 50]) {
    const statements = await world.statementsOf(
      `{ comExampleNote(first: ${first}) { ${JOINED} } }`,
      { did: BOB },
    )
    // The page, the two joins by URI together, the likes, their counts, and the viewer's.
    expect(statements).toHaveLength(5)
  }
  expect(
    await world.statementsOf('{ comExampleNote { edges { cursor } pageInfo { endCursor } } }'),
  ).toHaveLength(1)
})

test('what an index serves reads a few records however many there are, and a scan is stopped', async () => {
  const world = new World({ limits: { scannedRecords: 300 } })
  const root = world.note(CAROL, 'root')
  world.indexer.db.transaction(() => {
    for (let n = 0; n < 2000; n++) {
      const createdAt = new Date(1.7e12 + ((n * 7919) % 2000) * 1000).toISOString()
      world.note(ALICE, 'reply', { createdAt, quotes: root.uri, reply: { root, parent: root } })
      world.put(ALICE, LIKE, { subject: root })
    }
  })
  const newest = 'first: 5, sortBy: [{field: createdAt, direction: DESC}]'
  const middle = Buffer.from(`${new Date(1.7e12 + 1e6).toISOString()}|b`).toString('base64url')
  for (const args of [
    'first: 5',
    'last: 5',
    newest,
    `${newest}, after: "${middle}"`,
    `${newest}, where: {createdAt: {lt: "2023-11-14T22:13:23Z"}}`,
    `first: 5, where: {did: {in: ["${ALICE}", "${BOB}"]}}`,
    `${newest}, where: {did: {eq: "${ALICE}"}}`,
    `${newest}, where: {actorHandle: {eq: "alice.test"}}`,
    `${newest}, where: {quotes: {eq: "${root.uri}"}}`,
    `${newest}, where: {reply: {eq: "${root.uri}"}}`,
    `first: 5, where: {reply: {eq: "${root.uri}"}}`,
    `${newest}, where: {did: {eq: "${CAROL}"}}`,
  ]) {
    const { edges } = await world.ask(`{ comExampleNote(${args}) { ${JOINED} } }`, {}, { did: BOB })
    expect(edges.length, args).toBeGreaterThan(0)
  }
  const joins = `comExampleNoteViaReplyRoot(${newest}) { totalCount ${TEXTS} } comExampleNiceLikeViaSubject(first: 1) { totalCount edges { cursor } } viewerComExampleNiceLikeViaSubject { uri }`
  expect(await nodeAt(world, root, joins, { did: BOB })).toMatchObject({
    comExampleNiceLikeViaSubject: { totalCount: 2000 },
  })
  expect(await world.ask('{ comExampleNote { totalCount } }')).toEqual({ totalCount: 2001 })
  for (const field of [
    `comExampleNote(where: {text: {contains: "absent"}}) { ${TEXTS} }`,
    `comExampleNote(sortBy: [{field: text, direction: ASC}]) { ${TEXTS} }`,
    'comExampleNote(where: {stars: {isNull: true}}) { totalCount }',
    'comExampleNoteAggregated(groupBy: [{field: did}]) { count }',
  ])
    expect(await world.refusal(`{ ${field} }`)).toMatch('A request may read at most 300 records')
})

test('long scans share one allowance, and ordinary requests go on once it is spent', async () => {
  const world = new World({ limits: { ordinaryReads: 10, sharedReadsPerMinute: 100 } })
  for (let n = 0; n < 110; n++) world.note(ALICE, 'note')
  const scan = '{ comExampleNote(where: {text: {contains: "absent"}}) { totalCount } }'
  expect(await world.refusal(scan)).toBeUndefined()
  expect(await world.refusal(scan)).toMatch('100 records a minute in all')
  expect(textsOf(await world.ask(`{ comExampleNote(first: 1) { ${TEXTS} } }`))).toEqual(['note'])
})
