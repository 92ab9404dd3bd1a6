import { GraphQLObjectType, GraphQLSchema } from 'graphql'
import { Names } from '../lexicon/names.ts'
import { readLexicons } from '../lexicon/read-lexicons.ts'
import type { Limits } from '../limits.ts'
import type { Feed } from '../live/feed.ts'
import type { GraphqlOptions, Viewer } from '../options.ts'
import { INVALID_HANDLE } from '../store/columns.ts'
import { type Row, readHandle } from '../store/rows.ts'
import { aggregation } from './aggregation.ts'
import { COMMON_NAMES, REQUIRED_TEXT, TEXT } from './common-types.ts'
import type { Context, Field, Fields } from './context.ts'
import { InputTypes } from './input-types.ts'
import { didJoin, linkJoins, rootConnection } from './joins.ts'
import { Listing } from './listing.ts'
import { COMMON_MUTATIONS, recordMutations } from './mutations.ts'
import { Notifications, recordUnion } from './notifications.ts'
import { ownFields } from './record-type.ts'
import { recordSubscriptions } from './subscriptions.ts'
import { ValueTypes } from './value-types.ts'

function merged<Source>(parts: Fields<Source>[]): Fields<Source> {
  return Object.assign({}, ...parts)
}

function viewerField(listings: Listing[]): Field<unknown> {
  const own: Fields<Viewer> = {
    did: REQUIRED_TEXT,
    handle: {
      ...TEXT,
      resolve: ({ did }, _, { meter }) => readHandle(meter, did) ?? INVALID_HANDLE,
    },
  }
  return {
    type: new GraphQLObjectType({
      name: 'Viewer',
      fields: merged([own, ...listings.map(didJoin)]),
    }),
    description: 'Whoever the credential belongs to. Null without a valid one.',
    resolve: (_, __, { viewer }) => viewer,
  }
}

function createListings(
  options: GraphqlOptions,
  names: Names,
  limits: Limits,
): Map<string, Listing> {
  const listings = new Map<string, Listing>()
  const union = recordUnion('Record', listings)
  const values = new ValueTypes(options, names, { union, has: (nsid) => listings.has(nsid) })
  const isIndexed = (nsid: string): boolean => options.indexer.indexes(nsid)
  for (const collection of readLexicons(options.lexicons, isIndexed, names)) {
    const node = new GraphQLObjectType<Row, Context>({
      name: collection.name,
      description: collection.shape.description,
      fields() {
        const all = [...listings.values()]
        const others = all.filter(({ nsid }) => nsid !== collection.nsid)
        return merged([
          ownFields(collection, values),
          ...all.map(linkJoins),
          ...others.map(didJoin),
        ])
      },
    })
    listings.set(collection.nsid, new Listing(collection, node, names, limits))
  }
  if (listings.size > 0) return listings
  throw new TypeError('None of the lexicons describes a record that the indexer stores.')
}

export function buildSchema(options: GraphqlOptions, limits: Limits, feed: Feed): GraphQLSchema {
  const names = new Names(COMMON_NAMES)
  const byNsid = createListings(options, names, limits)
  const listings = [...byNsid.values()]
  const notifications = new Notifications(options.indexer, byNsid)
  const inputs = new InputTypes(names)
  const queries = listings.map((listing) => ({
    [listing.collection.field]: rootConnection(listing),
    [`${listing.collection.field}Aggregated`]: aggregation(listing),
  }))
  const personal = { viewer: viewerField(listings), notifications: notifications.query(limits) }
  const mutations = listings
    .filter(({ nsid }) => options.writable?.includes(nsid))
    .map((listing) => recordMutations(listing, inputs))
  const subscriptions = [
    ...listings.map((listing) => recordSubscriptions(listing, feed)),
    { notificationCreated: notifications.subscription(feed) },
  ]
  return new GraphQLSchema({
    query: new GraphQLObjectType({ name: 'Query', fields: merged([...queries, personal]) }),
    mutation:
      mutations.length > 0
        ? new GraphQLObjectType({
            name: 'Mutation',
            fields: merged([...mutations, COMMON_MUTATIONS]),
          })
        : undefined,
    subscription: new GraphQLObjectType({ name: 'Subscription', fields: merged(subscriptions) }),
  })
}
