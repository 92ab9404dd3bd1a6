import type Sqlite from 'better-sqlite3'
import type { Migration } from './migrations/index.ts'
import { MIGRATIONS } from './migrations/index.ts'

export class NewerDatabaseError extends Error {
  constructor(path: string, migration: string) {
    super(
      `${path} was written by a newer release of atBB (migration "${migration}") and was left untouched. Upgrade atBB, or restore a backup made by this release.`,
    )
  }
}

function appliedMigrations(sqlite: Sqlite.Database): string[] {
  if (!sqlite.prepare("select 1 from sqlite_schema where name = 'migration'").get()) return []
  return sqlite.prepare<[], string>('select name from migration').pluck().all()
}

/** The migrations that the file lacks. Throws if it holds one that this release does not know. */
export function pendingMigrations(
  sqlite: Sqlite.Database,
  migrations: readonly Migration[],
): Migration[] {
  const applied = appliedMigrations(sqlite)
  const known = new Set([...MIGRATIONS, ...migrations].map(({ name }) => name))
  const unknown = applied.find((name) => !known.has(name))
  if (unknown) throw new NewerDatabaseError(sqlite.name, unknown)
  return migrations.filter(({ name }) => !applied.includes(name))
}

export function migrate(sqlite: Sqlite.Database, migrations: readonly Migration[]): void {
  if (pendingMigrations(sqlite, migrations).length === 0) return
  const applyAll = sqlite.transaction(() => {
    sqlite.exec('create table if not exists migration (name text primary key, appliedAt integer)')
    // Asked again under the write lock: another process may have been first.
    for (const { name, up } of pendingMigrations(sqlite, migrations)) {
      sqlite.exec(up)
      sqlite.prepare('insert into migration values (?, ?)').run(name, Date.now())
    }
  })
  applyAll.immediate()
}
