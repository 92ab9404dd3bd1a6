import {
  GraphQLBoolean,
  type GraphQLFieldConfigArgumentMap,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLObjectType,
  GraphQLString,
} from 'graphql'
import { overLimit, refuse } from '../errors.ts'
import type { Collection } from '../lexicon/model.ts'
import type { Names } from '../lexicon/names.ts'
import { DEFAULT_PAGE_SIZE, type Limits } from '../limits.ts'
import { type Column, columnsOf } from '../store/columns.ts'
import { chooseKeys, compileFilter, type Table } from '../store/filter.ts'
import { Order, type SortChoice } from '../store/order.ts'
import type { Selection, Window } from '../store/pages.ts'
import { connectionType, enumOf, SORT_DIRECTION, TEXT } from './common-types.ts'

export interface ListArguments {
  first?: number | null
  last?: number | null
  after?: string | null
  before?: string | null
  sortBy?: { field: Column; direction: SortChoice['direction'] }[] | null
  where?: unknown
}

const REF_CONDITION = {
  eq: TEXT,
  ne: TEXT,
  in: { type: new GraphQLList(new GraphQLNonNull(GraphQLString)) },
  isNull: { type: GraphQLBoolean },
}

const CONDITION = { ...REF_CONDITION, contains: TEXT, gt: TEXT, gte: TEXT, lt: TEXT, lte: TEXT }

export function pageSizeOf(
  { first, last }: { first?: unknown; last?: unknown },
  limits: Limits,
): number {
  if (first != null && last != null) refuse('BAD_USER_INPUT', 'Give "first" or "last", not both.')
  const size = Number(first ?? last ?? Math.min(DEFAULT_PAGE_SIZE, limits.pageSize))
  if (size < 0) refuse('BAD_USER_INPUT', 'A page cannot hold a negative number of rows.')
  return size > limits.pageSize ? overLimit('A page holds', limits.pageSize, 'rows') : size
}

/** How one collection is listed: its connection, the arguments of that, and their meaning. */
export class Listing implements Table {
  readonly collection: Collection
  readonly nsid: string
  readonly columns: Column[]
  readonly node: GraphQLObjectType
  readonly connection: GraphQLObjectType
  readonly where: GraphQLInputObjectType
  readonly args: GraphQLFieldConfigArgumentMap
  readonly limits: Limits
  readonly #names: Names

  constructor(collection: Collection, node: GraphQLObjectType, names: Names, limits: Limits) {
    this.collection = collection
    this.nsid = collection.nsid
    this.columns = columnsOf(collection)
    this.node = node
    this.limits = limits
    this.#names = names
    this.connection = connectionType(node, {
      connection: this.typeName('Connection'),
      edge: this.typeName('Edge'),
    })
    this.where = this.#whereType()
    this.args = {
      first: { type: GraphQLInt },
      after: TEXT,
      last: { type: GraphQLInt },
      before: TEXT,
      sortBy: { type: new GraphQLList(new GraphQLNonNull(this.#sortType())) },
      where: { type: this.where },
    }
  }

  typeName(suffix: string): string {
    return this.#names.take(this.collection.name + suffix)
  }

  /** The records that a filter at the root of a query selects. */
  select(where: unknown): Selection {
    // The whole of it first, because that checks its size.
    compileFilter(this, where, this.limits)
    const { scope, keys, rest } = chooseKeys(this, where)
    return { nsid: this.nsid, scope, keys, filter: compileFilter(this, rest, this.limits) }
  }

  windowOf(args: ListArguments): Window {
    const { limits } = this
    const choices = (args.sortBy ?? []).map(({ field, direction }) => ({
      column: field,
      direction,
    }))
    if (choices.length > limits.sortFields)
      overLimit('A sort may have', limits.sortFields, 'fields')
    const order = new Order(choices)
    return {
      order,
      size: pageSizeOf(args, limits),
      backward: args.last != null || (args.first == null && Boolean(args.before) && !args.after),
      after: args.after ? order.placeOf(args.after) : undefined,
      before: args.before ? order.placeOf(args.before) : undefined,
    }
  }

  #whereType(): GraphQLInputObjectType {
    const condition = (suffix: string, fields: typeof REF_CONDITION): GraphQLInputObjectType =>
      new GraphQLInputObjectType({
        name: this.typeName(suffix),
        fields,
        extensions: { holdsOperands: true },
      })
    const ofScalar = { type: condition('FieldCondition', CONDITION) }
    const ofRef = { type: condition('RefFieldCondition', REF_CONDITION) }
    const fields = this.columns
      .filter(({ kind }) => kind !== 'array')
      .map(({ name, kind }) => [name, kind === 'ref' ? ofRef : ofScalar])
    return new GraphQLInputObjectType({
      name: this.typeName('WhereInput'),
      fields: () => {
        const clauses = { type: new GraphQLList(new GraphQLNonNull(this.where)) }
        return { ...Object.fromEntries(fields), and: clauses, or: clauses }
      },
    })
  }

  #sortType(): GraphQLInputObjectType {
    const sortable = this.columns.filter(
      ({ kind, system }) => kind !== 'ref' && kind !== 'array' && system !== 'actorHandle',
    )
    const field = enumOf(
      this.typeName('SortField'),
      sortable.map((column) => [column.name, column]),
    )
    return new GraphQLInputObjectType({
      name: this.typeName('SortFieldInput'),
      fields: {
        field: { type: new GraphQLNonNull(field) },
        direction: { type: new GraphQLNonNull(SORT_DIRECTION) },
      },
    })
  }
}
