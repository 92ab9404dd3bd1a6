import {
  type GraphQLInputFieldConfigMap,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLNullableInputType,
} from 'graphql'
import { refuse } from '../errors.ts'
import { at, isObject, type JsonObject, listOf } from '../json.ts'
import type { ObjectShape, Shape, UnionShape } from '../lexicon/model.ts'
import { constantCase, lowerFirst, Names, pascalCase } from '../lexicon/names.ts'
import { BLOB_FIELDS, enumOf, scalarType } from './common-types.ts'
import { NO_FIELDS } from './value-types.ts'

const BLOB_INPUT = new GraphQLInputObjectType({ name: 'BlobInput', fields: BLOB_FIELDS })

/** Each variant, under the last word of its id: `selfLabels`. */
function variantsByField({ variants }: UnionShape): Map<string, ObjectShape> {
  const names = new Names(['type'])
  const fieldOf = ({ id }: ObjectShape): string => lowerFirst(pascalCase(id.replace(/.*[.#]/, '')))
  return new Map(variants.map((variant) => [names.take(fieldOf(variant)), variant]))
}

function unionJson(shape: UnionShape, input: unknown): JsonObject {
  const [only] = shape.variants
  if (only && shape.variants.length === 1) return { $type: only.id, ...objectJson(only, input) }
  const field = String(at(input, 'type'))
  const variant = variantsByField(shape).get(field)
  const value = at(input, field)
  if (variant && value) return { $type: variant.id, ...objectJson(variant, value) }
  return refuse('BAD_USER_INPUT', `With the type ${constantCase(field)}, give "${field}" too.`)
}

/** What a lexicon leaves open is written as it is read: an object as its JSON. */
function opaqueJson(text: unknown): unknown {
  try {
    const parsed: unknown = JSON.parse(String(text))
    return isObject(parsed) ? parsed : text
  } catch {
    return text
  }
}

function toJson(shape: Shape, input: unknown): unknown {
  switch (shape.kind) {
    case 'object':
      return objectJson(shape, input)
    case 'union':
      return unionJson(shape, input)
    case 'array':
      return listOf(input).map((item) => toJson(shape.item, item))
    case 'blob': {
      const [mimeType, size] = [at(input, 'mimeType'), at(input, 'size')]
      return { $type: 'blob', ref: { $link: at(input, 'ref') }, mimeType, size }
    }
    case 'opaque':
      return shape.wrapper ? { [shape.wrapper]: input } : opaqueJson(input)
    default:
      return input
  }
}

/** An input as a repository stores it. */
export function objectJson({ properties }: ObjectShape, input: unknown): JsonObject {
  const given = properties.filter(({ name }) => at(input, name) != null)
  return Object.fromEntries(
    given.map(({ key, name, shape }) => [key, toJson(shape, at(input, name))]),
  )
}

/** The input types of what records hold. */
export class InputTypes {
  readonly #names: Names
  readonly #types = new Map<Shape, GraphQLInputObjectType>()

  constructor(names: Names) {
    this.#names = names
  }

  typeOf(shape: Shape): GraphQLNullableInputType {
    if (shape.kind === 'blob') return BLOB_INPUT
    if (shape.kind === 'array') return new GraphQLList(new GraphQLNonNull(this.typeOf(shape.item)))
    if (shape.kind !== 'object' && shape.kind !== 'union') return scalarType(shape.kind)
    const [only, another] = shape.kind === 'union' ? shape.variants : []
    if (only && !another) return this.typeOf(only)
    const type =
      this.#types.get(shape) ??
      new GraphQLInputObjectType({
        name: this.#names.take(`${shape.name}Input`),
        fields: () => (shape.kind === 'union' ? this.#unionFields(shape) : this.#fields(shape)),
      })
    this.#types.set(shape, type)
    return type
  }

  #fields({ properties }: ObjectShape): GraphQLInputFieldConfigMap {
    const fields = properties.map(({ name, shape, required, description }) => {
      const type = this.typeOf(shape)
      return [name, { type: required ? new GraphQLNonNull(type) : type, description }]
    })
    return fields.length > 0 ? Object.fromEntries(fields) : NO_FIELDS
  }

  #unionFields(shape: UnionShape): GraphQLInputFieldConfigMap {
    const variants = [...variantsByField(shape)]
    const choice = enumOf(
      this.#names.take(`${shape.name}Type`),
      variants.map(([field]) => [constantCase(field), field]),
    )
    const fields = variants.map(([field, variant]) => [field, { type: this.typeOf(variant) }])
    return { type: { type: new GraphQLNonNull(choice) }, ...Object.fromEntries(fields) }
  }
}
