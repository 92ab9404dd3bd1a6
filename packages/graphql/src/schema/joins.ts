import { recordUri } from '@atbb/atproto'
import type DataLoader from 'dataloader'
import type { LinkProperty } from '../lexicon/model.ts'
import { compileFilter } from '../store/filter.ts'
import { type Page, readCount, readCounts, readPage, readPages } from '../store/pages.ts'
import { type Row, readOwnLinks } from '../store/rows.ts'
import type { Scope } from '../store/scope.ts'
import type { Connection } from './common-types.ts'
import { batched, type Field, type Fields, PerOperation } from './context.ts'
import type { ListArguments, Listing } from './listing.ts'

interface Loaders {
  pages: DataLoader<string, Page | undefined>
  counts: DataLoader<string, number | undefined>
}

/** `edges` and `pageInfo` share one read. */
function once<Value>(read: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= read()
    return value
  }
}

export function rootConnection(listing: Listing): Field<unknown> {
  return {
    type: listing.connection,
    args: listing.args,
    description: listing.collection.shape.description,
    resolve(_, args: ListArguments, { meter }): Connection {
      const [selection, window] = [listing.select(args.where), listing.windowOf(args)]
      return {
        page: once(() => readPage(meter, selection, window)),
        count: once(() => readCount(meter, selection)),
      }
    },
  }
}

function joinedConnection<Source>(
  listing: Listing,
  scope: Scope,
  keyOf: (source: Source) => string,
): Field<Source> {
  const loaders = new PerOperation<Loaders>()
  return {
    type: listing.connection,
    args: listing.args,
    resolve(source, args: ListArguments, context, { fieldNodes }): Connection {
      // One place in a query has the same arguments for every record.
      const { pages, counts } = loaders.get(context, fieldNodes[0], () => {
        const filter = compileFilter(listing, args.where, listing.limits)
        const [selection, window] = [{ nsid: listing.nsid, scope, filter }, listing.windowOf(args)]
        return {
          pages: batched((keys) => readPages(context.meter, { ...selection, keys }, window)),
          counts: batched((keys) => readCounts(context.meter, { ...selection, keys })),
        }
      })
      const key = keyOf(source)
      return { page: once(() => pages.load(key)), count: () => counts.load(key) }
    },
  }
}

/** `{t}ByDid`: the records of the same account. */
export function didJoin(listing: Listing): Fields<{ did: string }> {
  const { nsid, field, literalKey } = listing.collection
  const join: Field<{ did: string }> = literalKey
    ? {
        type: listing.node,
        resolve: ({ did }, _, { records }) => records.load(recordUri(did, nsid, literalKey)),
      }
    : joinedConnection(listing, { by: 'did' }, ({ did }) => did)
  return { [`${field}ByDid`]: join }
}

function viewerJoin({ nsid, node }: Listing, { paths, target }: LinkProperty): Field<Row> {
  const loaders = new PerOperation<DataLoader<string, Row | undefined>>()
  return {
    type: node,
    resolve(row, _, context) {
      const author = context.viewer?.did
      if (author === undefined) return null
      const create = (): DataLoader<string, Row | undefined> =>
        batched((targets) => readOwnLinks(context.meter, { nsid, paths, author }, targets))
      return loaders.get(context, author, create).load(row[target])
    },
  }
}

/** `{t}Via{Prop}` and `viewer{T}Via{Prop}`: the records that link to this one. */
export function linkJoins(listing: Listing): Fields<Row> {
  const { name, field, links } = listing.collection
  const fields: Fields<Row> = {}
  for (const link of links) {
    fields[`viewer${name}Via${link.name}`] = viewerJoin(listing, link)
    if (link.target !== 'uri') continue
    const scope: Scope = { by: 'link', paths: link.paths }
    fields[`${field}Via${link.name}`] = joinedConnection(listing, scope, ({ uri }) => uri)
  }
  return fields
}
