import { cidForRecord, nextTid, parseRecordUri, recordUri } from '@atbb/atproto'
import { INDEXER_MIGRATIONS, openDatabase } from '@atbb/db'
import { Indexer, type RecordValue } from '@atbb/indexer'
import { expect, onTestFinished } from 'vitest'
import type { JsonObject } from '../json.ts'
import type { GraphqlOptions, Viewer } from '../options.ts'
import { GraphqlApi } from '../server/graphql-api.ts'
import { FOLLOW, LEXICONS, LIKE, NOTE, PROFILE } from './lexicons.ts'

export const ALICE = 'did:plc:aaaaaaaaaaaaaaaaaaaaaaaa'
export const BOB = 'did:plc:bbbbbbbbbbbbbbbbbbbbbbbb'
export const CAROL = 'did:plc:cccccccccccccccccccccccc'

export interface Ref {
  uri: string
  cid: string
}

/** A real index in memory, and the API over it. */
export class World {
  readonly indexer: Indexer
  readonly api: GraphqlApi
  /** The errors that no client was told. */
  readonly faults: unknown[] = []

  constructor(options: Partial<GraphqlOptions> = {}) {
    const db = openDatabase(':memory:', { migrations: INDEXER_MIGRATIONS })
    const limits = { untracked: { records: 1e6, bytes: 1e9 } }
    this.indexer = new Indexer({ db, collections: [NOTE, LIKE, FOLLOW, PROFILE], limits })
    this.indexer.setIdentity({ did: ALICE, handle: 'alice.test', pdsUrl: null })
    const onError = (error: unknown): number => this.faults.push(error)
    this.api = new GraphqlApi({
      indexer: this.indexer,
      lexicons: LEXICONS,
      writable: [NOTE, PROFILE],
      onError,
      ...options,
    })
    onTestFinished(async () => {
      await this.api.close()
      db.close()
    })
  }

  put(did: string, collection: string, record: RecordValue, rkey: string = nextTid()): Ref {
    const ref = { uri: recordUri(did, collection, rkey), cid: cidForRecord(record) }
    const kind = this.indexer.record(this.indexer.idOf(ref.uri) ?? 0) ? 'update' : 'create'
    const event = { did, collection, rkey, rev: nextTid(), cid: ref.cid, record, time: Date.now() }
    this.indexer.apply([{ ...event, kind }])
    return ref
  }

  note(did: string, text: string, more: RecordValue = {}): Ref {
    return this.put(did, NOTE, { text, ...more })
  }

  delete({ uri }: Pick<Ref, 'uri'>): void {
    const path = parseRecordUri(uri)
    if (path) this.indexer.apply([{ kind: 'delete', ...path, rev: nextTid() }])
  }

  hide({ uri }: Ref): void {
    this.indexer.setVisible(this.indexer.idOf(uri) ?? 0, false)
  }

  /** The value of the query's one field, which must come without errors. */
  async ask(query: string, variables?: JsonObject, viewer?: Viewer): Promise<unknown> {
    const { data, errors } = await this.api.execute({ query, variables }, viewer)
    expect([this.faults, errors]).toEqual([[], undefined])
    return JSON.parse(JSON.stringify(Object.values(data ?? {})[0]))
  }

  async refusal(
    query: string,
    variables?: JsonObject,
    viewer?: Viewer,
  ): Promise<string | undefined> {
    return (await this.api.execute({ query, variables }, viewer)).errors?.[0]?.message
  }

  async statementsOf(query: string, viewer?: Viewer): Promise<string[]> {
    const statements: string[] = []
    const stop = this.indexer.db.observe((sql) => statements.push(sql))
    await this.api.execute({ query }, viewer)
    stop()
    return statements
  }
}

export function nodesOf<Node>(connection: { edges: { node: Node }[] }): Node[] {
  return connection.edges.map(({ node }) => node)
}

export function textsOf(connection: { edges: { node: { text: string } }[] }): string[] {
  return nodesOf(connection).map(({ text }) => text)
}
