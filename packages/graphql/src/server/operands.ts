// A filter's operands are declared as strings, yet clients also send integers and booleans.
// They are made strings here, before GraphQL's own checks would refuse them.
import {
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
  GraphQLString,
  type GraphQLType,
  getNamedType,
  isInputObjectType,
  Kind,
  type OperationDefinitionNode,
  TypeInfo,
  typeFromAST,
  visit,
  visitWithTypeInfo,
} from 'graphql'
import { overLimit } from '../errors.ts'
import { isObject, type JsonObject } from '../json.ts'

const MAX_VARIABLE_DEPTH = 64

export interface LenientDocument {
  document: DocumentNode
  /** The variables that stand for operands. */
  operands: ReadonlySet<string>
}

function holdsOperands(type: GraphQLType | undefined | null): boolean {
  return getNamedType(type ?? undefined)?.extensions.holdsOperands === true
}

function asString(node: ASTNode): ASTNode | undefined {
  if (node.kind === Kind.INT || node.kind === Kind.FLOAT || node.kind === Kind.BOOLEAN)
    return { kind: Kind.STRING, value: String(node.value), loc: node.loc }
  const isScalarName =
    node.kind === Kind.NAMED_TYPE && /^(Int|Float|Boolean|ID)$/.test(node.name.value)
  return isScalarName ? { ...node, name: { ...node.name, value: 'String' } } : undefined
}

export function acceptOperands(schema: GraphQLSchema, parsed: DocumentNode): LenientDocument {
  const operands = new Set<string>()
  const types = new TypeInfo(schema)
  function rewrite(node: ASTNode): ASTNode | undefined {
    if (node.kind === Kind.VARIABLE) operands.add(node.name.value)
    return asString(node)
  }
  const literals = visitWithTypeInfo(types, {
    ObjectField: {
      leave(node) {
        const isOperand =
          holdsOperands(types.getParentInputType()) &&
          getNamedType(types.getInputType()) === GraphQLString
        return isOperand ? visit(node, { leave: rewrite }) : undefined
      },
    },
  })
  const document = visit(visit(parsed, literals), {
    VariableDefinition: (node) =>
      operands.has(node.variable.name.value) ? visit(node, { leave: asString }) : undefined,
  })
  return { document, operands }
}

function convert(
  value: unknown,
  type: GraphQLType | undefined,
  isOperand: boolean,
  depth: number,
): unknown {
  if (depth > MAX_VARIABLE_DEPTH) overLimit('A variable may nest', MAX_VARIABLE_DEPTH, 'levels')
  if (Array.isArray(value)) return value.map((item) => convert(item, type, isOperand, depth + 1))
  const named = getNamedType(type)
  if (typeof value === 'number' || typeof value === 'boolean')
    return isOperand && named === GraphQLString ? String(value) : value
  if (!isObject(value)) return value
  const fields = isInputObjectType(named) ? named.getFields() : undefined
  const entries = Object.entries(value).map(([name, inner]) => [
    name,
    convert(inner, fields?.[name]?.type, holdsOperands(named), depth + 1),
  ])
  return Object.fromEntries(entries)
}

export function convertVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  operands: ReadonlySet<string>,
  variables: JsonObject,
): JsonObject {
  const entries = (operation.variableDefinitions ?? []).flatMap(({ variable, type }) => {
    const name = variable.name.value
    if (!Object.hasOwn(variables, name)) return []
    return [[name, convert(variables[name], typeFromAST(schema, type), operands.has(name), 0)]]
  })
  return Object.fromEntries(entries)
}
