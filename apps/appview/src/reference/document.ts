// The part of OpenAPI 3.1 that the reference uses.

export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  description?: string
  format?: string
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema | boolean
  items?: JsonSchema
  anyOf?: JsonSchema[]
  enum?: unknown[]
  examples?: unknown[]
  const?: unknown
  default?: unknown
  minimum?: number
  maximum?: number
  minItems?: number
  maxItems?: number
  maxLength?: number
}

export type Media = Record<string, { schema: JsonSchema }>

export interface Parameter {
  name: string
  in: 'path' | 'query'
  required: boolean
  description: string | undefined
  schema: JsonSchema
}

export interface Operation {
  operationId: string
  tags: string[]
  summary: string
  description: string | undefined
  /** What a service token must name. */
  'x-lxm': string | undefined
  security: Record<string, string[]>[]
  parameters: Parameter[]
  requestBody: { required: boolean; content: Media } | undefined
  responses: Record<string, { description: string; content?: Media | undefined }>
}

export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string; description: string }
  servers: { url: string }[]
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, JsonSchema>; securitySchemes: Record<string, object> }
}

export const SCHEMAS = '#/components/schemas/'

/** An endpoint as its own schemas describe it. */
export interface Description {
  tag: string
  summary: string
  description?: string | undefined
  /** An object: a read's parameters, or a write's body. */
  input: JsonSchema
  output: JsonSchema | undefined
  contentType?: string | undefined
}
