import { type Database, type Params, type Statement, statement, type Tables } from '@atbb/db'
import { sql } from 'kysely'

type Counts = Tables['postCount']

function adder(table: string): Statement<Counts, unknown> {
  return statement(
    (_, $: Params<Counts>) => sql`
      insert into ${sql.table(table)} values (${$('id')}, ${$('topics')}, ${$('replies')})
      on conflict do update set topics = topics + excluded.topics, replies = replies + excluded.replies`,
  )
}

const ADD_TO = { postCount: adder('postCount'), activity: adder('activity') }

/** Gathers a batch's changes to a table of post counts, and writes each row once. */
export class PostCounter {
  readonly #table: keyof typeof ADD_TO
  readonly #changes = new Map<number, Counts>()

  constructor(table: keyof typeof ADD_TO) {
    this.#table = table
  }

  add(id: number, topics: number, replies: number): void {
    const counts = this.#changes.get(id) ?? { id, topics: 0, replies: 0 }
    this.#changes.set(id, { id, topics: counts.topics + topics, replies: counts.replies + replies })
  }

  store(db: Database): void {
    for (const counts of this.#changes.values()) {
      if (counts.topics !== 0 || counts.replies !== 0) db.run(ADD_TO[this.#table], counts)
    }
  }

  clear(): void {
    this.#changes.clear()
  }
}
