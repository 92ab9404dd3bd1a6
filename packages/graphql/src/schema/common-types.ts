import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  type GraphQLScalarType,
  GraphQLString,
  type GraphQLUnionType,
} from 'graphql'
import type { Page } from '../store/pages.ts'
import type { Context } from './context.ts'

/** The names that no lexicon may take. */
export const COMMON_NAMES = [
  ...['Query', 'Mutation', 'Subscription', 'Viewer', 'Record', 'RecordCollection', 'Label'],
  ...['PageInfo', 'SortDirection', 'DateInterval', 'AggregationOrderBy', 'DeleteResult'],
  ...['Blob', 'BlobInput', 'BlobUploadResponse', 'Report', 'ReportReasonType'],
  ...['NotificationRecord', 'NotificationRecordEdge', 'NotificationRecordConnection'],
]

export const TEXT = { type: GraphQLString }
export const REQUIRED_TEXT = { type: new GraphQLNonNull(GraphQLString) }
export const REQUIRED_INT = { type: new GraphQLNonNull(GraphQLInt) }

export const BLOB_FIELDS = { ref: REQUIRED_TEXT, mimeType: REQUIRED_TEXT, size: REQUIRED_INT }

export function scalarType(kind: string): GraphQLScalarType {
  if (kind === 'integer') return GraphQLInt
  return kind === 'boolean' ? GraphQLBoolean : GraphQLString
}

/** `values` has each name of the enum, with what resolvers get for it. */
export function enumOf(
  name: string,
  values: Iterable<readonly [string, unknown]>,
): GraphQLEnumType {
  const entries = Array.from(values, ([key, value]) => [key, { value }])
  return new GraphQLEnumType({ name, values: Object.fromEntries(entries) })
}

export function plainEnum(name: string, values: readonly string[]): GraphQLEnumType {
  return enumOf(
    name,
    values.map((value) => [value, value]),
  )
}

export const SORT_DIRECTION = plainEnum('SortDirection', ['ASC', 'DESC'])

/** Each part is read only if a query selects it. */
export interface Connection {
  page(): Promise<Page | undefined> | Page
  count(): Promise<number | undefined> | number | null
}

const PAGE_INFO = new GraphQLObjectType<Page>({
  name: 'PageInfo',
  fields: {
    hasNextPage: { type: new GraphQLNonNull(GraphQLBoolean) },
    hasPreviousPage: { type: new GraphQLNonNull(GraphQLBoolean) },
    startCursor: { ...TEXT, resolve: ({ edges }) => edges[0]?.cursor },
    endCursor: { ...TEXT, resolve: ({ edges }) => edges.at(-1)?.cursor },
  },
})

export function connectionType(
  node: GraphQLObjectType | GraphQLUnionType,
  names: { connection: string; edge: string },
): GraphQLObjectType<Connection, Context> {
  const edge = new GraphQLObjectType({
    name: names.edge,
    fields: { node: { type: new GraphQLNonNull(node) }, cursor: REQUIRED_TEXT },
  })
  return new GraphQLObjectType<Connection, Context>({
    name: names.connection,
    fields: {
      edges: {
        type: new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(edge))),
        extensions: { isPage: true },
        resolve: async (connection) => (await connection.page())?.edges,
      },
      pageInfo: { type: new GraphQLNonNull(PAGE_INFO), resolve: (connection) => connection.page() },
      totalCount: { type: GraphQLInt, resolve: (connection) => connection.count() },
    },
  })
}
