import { hash } from 'node:crypto'
import { tidFrom } from '@atbb/atproto'
import Database from 'better-sqlite3'

/** A post in the form that both importers produce. */
export interface StagedPost {
  /** Unique in its source. */
  id: string
  topic: number
  /** 0 for the topic itself. A reply's rank is higher than its parent's. */
  rank: number
  /** The post that it answers. When that one is missing, it answers the topic. */
  parent?: string | undefined
  rkey: string
  time: number
  /** Markdown, whose links still lead to the original site. */
  text: string
  title?: string | undefined
  board?: string | undefined
  tags?: string[] | undefined
  url?: string | undefined
  origin: {
    author?: string | undefined
    authorUrl?: string | undefined
    url?: string | undefined
    license?: string | undefined
    score?: number | undefined
  }
  actions: { action: 'solve' | 'lock' | 'pin'; time: number }[]
}

const CACHE_KIB = 4096
const PAGE_SIZE = 100
const CLOCK_IDS = 1024
/** The microseconds and clock ids of one millisecond. */
const KEYS_PER_MS = 1000 * CLOCK_IDS

/** Holds an export between reading and writing, in a file that SQLite removes when it closes. */
export class Stage {
  readonly #db = new Database('')
  readonly #statements = new Map<string, Database.Statement>()

  constructor() {
    this.exec(`
      pragma cache_size = -${CACHE_KIB};
      pragma journal_mode = off;
      pragma temp_store = file;
      create table post (id text primary key, topic, rank, rkey, json);
      create index post_order on post (topic, rank, rkey);
      create table key (rkey text primary key, seed) without rowid;
      create table present (collection, rkey, cid, primary key (collection, rkey)) without rowid;
      begin`)
  }

  exec(sql: string): void {
    this.#db.exec(sql)
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.#prepared(sql).run(...values).changes
  }

  /** The first column of the first row. */
  text(sql: string, ...values: unknown[]): string | undefined {
    const value = this.#prepared(sql)
      .pluck()
      .get(...values)
    return value === undefined || value === null ? undefined : String(value)
  }

  /** The same, for a column that holds what `JSON.stringify` made of a `T`. */
  json<T>(sql: string, ...values: unknown[]): T | undefined {
    const json = this.text(sql, ...values)
    return json === undefined ? undefined : JSON.parse(json)
  }

  /** Every value in a table's `json` column. Read in pages, so the caller may write meanwhile. */
  *each<T>(table: string, order: string): Generator<T> {
    const select = `select json, ${order} from ${table}`
    const page = `order by ${order} limit ${PAGE_SIZE}`
    const next = `${select} where (${order}) > (${order.replace(/\w+/g, '?')}) ${page}`
    const read = (sql: string, after: unknown[]): unknown[][] =>
      this.#prepared(sql)
        .raw()
        .all(...after)
        .filter(Array.isArray)
    for (let rows = read(`${select} ${page}`, []); rows.length > 0; ) {
      for (const [json] of rows) yield JSON.parse(String(json))
      rows = read(next, rows.at(-1)?.slice(1) ?? [])
    }
  }

  /** A TID in the given millisecond: the same for the same seed, and never another seed's. */
  key(seed: string, time: number): string {
    for (let slot = hash('sha256', seed, 'buffer').readUInt32BE(); ; slot++) {
      const within = slot % KEYS_PER_MS
      const rkey = tidFrom(time * 1000 + Math.floor(within / CLOCK_IDS), within % CLOCK_IDS)
      if (this.run('insert or ignore into key values (?, ?)', rkey, seed) === 1) return rkey
      if (this.text('select seed from key where rkey = ?', rkey) === seed) return rkey
    }
  }

  add(post: StagedPost): void {
    const { id, topic, rank, rkey } = post
    this.run('insert into post values (?, ?, ?, ?, ?)', id, topic, rank, rkey, JSON.stringify(post))
  }

  post(id: string): StagedPost | undefined {
    return this.json('select json from post where id = ?', id)
  }

  /** Topic by topic, each post after its parent. */
  posts(): Generator<StagedPost> {
    return this.each('post', 'topic, rank, rkey')
  }

  close(): void {
    this.#db.close()
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql)
    this.#statements.set(sql, statement)
    return statement
  }
}
