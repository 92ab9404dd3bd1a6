import { GraphQLBoolean, GraphQLList, GraphQLNonNull, GraphQLObjectType } from 'graphql'
import { at, listOf } from '../json.ts'
import type { Collection } from '../lexicon/model.ts'
import { INVALID_HANDLE, topLevelName } from '../store/columns.ts'
import type { Row } from '../store/rows.ts'
import { REQUIRED_INT, REQUIRED_TEXT, TEXT } from './common-types.ts'
import type { Fields } from './context.ts'
import type { ValueTypes } from './value-types.ts'

const LABEL = new GraphQLObjectType({
  name: 'Label',
  description: 'A label that an author put on their own record.',
  fields: {
    id: REQUIRED_INT,
    src: REQUIRED_TEXT,
    uri: REQUIRED_TEXT,
    cid: TEXT,
    val: REQUIRED_TEXT,
    neg: { type: new GraphQLNonNull(GraphQLBoolean) },
    cts: REQUIRED_TEXT,
    exp: TEXT,
  },
})

function indexedAt(row: Row): string | undefined {
  return row.indexedAt === null ? undefined : new Date(row.indexedAt).toISOString()
}

function selfLabels(row: Row): object[] {
  const { did, uri, cid, value } = row
  const cts = typeof value.createdAt === 'string' ? value.createdAt : indexedAt(row)
  return listOf(at(value.labels, 'values'))
    .map((label) => at(label, 'val'))
    .filter((val) => typeof val === 'string')
    .map((val, id) => ({ id, src: did, uri, cid, val, neg: false, cts }))
}

const SYSTEM: Fields<Row> = {
  uri: TEXT,
  cid: TEXT,
  did: { ...TEXT, description: 'The account whose repository holds the record.' },
  collection: TEXT,
  indexedAt: { ...TEXT, resolve: indexedAt },
  actorHandle: { ...TEXT, resolve: ({ handle }) => handle ?? INVALID_HANDLE },
  labels: {
    type: new GraphQLNonNull(new GraphQLList(new GraphQLNonNull(LABEL))),
    resolve: selfLabels,
  },
}

/** A record type's system fields, properties and forward joins. */
export function ownFields({ shape }: Collection, values: ValueTypes): Fields<Row> {
  const properties = shape.properties.map((each) =>
    values.fieldsOf(each, topLevelName(each), false),
  )
  return Object.assign({}, SYSTEM, ...properties)
}
