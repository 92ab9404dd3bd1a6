import {
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
} from 'graphql'
import { refuse } from '../errors.ts'
import { DEFAULT_PAGE_SIZE, type Limits } from '../limits.ts'
import { type Grouping, INTERVALS, readGroups } from '../store/groups.ts'
import { enumOf, plainEnum, REQUIRED_INT, SORT_DIRECTION, scalarType } from './common-types.ts'
import type { Field } from './context.ts'
import type { Listing } from './listing.ts'

interface Arguments {
  groupBy?: Grouping[] | null
  where?: unknown
  orderBy?: { count?: string | null } | null
  limit?: number | null
}

const DATE_INTERVAL = plainEnum('DateInterval', Object.keys(INTERVALS))

const ORDER_BY = new GraphQLInputObjectType({
  name: 'AggregationOrderBy',
  fields: { count: { type: SORT_DIRECTION } },
})

export function groupLimitOf({ limit }: { limit?: unknown }, limits: Limits): number {
  const wanted = Number(limit ?? DEFAULT_PAGE_SIZE)
  if (wanted < 0) refuse('BAD_USER_INPUT', 'The limit cannot be negative.')
  return Math.min(wanted, limits.groups)
}

/** `{t}Aggregated`: how many records share each combination of some fields' values. */
export function aggregation(listing: Listing): Field<unknown> {
  const { limits } = listing
  const columns = listing.columns.filter(({ kind, name }) => kind !== 'ref' && name !== 'count')
  const grouped = columns.map(({ name, kind }) => [name, { type: scalarType(kind) }])
  const row = new GraphQLObjectType({
    name: listing.typeName('Aggregated'),
    fields: { ...Object.fromEntries(grouped), count: REQUIRED_INT },
  })
  const field = enumOf(
    listing.typeName('GroupByField'),
    columns.map((column) => [column.name, column]),
  )
  const grouping = new GraphQLInputObjectType({
    name: listing.typeName('GroupByFieldInput'),
    fields: { field: { type: new GraphQLNonNull(field) }, interval: { type: DATE_INTERVAL } },
  })
  return {
    type: new GraphQLList(new GraphQLNonNull(row)),
    extensions: { isAggregation: true },
    args: {
      groupBy: { type: new GraphQLList(new GraphQLNonNull(grouping)) },
      where: { type: listing.where },
      orderBy: { type: ORDER_BY },
      limit: { type: GraphQLInt },
    },
    resolve(_, args: Arguments, { meter }) {
      const groupBy = args.groupBy ?? []
      if (groupBy.length < 1 || groupBy.length > limits.groupFields)
        refuse('BAD_USER_INPUT', `"groupBy" needs from 1 to ${limits.groupFields} fields.`)
      const descending = args.orderBy?.count !== 'ASC'
      const limit = groupLimitOf(args, limits)
      return readGroups(meter, listing.select(args.where), { groupBy, descending, limit })
    },
  }
}
