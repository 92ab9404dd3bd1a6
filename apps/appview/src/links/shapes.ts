import type { Forum } from '@atbb/forum'
import type { LinkingRecord, LinkQuery } from '@atbb/indexer'
import * as v from 'valibot'
import { cursor, integer, limit, text } from '../rest/schemas.ts'

export const LINK_ROUTE = { tag: 'Backlinks', errorForm: 'plain' } as const

export const linkPaging = { limit: limit(100, 1000), cursor }
export const linkCursor = v.pipe(v.nullable(v.string()), v.description('Null at the end.'))
export const target = text('An AT-URI, a DID or a URL.')

export function repeatable(description: string): v.GenericSchema<string[] | undefined> {
  return v.optional(v.pipe(v.array(v.string()), v.description(`${description} Repeatable.`)))
}

export const authors = repeatable('Only the records of this DID.')

export const Rec = v.object({ did: v.string(), collection: v.string(), rkey: v.string() })
export const Total = v.object({ total: integer })
export const DidPage = v.object({
  total: integer,
  linking_dids: v.array(v.string()),
  cursor: linkCursor,
})

export function recOf({ did, collection, rkey }: LinkingRecord): v.InferOutput<typeof Rec> {
  return { did, collection, rkey }
}

export function didPage(
  forum: Forum,
  query: LinkQuery & { limit: number; cursor?: string },
): v.InferOutput<typeof DidPage> {
  const { total, dids, cursor } = forum.indexer.links.linkingDids(query)
  return { total, linking_dids: dids, cursor }
}
