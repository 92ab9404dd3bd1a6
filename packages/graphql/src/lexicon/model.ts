export type ScalarKind = 'string' | 'datetime' | 'integer' | 'boolean'

export interface ScalarShape {
  kind: ScalarKind
  format?: string | undefined
}

export interface ObjectShape {
  kind: 'object'
  name: string
  /** As `$type` spells it. */
  id: string
  description: string | undefined
  properties: Property[]
}

export interface UnionShape {
  kind: 'union'
  name: string
  variants: ObjectShape[]
}

/** A lexicon's type, with its references followed. */
export type Shape =
  | ScalarShape
  | ObjectShape
  | UnionShape
  | { kind: 'array'; item: Shape }
  | { kind: 'blob' }
  | { kind: 'opaque'; wrapper?: '$bytes' | '$link' }

export interface Property {
  /** Its key in a record's JSON. */
  key: string
  /** Its name in GraphQL. */
  name: string
  shape: Shape
  required: boolean
  description: string | undefined
}

/** A place in a record that names another record, or an account. */
export interface LinkProperty {
  /** As in `ReplyParent`. */
  name: string
  /** The top-level property that holds it. */
  key: string
  /** As the link index spells them. Inside a list there are several. */
  paths: string[]
  target: 'uri' | 'did'
}

export interface Collection {
  nsid: string
  /** The record type, as in `XyzStatusphereStatus`. */
  name: string
  /** The query field, as in `xyzStatusphereStatus`. */
  field: string
  /** The one key that its records have, if there is one. */
  literalKey: string | undefined
  shape: ObjectShape
  links: LinkProperty[]
}

export const SYSTEM_FIELDS = [
  'uri',
  'cid',
  'did',
  'collection',
  'indexedAt',
  'actorHandle',
] as const

export type SystemField = (typeof SYSTEM_FIELDS)[number]

export function isScalar(shape: Shape): shape is ScalarShape {
  return ['string', 'datetime', 'integer', 'boolean'].includes(shape.kind)
}

export function isStrongRef(shape: Shape): boolean {
  return shape.kind === 'object' && shape.id === 'com.atproto.repo.strongRef'
}

export function isLink(shape: Shape): boolean {
  return isStrongRef(shape) || (shape.kind === 'string' && shape.format === 'at-uri')
}
