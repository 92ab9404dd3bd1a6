import type { Indexer } from '@atbb/indexer'
import {
  type GraphQLArgumentConfig,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLUnionType,
} from 'graphql'
import { refuse } from '../errors.ts'
import { at } from '../json.ts'
import { Names } from '../lexicon/names.ts'
import type { Limits } from '../limits.ts'
import type { Feed } from '../live/feed.ts'
import { badCursor, joinCursor, splitCursor } from '../store/order.ts'
import type { Page } from '../store/pages.ts'
import { type Row, readByUri } from '../store/rows.ts'
import { type Connection, connectionType, enumOf, TEXT } from './common-types.ts'
import type { Context, Field } from './context.ts'
import { type Listing, pageSizeOf } from './listing.ts'
import { liveField } from './subscriptions.ts'

interface Arguments {
  viewerDid?: string | null
  collections?: string[] | null
  first?: number | null
  after?: string | null
}

export function recordUnion(
  name: string,
  listings: ReadonlyMap<string, Listing>,
): GraphQLUnionType {
  return new GraphQLUnionType({
    name,
    types: () => Array.from(listings.values(), ({ node }) => node),
    resolveType: ({ collection }: Row) => listings.get(collection)?.node.name,
  })
}

function placeOf(cursor: string): { rkey: string; uri: string } {
  const [rkey, uri] = splitCursor(cursor)
  return rkey && uri?.startsWith('at://') ? { rkey, uri } : badCursor()
}

/** Others' records that link to the viewer, or to the viewer's records. */
export class Notifications {
  readonly #indexer: Indexer
  readonly #union: GraphQLUnionType
  /** The enum's names, which lose the NSIDs' letter case, lead back to them here. */
  readonly #nsids: Map<string, string>
  readonly #collections: GraphQLArgumentConfig

  constructor(indexer: Indexer, listings: ReadonlyMap<string, Listing>) {
    const names = new Names()
    this.#indexer = indexer
    this.#union = recordUnion('NotificationRecord', listings)
    this.#nsids = new Map(
      Array.from(listings.keys(), (nsid) => [names.take(nsid.toUpperCase()), nsid]),
    )
    const collection = enumOf('RecordCollection', this.#nsids)
    this.#collections = { type: new GraphQLList(new GraphQLNonNull(collection)) }
  }

  query(limits: Limits): Field<unknown> {
    const names = { connection: 'NotificationRecordConnection', edge: 'NotificationRecordEdge' }
    return {
      type: connectionType(this.#union, names),
      description: "Others' records that link to the viewer or to the viewer's records.",
      args: {
        viewerDid: TEXT,
        collections: this.#collections,
        first: { type: GraphQLInt },
        after: TEXT,
      },
      resolve: (_, args: Arguments, context): Connection => {
        const page = this.#page(context, args, pageSizeOf(args, limits))
        return { page: () => page, count: () => null }
      },
    }
  }

  subscription(feed: Feed): Field<Row> {
    const field = liveField(this.#union, feed, (args, context) => {
      // quickslice reads these two from the variables, whatever the arguments say.
      const { did } = context.signedIn(args.subscriberDid ?? at(context.variables, 'did'))
      const named = args.collections ?? at(context.variables, 'collections') ?? []
      return { notifies: did, collections: this.#wanted([named].flat()) }
    })
    return { ...field, args: { subscriberDid: TEXT, collections: this.#collections } }
  }

  /** Takes NSIDs or the enum's names. None means all. */
  #wanted(named: readonly unknown[]): string[] {
    const all = [...this.#nsids.values()]
    const nsidOf = (name: unknown): string =>
      this.#nsids.get(String(name)) ??
      all.find((nsid) => nsid === name) ??
      refuse('BAD_USER_INPUT', `There is no collection ${JSON.stringify(name)}.`)
    return named.length > 0 ? named.map(nsidOf) : all
  }

  #page(context: Context, args: Arguments, size: number): Page {
    const { did } = context.signedIn(args.viewerDid)
    const collections = this.#wanted(args.collections ?? [])
    const edges: Page['edges'] = []
    let after = args.after ? placeOf(args.after) : undefined
    // The link index also has the few records that bar themselves by a label, which leave gaps.
    do {
      const found = this.#indexer.links.notifications({ did, collections, after, limit: size + 1 })
      const rows = readByUri(
        context.meter,
        found.map(({ uri }) => uri),
      )
      for (const { rkey, uri } of found) {
        const node = rows.get(uri)
        if (node) edges.push({ node, cursor: joinCursor([rkey, uri, node.cid ?? '']) })
      }
      after = found[size]
    } while (after && edges.length <= size)
    const hasPreviousPage = Boolean(args.after)
    return { edges: edges.slice(0, size), hasNextPage: edges.length > size, hasPreviousPage }
  }
}
