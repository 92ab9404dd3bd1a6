import { createNetwork } from '@atbb/atproto'
import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { Indexer, IndexService } from '@atbb/indexer'

const collection = 'com.example.bookmark'
const properties = { url: { type: 'string', format: 'uri' } }
const record = { type: 'object', required: ['url'], properties }
const lexicon = { lexicon: 1, id: collection, defs: { main: { type: 'record', record } } }

const db = openDatabase('bookmarks.db', { migrations: INDEXER_MIGRATIONS })
const indexer = new Indexer({ db, collections: [collection], lexicons: [lexicon] })

// The stream brings everyone's new bookmarks. Tracking an account also reads its old ones.
for (const did of process.argv.slice(2)) indexer.track(did)

indexer.changes.subscribe((changes) => {
  for (const { kind, did, recordId } of changes) {
    const url = indexer.record(recordId)?.value.url
    if (kind !== 'created' || typeof url !== 'string') continue
    const { distinctDids } = indexer.links.count({ target: url, collection, path: '.url' })
    console.log(`${did} saved ${url} (saved by ${distinctDids})`)
  }
})

const { PLC_URL = 'https://plc.directory', STREAM_URL } = process.env
const network = createNetwork({ plcUrl: PLC_URL })
const service = new IndexService({ indexer, network, streamUrl: STREAM_URL })
service.start()
process.once('SIGINT', () => service.stop().then(() => db.close()))
