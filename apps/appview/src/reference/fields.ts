import { html } from 'hono/html'
import { type JsonSchema, SCHEMAS } from './document.ts'

export type Html = ReturnType<typeof html>

/** Descriptions use no Markdown but `code`. */
export function prose(text = ''): (Html | string)[] {
  return text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part))
}

export function shortName(schemaName: string): string {
  return schemaName.replace(/^space\.atbb\./, '').replace('.defs.', '.')
}

function alternatives(types: (Html | string)[]): Html {
  return html`${types.map((type, index) => (index ? html` | ${type}` : type))}`
}

export function typeOf(schema: JsonSchema): Html | string {
  const name = schema.$ref?.slice(SCHEMAS.length)
  if (name) return html`<a href="#schema-${name}">${shortName(name)}</a>`
  if (schema.anyOf) return alternatives(schema.anyOf.map(typeOf))
  if (schema.items) return html`[${typeOf(schema.items)}]`
  if (typeof schema.additionalProperties === 'object')
    return html`{key: ${typeOf(schema.additionalProperties)}}`
  const values = schema.enum ?? schema.examples ?? ('const' in schema ? [schema.const] : undefined)
  return values ? alternatives(values.map(String)) : String(schema.format ?? schema.type ?? 'any')
}

function boundsOf({ minimum, maximum, default: usual }: JsonSchema): string {
  const range = minimum !== undefined && maximum !== undefined ? ` ${minimum} to ${maximum}.` : ''
  return usual === undefined ? range : `${range} By default \`${usual}\`.`
}

/** The object that a field holds, through any lists and maps. */
function innermost(schema: JsonSchema): JsonSchema {
  const inner = schema.items ?? schema.additionalProperties
  return typeof inner === 'object' ? innermost(inner) : schema
}

function rows({ properties = {}, required = [] }: JsonSchema, prefix: string): Html[] {
  return Object.entries(properties).flatMap(([name, field]) => [
    html`<tr><th scope="row">${prefix}${name}${required.includes(name) ? '' : html`<span>?</span>`}</th>
<td class="type">${typeOf(field)}</td><td>${prose(field.description)}${prose(boundsOf(field))}</td></tr>`,
    ...rows(innermost(field), `${prefix}${name}${field.items ? '[]' : ''}.`),
  ])
}

/** An object's fields as a table, or the type of anything else. */
export function fieldTable(caption: string, schema: JsonSchema | undefined): Html | '' {
  if (!schema) return ''
  const body = schema.$ref
    ? [html`<tr><td class="type">${typeOf(schema)}</td></tr>`]
    : rows(schema, '')
  return body.length > 0 ? html`<table><caption>${caption}</caption>${body}</table>` : ''
}
