import { normalizeLink } from '@atbb/indexer'
import {
  GraphQLBoolean,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLNullableOutputType,
  GraphQLObjectType,
  GraphQLUnionType,
} from 'graphql'
import { refuse } from '../errors.ts'
import { at, isObject, type JsonObject } from '../json.ts'
import { isLink, type ObjectShape, type Property, type Shape } from '../lexicon/model.ts'
import type { Names } from '../lexicon/names.ts'
import { BLOB_PRESETS, type GraphqlOptions, type UploadedBlob } from '../options.ts'
import { BLOB_FIELDS, REQUIRED_TEXT, scalarType, TEXT } from './common-types.ts'
import type { Context, Fields } from './context.ts'

/** A record or an object inside one, with the account whose repository holds it. */
export interface Part {
  did: string
  value: JsonObject
}

type OwnedBlob = UploadedBlob & { did: string }

/** A GraphQL type needs a field, though a lexicon's object may have none. */
export const NO_FIELDS = { _: { type: GraphQLBoolean } }

function blobOf(value: unknown, did: string): OwnedBlob | undefined {
  // Early records have a `cid`, and no size.
  const ref = at(at(value, 'ref'), '$link') ?? at(value, 'cid')
  const [mimeType, size] = [String(at(value, 'mimeType')), Number(at(value, 'size') ?? 0)]
  return typeof ref === 'string' ? { ref, mimeType, size, did } : undefined
}

/** A JSON value in the form that its GraphQL type reads. */
function present(shape: Shape, value: unknown, did: string, context: Context): unknown {
  if (value === undefined || value === null) return undefined
  switch (shape.kind) {
    case 'blob':
      return blobOf(value, did)
    case 'array':
      return Array.isArray(value)
        ? value
            .map((item) => present(shape.item, item, did, context))
            .filter((item) => item !== undefined)
        : undefined
    case 'union':
    case 'object': {
      // A union is open, and a variant that the lexicon does not know has no type here.
      const isKnown = shape.kind === 'object' || variantOf(shape.variants, value)
      return isKnown && isObject(value) ? { did, value } : undefined
    }
    default: {
      const inner = shape.kind === 'opaque' && shape.wrapper ? at(value, shape.wrapper) : value
      const scalar = typeof inner === 'object' ? JSON.stringify(inner) : inner
      if (typeof scalar === 'string') context.meter.carry(scalar.length)
      return scalar
    }
  }
}

function variantOf(variants: ObjectShape[], value: unknown): ObjectShape | undefined {
  const type = String(at(value, '$type')).replace(/#main$/, '')
  return variants.find(({ id }) => id === type)
}

function blobType({ blobUrl }: GraphqlOptions): GraphQLObjectType {
  return new GraphQLObjectType<OwnedBlob>({
    name: 'Blob',
    fields: {
      ...BLOB_FIELDS,
      url: {
        ...REQUIRED_TEXT,
        args: { preset: { ...TEXT, description: BLOB_PRESETS.join(', ') } },
        resolve({ did, ref }, args: { preset?: string | null }) {
          const wanted = args.preset?.trim().toLowerCase() ?? 'feed_fullsize'
          const preset =
            BLOB_PRESETS.find((each) => each === wanted) ??
            refuse('BAD_USER_INPUT', `The preset must be one of: ${BLOB_PRESETS.join(', ')}.`)
          return (
            blobUrl?.(preset, did, ref) ??
            `https://cdn.bsky.app/img/${preset}/plain/${did}/${ref}@jpeg`
          )
        },
      },
    },
  })
}

export interface KnownRecords {
  union: GraphQLUnionType
  /** Whether the collection has a record type. */
  has(nsid: string): boolean
}

/** The output types of what records hold. */
export class ValueTypes {
  readonly #names: Names
  readonly #records: KnownRecords
  readonly #blob: GraphQLObjectType
  readonly #objects = new Map<ObjectShape, GraphQLObjectType>()
  readonly #unions = new Map<Shape, GraphQLUnionType>()

  constructor(options: GraphqlOptions, names: Names, records: KnownRecords) {
    this.#names = names
    this.#records = records
    this.#blob = blobType(options)
  }

  /** A property's field, and for a link its forward join. */
  fieldsOf(property: Property, name: string, required: boolean): Fields<Part> {
    const { key, shape, description } = property
    const type = this.#typeOf(shape)
    const fields: Fields<Part> = {
      [name]: {
        type: required ? new GraphQLNonNull(type) : type,
        description,
        resolve: ({ did, value }, _, context) => present(shape, at(value, key), did, context),
      },
    }
    if (!isLink(shape)) return fields
    fields[`${name}Resolved`] = {
      type: this.#records.union,
      description: `The record that \`${name}\` names.`,
      resolve: ({ value }, _, { records }) => {
        const link = at(value, key)
        const uri = normalizeLink(String(at(link, 'uri') ?? link))
        return uri && this.#records.has(uri.split('/')[3] ?? '') ? records.load(uri) : undefined
      },
    }
    return fields
  }

  #typeOf(shape: Shape): GraphQLNullableOutputType {
    if (shape.kind === 'blob') return this.#blob
    if (shape.kind === 'array') return new GraphQLList(new GraphQLNonNull(this.#typeOf(shape.item)))
    if (shape.kind === 'object') return this.#object(shape)
    if (shape.kind !== 'union') return scalarType(shape.kind)
    const union =
      this.#unions.get(shape) ??
      new GraphQLUnionType({
        name: shape.name,
        types: () => shape.variants.map((variant) => this.#object(variant)),
        resolveType: ({ value }: Part) => {
          const variant = variantOf(shape.variants, value)
          return variant && this.#object(variant).name
        },
      })
    this.#unions.set(shape, union)
    return union
  }

  #object(shape: ObjectShape): GraphQLObjectType {
    const { id, name, description, properties } = shape
    const type =
      this.#objects.get(shape) ??
      new GraphQLObjectType<Part, Context>({
        // A record that is embedded in another has no address, so it cannot have the record's type.
        name: this.#records.has(id) ? this.#names.take(`${name}Value`) : name,
        description,
        fields: () => {
          const fields = properties.map((each) => this.fieldsOf(each, each.name, each.required))
          return fields.length > 0 ? Object.assign({}, ...fields) : NO_FIELDS
        },
      })
    this.#objects.set(shape, type)
    return type
  }
}
