import type { Change } from '@atbb/indexer'
import { GraphQLNonNull, type GraphQLObjectType, type GraphQLUnionType } from 'graphql'
import type { JsonObject } from '../json.ts'
import type { Feed, Interest } from '../live/feed.ts'
import { type Row, readByUri, readHandle } from '../store/rows.ts'
import type { Context, Field, Fields } from './context.ts'
import type { Listing } from './listing.ts'

/** Read when its turn comes, so that nothing is sent that has been hidden in the meantime. */
function rowOf({ meter }: Context, change: Change): Row | undefined {
  const { kind, recordId, uri, did, collection } = change
  meter.reset()
  if (kind !== 'deleted') return readByUri(meter, [uri]).get(uri)
  const handle = readHandle(meter, did)
  return { id: recordId, uri, did, handle, collection, cid: null, indexedAt: null, value: {} }
}

export function liveField(
  type: GraphQLObjectType | GraphQLUnionType,
  feed: Feed,
  interestOf: (args: JsonObject, context: Context) => Interest,
): Field<Row> {
  return {
    type: new GraphQLNonNull(type),
    subscribe: (_, args, context) =>
      feed.subscribe(interestOf(args, context), context.backlog, (change) =>
        rowOf(context, change),
      ),
    resolve: (row) => row,
  }
}

export function recordSubscriptions({ collection, node }: Listing, feed: Feed): Fields<Row> {
  const { nsid, field } = collection
  const on = (kind: Change['kind']): Field<Row> =>
    liveField(node, feed, () => ({ kind, collections: [nsid] }))
  return {
    [`${field}Created`]: on('created'),
    [`${field}Updated`]: on('updated'),
    [`${field}Deleted`]: { ...on('deleted'), description: 'It has its address, and no body.' },
  }
}
