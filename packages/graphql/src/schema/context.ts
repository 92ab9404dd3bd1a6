import DataLoader from 'dataloader'
import type { GraphQLFieldConfig, GraphQLFieldConfigMap } from 'graphql'
import { refuse } from '../errors.ts'
import type { JsonObject } from '../json.ts'
import type { Backlog } from '../live/subscription.ts'
import type { Viewer } from '../options.ts'
import type { Meter } from '../store/meter.ts'
import { type Row, readByUri } from '../store/rows.ts'

export interface Caller {
  viewer?: Viewer | undefined
  /** Shared by one socket's subscriptions. */
  backlog?: Backlog
}

/** Gathers the keys that resolvers ask for at one time, and reads them with one statement. */
export function batched<Value>(
  read: (keys: string[]) => Map<string, Value>,
): DataLoader<string, Value | undefined> {
  const readAll = async (keys: readonly string[]): Promise<(Value | undefined)[]> => {
    const found = read([...new Set(keys)])
    return keys.map((key) => found.get(key))
  }
  // Nothing is kept: a mutation or a later event must see what has changed.
  return new DataLoader(readAll, { cache: false })
}

/** What the resolvers of one operation share. */
export class Context {
  readonly viewer: Viewer | undefined
  readonly backlog: Backlog
  /** As the client sent them. */
  readonly variables: JsonObject
  readonly meter: Meter
  readonly records: DataLoader<string, Row | undefined>

  constructor(meter: Meter, caller: Caller, variables: JsonObject) {
    this.viewer = caller.viewer
    this.backlog = caller.backlog ?? { waiting: 0 }
    this.variables = variables
    this.meter = meter
    this.records = batched((uris) => readByUri(this.meter, uris))
  }

  /** The viewer. A client may name them, but nobody else. */
  signedIn(claimedDid?: unknown): Viewer {
    const { viewer } = this
    if (!viewer) return refuse('UNAUTHENTICATED', 'Authentication required: send a valid token.')
    if (claimedDid != null && claimedDid !== viewer.did)
      refuse('FORBIDDEN', 'Notifications are only for the account that the token belongs to.')
    return viewer
  }
}

/** Keeps one value for each operation and key, such as the loader of a field with its arguments. */
export class PerOperation<Value> {
  readonly #values = new WeakMap<Context, Map<unknown, Value>>()

  get(context: Context, key: unknown, create: () => Value): Value {
    const values = this.#values.get(context) ?? new Map<unknown, Value>()
    const value = values.get(key) ?? create()
    this.#values.set(context, values.set(key, value))
    return value
  }
}

export type Field<Source> = GraphQLFieldConfig<Source, Context>
export type Fields<Source> = GraphQLFieldConfigMap<Source, Context>
