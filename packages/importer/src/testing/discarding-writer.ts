import { cidForRecord, nextTid } from '@atbb/atproto'
import type { ImportWriter } from '../writing/batch-writer.ts'

const DID = 'did:plc:aaaaaaaaaaaaaaaaaaaaaaaa'

export const FORUM = {
  uri: `at://${DID}/space.atbb.forum.forum/self`,
  cid: cidForRecord({ $type: 'space.atbb.forum.forum', name: 'Sample' }),
}

/** An empty repository that keeps nothing, for looking at the records that an import makes. */
export const discardingWriter: ImportWriter = {
  did: DID,
  getRecord: async () => undefined,
  listRecords: async function* () {},
  applyWrites: async () => ({ rev: nextTid(), results: [] }),
}
