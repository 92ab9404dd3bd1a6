import { type Database, type Params, type RecordTable, statement } from '@atbb/db'
import { LinkWriter } from '../links/link-writer.ts'
import { NetChanges } from './change-log.ts'
import { isLive, type LiveRow, type RecordRow, readRecord } from './records.ts'
import type { Uris } from './uris.ts'

/** What may be learnt about a row while its content stays. */
export type RecordNotes = Pick<
  RecordTable,
  'rev' | 'sinceRev' | 'refusedCid' | 'arrivedAt' | 'notBefore' | 'editedAt'
>

const insert = statement((q, $: Params<RecordTable>) =>
  q.insertInto('record').values({
    id: $('id'),
    accountId: $('accountId'),
    collection: $('collection'),
    rkey: $('rkey'),
    rev: $('rev'),
    cid: $('cid'),
    seq: $('seq'),
    visible: $('visible'),
    firstSeenAt: $('firstSeenAt'),
    arrivedAt: $('arrivedAt'),
    notBefore: $('notBefore'),
    editedAt: $('editedAt'),
    indexedAt: $('indexedAt'),
    sinceRev: $('sinceRev'),
    refusedCid: $('refusedCid'),
    json: $('json'),
  }),
)

const updateNotes = statement((q, $: Params<RecordTable>) =>
  q
    .updateTable('record')
    .set({
      rev: $('rev'),
      sinceRev: $('sinceRev'),
      refusedCid: $('refusedCid'),
      arrivedAt: $('arrivedAt'),
      notBefore: $('notBefore'),
      editedAt: $('editedAt'),
    })
    .where('id', '=', $('id')),
)

const updateVisible = statement((q, $: Params<RecordTable>) =>
  q
    .updateTable('record')
    .set({ visible: $('visible') })
    .where('id', '=', $('id')),
)

const remove = statement((q, $: Params<{ id: number }>) =>
  q.deleteFrom('record').where('id', '=', $('id')),
)

const selectSeq = statement((q) => q.selectFrom('recordSeq').select('latest'))

const updateSeq = statement((q, $: Params<{ latest: number }>) =>
  q.updateTable('recordSeq').set({ latest: $('latest') }),
)

/** Rows are only remembered to save a read, so a long batch may forget them. */
const MAX_REMEMBERED_ROWS = 2000

/** Writes one batch's rows, and keeps the link index and the change log in step with them. */
export class RecordWriter {
  readonly changes = new NetChanges()
  readonly #db: Database
  readonly #uris: Uris
  readonly #links: LinkWriter
  readonly #rows = new Map<number, RecordRow>()
  #seq: number | undefined

  constructor(db: Database, uris: Uris) {
    this.#db = db
    this.#uris = uris
    this.#links = new LinkWriter(db, uris)
  }

  get(id: number): RecordRow | undefined {
    return this.#rows.get(id) ?? readRecord(this.#db, id)
  }

  at(uri: string): RecordRow | undefined {
    // Most records are new, and the narrow look-up settles that.
    const id = this.#uris.find(uri)
    const row = id === undefined ? undefined : this.get(id)
    if (row) this.#remember(row)
    return row
  }

  nextSeq(): number {
    this.#seq = (this.#seq ?? this.#db.get(selectSeq)?.latest ?? 0) + 1
    return this.#seq
  }

  add(row: RecordRow): void {
    this.#db.run(insert, row)
    this.#remember(row)
    if (row.visible && isLive(row)) this.#show(row)
  }

  /** Adds a row whose projector says whether it shows. Most do, so that is what is written first. */
  addJudged(row: LiveRow, shows: () => boolean): void {
    this.#db.run(insert, { ...row, visible: 1 })
    this.#remember(row)
    if (!shows()) this.#db.run(updateVisible, row)
    else if (!row.visible) this.#show(Object.assign(row, { visible: 1 }))
  }

  /** Takes a row away altogether, and says whether it showed. */
  remove(id: number): boolean {
    const row = this.get(id)
    const showed = isLive(row) && row.visible === 1
    if (showed) {
      this.#links.remove(row)
      this.changes.hidden(id, row.seq)
    }
    this.#db.run(remove, { id })
    this.#rows.delete(id)
    return showed
  }

  note(row: RecordRow, notes: Partial<RecordNotes>): void {
    this.#db.run(updateNotes, Object.assign(row, notes))
  }

  setVisible(id: number, visible: boolean): void {
    const row = this.get(id)
    if (!isLive(row) || row.visible === Number(visible)) return
    row.visible = Number(visible)
    this.#db.run(updateVisible, row)
    if (visible) this.#show(row)
    else {
      this.#links.remove(row)
      this.changes.hidden(id, row.seq)
    }
  }

  flush(): void {
    this.#links.flush()
    if (this.#seq !== undefined) this.#db.run(updateSeq, { latest: this.#seq })
  }

  #show(row: LiveRow): void {
    this.#links.add(row)
    this.changes.shown(row.id, row.seq)
  }

  #remember(row: RecordRow): void {
    if (this.#rows.size >= MAX_REMEMBERED_ROWS) this.#rows.clear()
    this.#rows.set(row.id, row)
  }
}
