// A process for a test to kill: it follows a stream, and counts every call that its projector gets.
import { createNetwork } from '@atbb/atproto'
import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { Indexer, IndexService } from '../index.ts'

const [path = '', streamUrl = '', collection = ''] = process.argv.slice(2)
const db = openDatabase(path, { migrations: INDEXER_MIGRATIONS })
const count = db.sqlite.prepare('insert into calls values (?)')
const indexer = new Indexer({
  db,
  projectors: [
    {
      collection,
      put: ({ rkey }, cause) => count.run(`${cause} ${rkey}`).changes === 1,
      remove: ({ rkey }) => void count.run(`removed ${rkey}`),
    },
  ],
})
const network = createNetwork({ plcUrl: new URL(streamUrl).origin })
new IndexService({ indexer, network, streamUrl }).start()
