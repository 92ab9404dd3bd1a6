import type { Forum } from '@atbb/forum'
import { html } from 'hono/html'
import type { JsonSchema, OpenApiDocument, Operation } from './document.ts'
import { fieldTable, type Html, prose, shortName } from './fields.ts'
import { openApiDocument } from './openapi.ts'

interface Entry {
  verb: string
  path: string
  operation: Operation
}

function anchorOf(tag: string): string {
  return tag.toLowerCase().replace(/\W+/g, '-')
}

function parametersOf({ parameters }: Operation): JsonSchema {
  const fields = parameters.map(({ name, schema, description }) => [
    name,
    { ...schema, description },
  ])
  const required = parameters.filter((parameter) => parameter.required).map(({ name }) => name)
  return { properties: Object.fromEntries(fields), required }
}

function isOpen({ security }: Operation): boolean {
  return security.length === 0 || security.some((way) => Object.keys(way).length === 0)
}

/** A read that a guest may make is tried by a plain form. */
function tryIt({ verb, path, operation }: Entry): Html | '' {
  if (verb !== 'get' || path.includes('{') || !isOpen(operation)) return ''
  const inputs = operation.parameters.map(
    ({ name, required }) =>
      html`<label>${name}<input name="${name}" ${required ? 'required' : ''}></label>`,
  )
  return html`<form action="${path}">${inputs}<button>Try it</button></form>`
}

function operationBlock(entry: Entry): Html {
  const { verb, path, operation } = entry
  const { operationId, summary, description, requestBody, responses, 'x-lxm': lxm } = operation
  const [[type, reply] = ['nothing']] = Object.entries(responses[200]?.content ?? {})
  const credential = isOpen(operation) ? 'A credential is optional' : 'Needs a credential'
  return html`<details id="${operationId}"><summary><b class="${verb}">${verb}</b>
<code>${path}</code><span>${prose(summary)}</span></summary><div>
${description && html`<p>${prose(description)}</p>`}
${lxm && html`<p class="note">${credential}. A service token's <code>lxm</code> is <code>${lxm}</code>.</p>`}
${fieldTable('Parameters', parametersOf(operation))}
${fieldTable('Body', requestBody?.content['application/json']?.schema)}
${fieldTable('Reply', reply?.schema) || html`<p class="note">It answers 200 with ${type}.</p>`}
${tryIt(entry)}</div></details>`
}

function schemaBlock([name, schema]: [string, JsonSchema]): Html {
  return html`<article id="schema-${name}"><h3>${shortName(name)}</h3>
${fieldTable(schema.description ?? '', schema)}</article>`
}

function sectionsOf({ paths }: OpenApiDocument): [string, Entry[]][] {
  const entries = Object.entries(paths).flatMap(([path, verbs]) =>
    Object.entries(verbs).map(([verb, operation]) => ({ verb, path, operation })),
  )
  return [...Map.groupBy(entries, ({ operation }) => operation.tags.join())]
}

/** The OpenAPI document as a page that needs no script. */
export async function referencePage(forum: Forum): Promise<string> {
  const document = openApiDocument(forum)
  const { title, description } = document.info
  const sections = sectionsOf(document)
  const page = await html`<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<link rel="stylesheet" href="/api/docs.css"></head><body>
<nav aria-label="Sections"><a href="/">← The forum</a>
${sections.map(([tag]) => html`<a href="#${anchorOf(tag)}">${tag}</a>`)}
<a href="#schemas">Schemas</a><a href="/api/openapi.json">openapi.json</a></nav>
<main><h1>${title}</h1>${description.split('\n\n').map((text) => html`<p>${prose(text)}</p>`)}
${sections.map(([tag, entries]) => html`<h2 id="${anchorOf(tag)}">${tag}</h2>${entries.map(operationBlock)}`)}
<h2 id="schemas">Schemas</h2>${Object.entries(document.components.schemas).map(schemaBlock)}
</main></body></html>`
  return page.toString()
}
