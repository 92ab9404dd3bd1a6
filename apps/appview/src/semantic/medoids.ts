import { COLLECTIONS } from '@atbb/forum'
import { authorIdOf, medoidsOf } from '@atbb/forum/search'
import * as v from 'valibot'
import { bodyOf, type Call, numbersOf, sizingOf } from './call.ts'
import { jsonReply, refuse } from './replies.ts'

const MAX_ACCOUNTS = 25

const MedoidsRequest = v.object({ dids: v.nullish(v.array(v.pipe(v.string(), v.trim())), []) })

export async function medoids({ forum, c, token }: Call): Promise<Response> {
  const { dids } = await bodyOf(c, MedoidsRequest)
  if (dids.length === 0) refuse(400, 'dids is required')
  if (dids.length > MAX_ACCOUNTS) refuse(400, `max ${MAX_ACCOUNTS} dids`)
  const sizing = await sizingOf(forum, token !== undefined)
  const accounts = new Map<string, object>()
  for (const did of new Set(dids)) {
    const authorId = authorIdOf(forum, did)
    if (authorId === undefined) continue
    const found = (await medoidsOf(forum, authorId)).map(({ post, size }, id) => ({
      cluster_id: id,
      is_primary: id === 0,
      collection: COLLECTIONS.post,
      rkey: post.rkey,
      cluster_size: size,
      embedding: numbersOf(post.clustering, sizing),
    }))
    accounts.set(did, { medoids: found })
  }
  const headers = { ...sizing.headers, 'cache-control': 'private, max-age=300' }
  return jsonReply({ accounts: Object.fromEntries(accounts) }, headers)
}
