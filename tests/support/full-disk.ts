// Preloaded into a server. While the file that FULL_DISK names exists, its database cannot grow.
import { existsSync } from 'node:fs'
import { Database } from '@atbb/db'

const { transaction } = Database.prototype

Database.prototype.transaction = function (work) {
  // SQLite raises a limit that is too low to the file's present size.
  const pages = existsSync(process.env.FULL_DISK) ? 1 : 2 ** 31
  if (!this.sqlite.inTransaction) this.sqlite.pragma(`max_page_count = ${pages}`)
  return transaction.call(this, work)
}
