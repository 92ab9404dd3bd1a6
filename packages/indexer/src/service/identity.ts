import { fetchRecord } from '@atbb/atproto'
import { fieldsOf, textOf } from '../json.ts'
import { readAccount } from '../store/accounts.ts'
import { type Profile, readIdentity, writeProfile } from '../store/identities.ts'
import { requestJob } from '../store/jobs.ts'
import type { RecordValue } from '../types.ts'
import { type ServiceContext, untilAborted } from './context.ts'

/** The limit of the profile's lexicon, which a PDS need not have enforced. */
const MAX_DISPLAY_NAME_GRAPHEMES = 64
const MAX_DISPLAY_NAME_LENGTH = 640
const CID = /^[a-zA-Z0-9]{8,128}$/
/** Controls, and the marks that would turn the text around a name backwards. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu

function toProfile({ displayName, avatar }: RecordValue): Profile {
  const text = (textOf(displayName) ?? '').slice(0, MAX_DISPLAY_NAME_LENGTH)
  const graphemes = new Intl.Segmenter().segment(text.replace(UNPRINTABLE, ' ').trim())
  const name = Array.from(graphemes, ({ segment }) => segment).slice(0, MAX_DISPLAY_NAME_GRAPHEMES)
  const blob = fieldsOf(avatar)
  // Old blobs have `cid` in place of `ref`.
  const cid = textOf(fieldsOf(blob.ref).$link ?? blob.cid) ?? ''
  return { displayName: name.join('') || null, avatarCid: CID.test(cid) ? cid : null }
}

/** Resolves an account's handle and PDS anew, and reads its profile if it is tracked. */
export async function refreshAccount(context: ServiceContext, did: string): Promise<void> {
  const { indexer, network, writer, signal } = context
  const { db } = indexer
  const identity = await untilAborted(network.resolveDid(did, { fresh: true }), signal)
  const account = await writer.write(() => {
    const known = readAccount(db, did)
    if (known?.status === 'deleted') return known
    const formerPds = readIdentity(db, did)?.pdsUrl
    indexer.setIdentity(identity)
    if (known && formerPds && formerPds !== identity.pdsUrl) requestJob(db, known.id, 'repository')
    return known
  })
  if (!account?.tracked || !account.active) return
  const path = { did, collection: 'app.bsky.actor.profile', rkey: 'self' }
  const found = await untilAborted(fetchRecord(network, path), signal)
  await writer.write(() => {
    if (readAccount(db, did)?.active) writeProfile(db, did, toProfile(found?.value ?? {}))
  })
}
