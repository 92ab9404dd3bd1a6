import { messageOf } from '@atbb/atproto'
import {
  type LexiconDoc,
  type LexObject,
  type LexUserType,
  parseLexiconDoc,
} from '@atproto/lexicon'
import { linksOf } from './links.ts'
import type { Collection, ObjectShape, Shape } from './model.ts'
import { lowerFirst, Names, pascalCase } from './names.ts'

type Definition = LexUserType | LexObject['properties'][string]

const OPAQUE: Shape = { kind: 'opaque' }

function parse(document: unknown, index: number): LexiconDoc {
  try {
    return parseLexiconDoc(document)
  } catch (cause) {
    const reason = messageOf(cause)
    throw new TypeError(`Lexicon ${index + 1} is not valid: ${reason}`, { cause })
  }
}

/** A reference as `$type` spells it. `from` is the definition that holds it. */
function absolute(reference: string, from: string): string {
  const bare = reference.replace(/^lex:/, '')
  return (bare.startsWith('#') ? from.split('#')[0] + bare : bare).replace(/#main$/, '')
}

class ShapeReader {
  readonly definitions = new Map<string, LexUserType>()
  readonly #shapes = new Map<string, Shape>()
  readonly #names: Names
  readonly #definedNames = new Map<string, string>()

  constructor(documents: LexiconDoc[], names: Names) {
    this.#names = names
    for (const { id, defs } of documents) {
      for (const [name, def] of Object.entries(defs))
        this.definitions.set(absolute(`#${name}`, id), def)
    }
    // Records choose their names first, then definitions, and unions last.
    for (const type of ['record', 'object']) {
      for (const [id, def] of this.definitions)
        if (def.type === type) this.#definedNames.set(id, names.take(pascalCase(id)))
    }
  }

  defined(id: string): Shape {
    const known = this.#shapes.get(id)
    const def = this.definitions.get(id)
    if (known || !def) return known ?? OPAQUE
    const name = this.#definedNames.get(id) ?? pascalCase(id)
    if (def.type === 'record') return this.#object(def.record, id, name, def.description)
    if (def.type === 'object') return this.#object(def, id, name, def.description)
    // Stands in while it is read, in case it is a list of itself.
    this.#shapes.set(id, OPAQUE)
    const shape = this.#shape(def, id, name)
    this.#shapes.set(id, shape)
    return shape
  }

  #object(def: LexObject, id: string, name: string, description: string | undefined): ObjectShape {
    const shape: ObjectShape = { kind: 'object', id, name, description, properties: [] }
    this.#shapes.set(id, shape)
    const names = new Names()
    for (const [key, property] of Object.entries(def.properties)) {
      shape.properties.push({
        key,
        name: names.take(key),
        shape: this.#shape(property, id, name + pascalCase(key)),
        required: Boolean(def.required?.includes(key)) && !def.nullable?.includes(key),
        description: property.description,
      })
    }
    return shape
  }

  #shape(def: Definition, from: string, unionName: string): Shape {
    switch (def.type) {
      case 'string':
        return { kind: def.format === 'datetime' ? 'datetime' : 'string', format: def.format }
      case 'token':
        return { kind: 'string' }
      case 'integer':
      case 'boolean':
      case 'blob':
        return { kind: def.type }
      case 'bytes':
        return { kind: 'opaque', wrapper: '$bytes' }
      case 'cid-link':
        return { kind: 'opaque', wrapper: '$link' }
      case 'array':
        return { kind: 'array', item: this.#shape(def.items, from, `${unionName}Union`) }
      case 'ref':
        return this.defined(absolute(def.ref, from))
      case 'union': {
        const shapes = new Set(def.refs.map((ref) => this.defined(absolute(ref, from))))
        const variants = [...shapes].filter((shape) => shape.kind === 'object')
        if (variants.length === 0) return OPAQUE
        return { kind: 'union', name: this.#names.take(unionName), variants }
      }
      default:
        return OPAQUE
    }
  }
}

/** The wanted records among these documents. Of two documents with one id, the later counts. */
export function readLexicons(
  documents: readonly unknown[],
  isWanted: (nsid: string) => boolean,
  names: Names,
): Collection[] {
  const reader = new ShapeReader(documents.map(parse), names)
  return [...reader.definitions].flatMap(([nsid, def]) => {
    const shape = def.type === 'record' && isWanted(nsid) ? reader.defined(nsid) : undefined
    if (def.type !== 'record' || shape?.kind !== 'object') return []
    const { name } = shape
    const literalKey = /^literal:(.+)$/.exec(def.key ?? '')?.[1]
    return { nsid, name, field: lowerFirst(name), literalKey, shape, links: linksOf(shape) }
  })
}
