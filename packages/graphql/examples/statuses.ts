import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { GraphqlApi } from '@atbb/graphql'
import { Indexer } from '@atbb/indexer'

const collection = 'xyz.statusphere.status'
const record = { type: 'object', properties: { status: { type: 'string' } } }
const lexicons = [{ lexicon: 1, id: collection, defs: { main: { type: 'record', record } } }]

const db = openDatabase(':memory:', { migrations: INDEXER_MIGRATIONS })
const indexer = new Indexer({ db, collections: [collection], lexicons })
const api = new GraphqlApi({ indexer, lexicons })

// An IndexService would bring these from the network.
const event = { kind: 'create', did: 'did:web:example.com', collection, rev: '1' } as const
indexer.apply([
  { ...event, rkey: 'a', cid: 'one', record: { $type: collection, status: 'Reading' } },
  { ...event, rkey: 'b', cid: 'two', record: { $type: collection, status: 'Cooking' } },
])

const query = `{
  xyzStatusphereStatus(where: { status: { contains: "read" } }) {
    totalCount
    edges { node { did status } }
  }
}`
console.log(JSON.stringify(await api.execute({ query })))
