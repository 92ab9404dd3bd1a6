import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getArgumentValues,
  getNamedType,
  isAbstractType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  print,
  type SelectionSetNode,
  type VariableValues,
} from 'graphql'
import { overLimit, refuse } from '../errors.ts'
import type { Limits } from '../limits.ts'
import { groupLimitOf } from '../schema/aggregation.ts'
import { pageSizeOf } from '../schema/listing.ts'

interface Weight {
  /** The values in the answer, if every page is full. */
  cost: number
  aliases: number
}

interface Place {
  depth: number
  /** The size of the page that the enclosing field asked for. */
  pageSize: number
}

const NOTHING: Weight = { cost: 0, aliases: 0 }

function signature({ name, arguments: args = [] }: FieldNode): string {
  return `${name.value}(${args.map(print).sort()})`
}

class Scale {
  readonly #schema: GraphQLSchema
  readonly #limits: Limits
  readonly #variables: VariableValues
  readonly #fragments = new Map<string, FragmentDefinitionNode>()
  #selections = 0

  constructor(
    schema: GraphQLSchema,
    limits: Limits,
    document: DocumentNode,
    variables: VariableValues,
  ) {
    this.#schema = schema
    this.#limits = limits
    this.#variables = variables
    for (const node of document.definitions)
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.#fragments.set(node.name.value, node)
  }

  /** A union weighs as much as its heaviest member. */
  weigh(type: GraphQLNamedType | undefined, sets: SelectionSetNode[], place: Place): Weight {
    if (isAbstractType(type)) {
      const weights = this.#schema
        .getPossibleTypes(type)
        .map((each) => this.weigh(each, sets, place))
      const most = (measure: keyof Weight): number =>
        Math.max(...weights.map((each) => each[measure]))
      return { cost: most('cost'), aliases: most('aliases') }
    }
    if (!isObjectType(type)) return NOTHING
    const nodes = sets.flatMap((set) => this.#fieldsIn(type, set))
    const byKey = Map.groupBy(nodes, ({ alias, name }) => (alias ?? name).value)
    if (type === this.#schema.getMutationType() && byKey.size > this.#limits.mutations)
      overLimit('An operation may have', this.#limits.mutations, 'mutations')
    const total = { ...NOTHING }
    for (const [key, same] of byKey) {
      if (same.length > 1 && new Set(same.map(signature)).size > 1)
        refuse(
          'BAD_USER_INPUT',
          `"${key}" is asked for in two different ways. Give each its own alias.`,
        )
      const { cost, aliases } = this.#weighField(type, same, place)
      total.cost += cost
      total.aliases += aliases
    }
    return total
  }

  #weighField(parent: GraphQLObjectType, nodes: FieldNode[], { depth, pageSize }: Place): Weight {
    const [node] = nodes
    const field = node && this.#schema.getField(parent, node.name.value)
    if (!node || !field) return NOTHING
    const limits = this.#limits
    // Introspection is deep by nature, and has a rule of its own.
    const isCounted = !parent.name.startsWith('__')
    if (isCounted && depth > limits.depth)
      overLimit('A query may nest', limits.depth, 'levels deep')
    const { isPage, isAggregation } = field.extensions
    const args = getArgumentValues(field, node, this.#variables)
    const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? [])
    const inner = this.weigh(getNamedType(field.type), sets, {
      depth: depth + 1,
      pageSize: pageSizeOf(args, limits),
    })
    const rows = isPage ? pageSize : isAggregation ? groupLimitOf(args, limits) : 1
    // A page is read even if only its `pageInfo` is sent.
    const read = field.name === 'pageInfo' ? pageSize : 0
    return {
      cost: 1 + read + rows * inner.cost,
      aliases: Number(Boolean(node.alias)) + inner.aliases,
    }
  }

  #fieldsIn(type: GraphQLObjectType, { selections }: SelectionSetNode): FieldNode[] {
    return selections.flatMap((node) => {
      if (++this.#selections > this.#limits.fields)
        overLimit('A query may have', this.#limits.fields, 'fields once its fragments are spread')
      if (node.kind === Kind.FIELD) return node
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT ? node : this.#fragments.get(node.name.value)
      const on = this.#schema.getType(fragment?.typeCondition?.name.value ?? type.name)
      const applies = on === type || (isAbstractType(on) && this.#schema.isSubType(on, type))
      return fragment && applies ? this.#fieldsIn(type, fragment.selectionSet) : []
    })
  }
}

export interface Operation {
  document: DocumentNode
  definition: OperationDefinitionNode
  variables: VariableValues
}

/** Refuses a valid operation that asks for too much, before any of it is done. */
export function ensureAffordable(
  schema: GraphQLSchema,
  limits: Limits,
  operation: Operation,
): void {
  const { document, definition, variables } = operation
  const root = schema.getRootType(definition.operation) ?? undefined
  const scale = new Scale(schema, limits, document, variables)
  const { cost, aliases } = scale.weigh(root, [definition.selectionSet], { depth: 1, pageSize: 0 })
  if (aliases > limits.aliases) overLimit('A query may have', limits.aliases, 'aliases')
  if (cost <= limits.cost) return
  const advice = `values, and this one could return ${cost.toLocaleString('en')}. Ask for smaller pages`
  overLimit('A query may return', limits.cost, advice)
}
