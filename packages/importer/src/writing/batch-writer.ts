import { cidForRecord, type JsonObject, type RepoWriter } from '@atbb/atproto'
import type { Stage } from '../staging/stage.ts'
import { patiently, type Waiting } from '../waiting.ts'

export type ImportWriter = Pick<RepoWriter, 'did' | 'getRecord' | 'listRecords' | 'applyWrites'>

export interface WrittenRecord {
  collection: string
  rkey: string
  cid: string
  record: JsonObject
  rev: string
}

export interface Ref {
  uri: string
  cid: string
}

export interface BatchOptions extends Waiting {
  writer: ImportWriter
  /** Called with each batch once the PDS has it. */
  onWritten(records: WrittenRecord[]): void | Promise<void>
}

const MAX_BATCH_WRITES = 200
/** A PDS takes 1 MB. The rest is room for the request around the writes. */
const MAX_BATCH_BYTES = 950_000

/** Writes, in batches, those records that the repository does not have yet. */
export class BatchWriter {
  written = 0
  alreadyThere = 0
  readonly #stage: Stage
  readonly #options: BatchOptions
  #batch: Omit<WrittenRecord, 'rev'>[] = []
  #bytes = 0

  constructor(stage: Stage, options: BatchOptions) {
    this.#stage = stage
    this.#options = options
  }

  /** Asks the PDS what a collection holds. `visit` may see a record twice. */
  async survey(
    collection: string,
    visit?: (uri: string, record: JsonObject) => void,
  ): Promise<void> {
    const { writer, signal } = this.#options
    await patiently('The PDS', this.#options, async () => {
      this.#stage.run('delete from present where collection = ?', collection)
      for await (const { uri, rkey, cid, value } of writer.listRecords(collection)) {
        signal?.throwIfAborted()
        this.#stage.run('insert or replace into present values (?, ?, ?)', collection, rkey, cid)
        visit?.(uri, value)
      }
    })
  }

  uriOf(collection: string, rkey: string): string {
    return `at://${this.#options.writer.did}/${collection}/${rkey}`
  }

  /** Queues the record unless its key is taken, and gives the ref to whichever stands there. */
  async ensure(rkey: string, record: JsonObject & { $type: string }): Promise<Ref> {
    const collection = record.$type
    const uri = this.uriOf(collection, rkey)
    const sql = 'select cid from present where collection = ? and rkey = ?'
    const present = this.#stage.text(sql, collection, rkey)
    if (present) {
      this.alreadyThere++
      return { uri, cid: present }
    }
    const write = { collection, rkey, record, cid: cidForRecord(record) }
    const bytes = Buffer.byteLength(JSON.stringify(write))
    if (this.#batch.length === MAX_BATCH_WRITES || this.#bytes + bytes > MAX_BATCH_BYTES) {
      await this.flush()
    }
    this.#batch.push(write)
    this.#bytes += bytes
    return { uri, cid: write.cid }
  }

  async flush(): Promise<void> {
    const batch = this.#batch
    const [first] = batch
    if (!first) return
    const { writer, onWritten } = this.#options
    const { rev } = await patiently('The PDS', this.#options, async (isRetry) => {
      // A batch whose answer was lost may be there, whole. Writing over it tells us its `rev`.
      const landed = isRetry && (await writer.getRecord(first.collection, first.rkey))
      const action = landed ? 'update' : 'create'
      return writer.applyWrites(
        batch.map(({ collection, rkey, record }) => ({ action, collection, rkey, record })),
      )
    })
    this.#batch = []
    this.#bytes = 0
    this.written += batch.length
    await onWritten(batch.map((write) => ({ ...write, rev })))
  }
}
