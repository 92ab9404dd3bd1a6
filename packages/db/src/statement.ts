import {
  type Compilable,
  type CompiledQuery,
  DummyDriver,
  Kysely,
  type RawBuilder,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely'
import type { Tables } from './tables/index.ts'

// SQLite compiles a statement again on every run if its plan could depend on a bound value, as it
// can for a limit or beside a partial index. A unary plus hides the value from the planner.
class BindingCompiler extends SqliteQueryCompiler {
  protected override getCurrentParameterPlaceholder(): string {
    return '+?'
  }
}

/** For SQL that is built once: its constants go into the text, where the planner can use them. */
class ConstantCompiler extends BindingCompiler {
  protected override appendValue(value: unknown): void {
    if (typeof value === 'string' || Number.isFinite(value)) this.appendImmediateValue(value)
    else super.appendValue(value)
  }
}

function builderOn(compiler: () => SqliteQueryCompiler): Kysely<Tables> {
  return new Kysely<Tables>({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: compiler,
    },
  })
}

/** Builds and types SQL for `adHoc`. It runs nothing. */
export const query: Kysely<Tables> = builderOn(() => new BindingCompiler())

const constantQuery = builderOn(() => new ConstantCompiler())

/** Stands for a named value that is bound each time the statement runs. */
export type Params<Values> = <Name extends keyof Values & string>(
  name: Name,
) => RawBuilder<Values[Name]>

/** SQL that is compiled once, and prepared once for each database that runs it. */
export interface Statement<Values, Row> {
  readonly compiled: CompiledQuery<Row>
  /** Only carries the type of the values. */
  readonly takes?: (values: Values) => void
}

export type Buildable<Row> = Compilable<Row> | RawBuilder<Row>

function compile<Row>(built: Buildable<Row>, builder: Kysely<Tables>): CompiledQuery<Row> {
  return 'isRawBuilder' in built ? built.compile(builder) : built.compile()
}

/**
 * @example
 * const handleOf = statement((q, $: Params<{ did: string }>) =>
 *   q.selectFrom('account').select('handle').where('did', '=', $('did')),
 * )
 * db.get(handleOf, { did })
 */
export function statement<Row, Values = void>(
  build: (q: Kysely<Tables>, $: Params<Values>) => Buildable<Row>,
): Statement<Values, Row> {
  let compiled: CompiledQuery<Row> | undefined
  return {
    // Lazy, so that loading a module costs nothing at start-up.
    get compiled(): CompiledQuery<Row> {
      compiled ??= compile(
        build(constantQuery, (name) => sql.raw(`+@${name}`)),
        constantQuery,
      )
      return compiled
    },
  }
}

/** Wraps a query whose shape varies, with its values already in it. */
export function adHoc<Row>(built: Buildable<Row>): Statement<void, Row> {
  return { compiled: compile(built, query) }
}

/** The items of a JSON array, for `in`: one statement serves lists of any length. */
export function itemsOf<Item>(jsonArray: RawBuilder<string> | string): RawBuilder<Item> {
  return sql<Item>`(select value from json_each(${jsonArray}))`
}

/** Binds each of these columns to the value of the same name, for `values` and `set`. */
export function bound<Values, Name extends keyof Values & string>(
  $: Params<Values>,
  names: readonly Name[],
): { [Column in Name]: RawBuilder<Values[Column]> }
export function bound($: Params<Record<string, unknown>>, names: readonly string[]): object {
  return Object.fromEntries(names.map((name) => [name, $(name)]))
}

/** A constant written into the SQL, where SQLite must see it to choose a partial index. */
export function literal<const Value extends string | number>(value: Value): RawBuilder<Value> {
  return sql.lit(value)
}
