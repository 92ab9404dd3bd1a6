import Sqlite from 'better-sqlite3'
import { LRUCache } from 'lru-cache'
import { migrate } from './migrate.ts'
import { MIGRATIONS, type Migration } from './migrations/index.ts'
import type { Statement } from './statement.ts'

export interface DatabaseOptions {
  /** The schema to bring the file up to. The whole of atBB's by default. */
  migrations?: readonly Migration[]
  /** How long a write waits for another process's write. 5 seconds by default. */
  busyTimeoutMs?: number
}

export type StatementObserver = (sql: string, bindings: readonly unknown[]) => void

const MAX_PREPARED_STATEMENTS = 2000

/** One synchronous connection. */
export class Database {
  readonly sqlite: Sqlite.Database
  readonly #prepared = new LRUCache<string, Sqlite.Statement>({ max: MAX_PREPARED_STATEMENTS })
  readonly #observers = new Set<StatementObserver>()
  readonly #transaction: Sqlite.Transaction<(work: () => void) => void>
  #afterCommit: (() => void)[] = []
  #openWrites = 0
  #endedWrites = 0

  constructor(sqlite: Sqlite.Database) {
    this.sqlite = sqlite
    this.#transaction = sqlite.transaction((work: () => void) => work())
  }

  /** Changes with each `transaction` on this connection, and is undefined during one. */
  get writeEpoch(): number | undefined {
    return this.#openWrites > 0 ? undefined : this.#endedWrites
  }

  get<Values, Row>(statement: Statement<Values, Row>, values: NoInfer<Values>): Row | undefined
  get<Row>(statement: Statement<void, Row>): Row | undefined
  get(statement: Statement<never, unknown>, values?: unknown): unknown {
    return this.#prepare(statement).get(...this.#bindings(statement, values))
  }

  all<Values, Row>(statement: Statement<Values, Row>, values: NoInfer<Values>): Row[]
  all<Row>(statement: Statement<void, Row>): Row[]
  all(statement: Statement<never, unknown>, values?: unknown): unknown[] {
    return this.#prepare(statement).all(...this.#bindings(statement, values))
  }

  run<Values>(statement: Statement<Values, unknown>, values: NoInfer<Values>): Sqlite.RunResult
  run(statement: Statement<void, unknown>): Sqlite.RunResult
  run(statement: Statement<never, unknown>, values?: unknown): Sqlite.RunResult {
    return this.#prepare(statement).run(...this.#bindings(statement, values))
  }

  /** Runs synchronous work under the write lock: all of it or none. Nested calls are savepoints. */
  transaction<Result>(work: () => Result): Result
  transaction(work: () => unknown): unknown {
    const outermost = !this.sqlite.inTransaction
    const callbacksBefore = this.#afterCommit.length
    let result: unknown
    this.#openWrites++
    try {
      this.#transaction.immediate(() => {
        result = work()
        if (result instanceof Promise) throw new TypeError('A transaction must be synchronous')
      })
    } catch (error) {
      this.#afterCommit.length = callbacksBefore
      throw error
    } finally {
      this.#openWrites--
      this.#endedWrites++
    }
    if (outermost) for (const callback of this.#afterCommit.splice(0)) callback()
    return result
  }

  /** Runs several reads against one state of the file, whatever other processes commit meanwhile. */
  snapshot<Result>(read: () => Result): Result
  snapshot(read: () => unknown): unknown {
    if (this.sqlite.inTransaction) return read()
    let result: unknown
    this.#transaction.deferred(() => {
      result = read()
    })
    return result
  }

  /** Calls back once the open transaction has committed, or now if none is open. */
  afterCommit(callback: () => void): void {
    if (this.sqlite.inTransaction) this.#afterCommit.push(callback)
    else callback()
  }

  /** Reports every statement that runs, until the returned function is called. */
  observe(observer: StatementObserver): () => void {
    this.#observers.add(observer)
    return () => this.#observers.delete(observer)
  }

  close(): void {
    this.sqlite.close()
  }

  #prepare({ compiled }: Statement<never, unknown>): Sqlite.Statement {
    let prepared = this.#prepared.get(compiled.sql)
    if (!prepared) {
      prepared = this.sqlite.prepare(compiled.sql)
      this.#prepared.set(compiled.sql, prepared)
    }
    return prepared
  }

  #bindings({ compiled }: Statement<never, unknown>, values: unknown): readonly unknown[] {
    const bindings = values === undefined ? compiled.parameters : [...compiled.parameters, values]
    for (const observer of this.#observers) observer(compiled.sql, bindings)
    return bindings
  }
}

/** Opens or creates a database file, or `:memory:`, and migrates it. */
export function openDatabase(path: string, options: DatabaseOptions = {}): Database {
  const sqlite = new Sqlite(path, { timeout: options.busyTimeoutMs ?? 5000 })
  try {
    migrate(sqlite, options.migrations ?? MIGRATIONS)
    sqlite.pragma('journal_mode = WAL')
    // A power cut may lose the last commits, but never part of one, and the cursor goes with them.
    sqlite.pragma('synchronous = NORMAL')
    // Or a statement with a trigger would journal its pages to a temporary file.
    sqlite.pragma('temp_store = MEMORY')
    // Busy pages are then copied into the file once for several batches, not once for each.
    sqlite.pragma('wal_autocheckpoint = 4000')
    sqlite.pragma(`journal_size_limit = ${64 * 2 ** 20}`)
  } catch (error) {
    sqlite.close()
    throw error
  }
  return new Database(sqlite)
}
