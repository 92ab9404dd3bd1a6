import { documents as recordDocuments } from '@atbb/lexicon'
import { documents as methodDocuments } from '@atbb/lexicon/xrpc'
import { type Description, type JsonSchema, SCHEMAS } from './document.ts'

interface Definition extends Omit<JsonSchema, 'properties' | 'items'> {
  properties?: Record<string, Definition>
  items?: Definition
  ref?: string
  refs?: string[]
  knownValues?: string[]
  minLength?: number
  maxGraphemes?: number
  parameters?: Definition
  input?: { schema?: Definition }
  output?: { schema?: Definition }
}

interface Lexicon {
  id: string
  defs: Record<string, Definition>
}

function isLexicon(document: unknown): document is Lexicon {
  return document instanceof Object && 'id' in document && 'defs' in document
}

const LEXICONS = [...recordDocuments, ...methodDocuments].filter(isLexicon)

function definitionOf(reference: string): Definition {
  const [id, name = 'main'] = reference.split('#')
  const definition = LEXICONS.find((lexicon) => lexicon.id === id)?.defs[name]
  if (!definition) throw new Error(`No lexicon defines ${reference}`)
  return definition
}

/** Turns lexicons into JSON Schema, and collects the definitions that they refer to. */
export class LexiconConverter {
  readonly schemas: Record<string, JsonSchema> = {}

  describe(nsid: string): Description {
    const { description = '', parameters, input, output } = definitionOf(nsid)
    const [summary = '', ...rest] = description.split(/(?<=\.) /)
    const fields = input?.schema ?? parameters ?? { type: 'object' }
    return {
      tag: `XRPC: ${nsid.split('.').at(-2)}`,
      summary: summary.replace(/\.$/, ''),
      description: rest.join(' ') || undefined,
      input: this.#convert(fields, nsid),
      output: output?.schema && this.#convert(output.schema, nsid),
    }
  }

  #refer(reference: string, within: string): JsonSchema {
    const full = reference.startsWith('#') ? within + reference : reference
    const name = full.replace('#', '.')
    if (!this.schemas[name]) {
      // Taken before converting, since a definition may refer to itself.
      this.schemas[name] = {}
      this.schemas[name] = this.#convert(definitionOf(full), full.split('#')[0] ?? full)
    }
    return { $ref: SCHEMAS + name }
  }

  #convert(definition: Definition, within: string): JsonSchema {
    const { type, description, ref, refs, items, properties = {}, ...rest } = definition
    if (ref) return { ...this.#refer(ref, within), description }
    if (refs) {
      const anyOf = refs.map((member) => this.#refer(member, within))
      return { anyOf, description: description ?? 'Its `$type` says which.' }
    }
    if (items) {
      const bounds = { minItems: rest.minLength, maxItems: rest.maxLength }
      return { type, description, items: this.#convert(items, within), ...bounds }
    }
    if (type === 'unknown') return { type: 'object', description }
    if (type === 'object' || type === 'params') {
      const converted = Object.entries(properties).map(([name, property]) => [
        name,
        this.#convert(property, within),
      ])
      const { required } = rest
      return { type: 'object', description, required, properties: Object.fromEntries(converted) }
    }
    const { knownValues, maxGraphemes: _, format, ...shared } = rest
    const known = { examples: knownValues, format: format === 'datetime' ? 'date-time' : format }
    return { type, description, ...shared, ...known }
  }
}
