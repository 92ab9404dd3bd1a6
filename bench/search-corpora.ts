import { hash } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { nextTid, recordUri } from '@atbb/atproto'
import { type Embedder, type EmbedderOptions, openEmbedder } from '@atbb/embeddings'
import { COLLECTIONS, datetimeOf, type Forum, type ForumOptions } from '@atbb/forum'
import { OfflineForum, untilEmbedded } from '@atbb/forum/testing'
import { openStackExchange, runImport } from '@atbb/importer'
import { BATCH, batchesOf, timedApply } from './forum/build-forum.ts'
import { progress } from './measure/report.ts'

export const DATA = resolve(process.env.ATBB_TEST_DATA ?? '../shared/data')
const KEY_BYTES = 16

/** The real model. It keeps the vectors of documents under `.bench`, so a second run is quick. */
export async function openRemembering(options: EmbedderOptions = {}): Promise<Embedder> {
  const embedder = await openEmbedder(options)
  mkdirSync('.bench', { recursive: true })
  const file = resolve('.bench', `vectors-${encodeURIComponent(embedder.model)}`)
  const { buffer } = new Uint8Array(existsSync(file) ? readFileSync(file) : [])
  const size = KEY_BYTES + embedder.dimensions * 4
  const known = new Map<string, Float32Array>()
  for (let at = 0; at + size <= buffer.byteLength; at += size) {
    const vector = new Float32Array(buffer, at + KEY_BYTES, embedder.dimensions)
    known.set(Buffer.from(buffer, at, KEY_BYTES).toString('hex'), vector)
  }
  async function remembered(text: string): Promise<Float32Array[]> {
    const key = hash('md5', text)
    const kept = known.get(key)
    if (kept) return [kept]
    const vectors = await embedder.embed([text], 'document')
    const bytes = vectors.map((vector) => new Uint8Array(vector.buffer))
    appendFileSync(file, Buffer.concat([Buffer.from(key, 'hex'), ...bytes]))
    return vectors
  }
  return {
    ...embedder,
    embed: async (texts, task, how) =>
      task === 'document'
        ? (await Promise.all(texts.map(remembered))).flat()
        : embedder.embed(texts, task, how),
  }
}

function showPending(pending: number): void {
  progress(`Embedding: ${pending} posts to go`)
}

export interface Travel {
  /** By the question's number. */
  titles: Map<string, string>
  duplicates: Map<string, string[]>
}

export function readTravel(): Travel {
  const lines = (name: string): string[] =>
    readFileSync(join(DATA, 'travel-duplicates', name), 'utf8')
      .trim()
      .split('\n')
  const questions: { _id: string; title: string }[] = lines('corpus.jsonl').map((line) =>
    JSON.parse(line),
  )
  const duplicates = new Map<string, string[]>()
  for (const line of lines('duplicates.tsv').slice(1)) {
    const [question = '', original = ''] = line.trim().split('\t')
    duplicates.set(question, [...(duplicates.get(question) ?? []), original])
  }
  return { titles: new Map(questions.map(({ _id, title }) => [_id, title])), duplicates }
}

/** A topic for each title. `questionOf` gives a topic's number by its URI. */
export async function travelForum({
  titles,
}: Travel): Promise<{ forum: Forum; questionOf: Map<string, string> }> {
  const world = new OfflineForum({ embeddings: { open: openRemembering } })
  const did = world.addMember('traveller')
  const { cid } = world.ref
  const collection = COLLECTIONS.post
  const questionOf = new Map<string, string>()
  const events = Array.from(titles, ([question, title]) => {
    const rkey = nextTid()
    const time = ++world.clock
    const place = { forum: { forum: world.ref }, board: { board: world.board } }
    const record = { $type: collection, ...place, title, text: '', createdAt: datetimeOf(time) }
    questionOf.set(recordUri(did, collection, rkey), question)
    return { kind: 'create', did, collection, rkey, rev: rkey, cid, record, time } as const
  })
  for (const batch of batchesOf(events, BATCH)) timedApply(world.forum.indexer, batch)
  await untilEmbedded(world.forum, showPending)
  return { forum: world.forum, questionOf }
}

/** The dump of beer.stackexchange.com, through the importer. */
export async function beerForum(options: Partial<ForumOptions> = {}): Promise<OfflineForum> {
  const world = new OfflineForum({ embeddings: { open: openRemembering }, ...options })
  const { did, indexer } = world.forum
  const source = await openStackExchange(join(DATA, 'stackexchange-beer'))
  await runImport(source, {
    forum: world.ref,
    writer: {
      did,
      getRecord: async () => undefined,
      listRecords: async function* () {},
      applyWrites: async () => ({ rev: nextTid(), results: [] }),
    },
    onWritten: (records) =>
      void indexer.apply(records.map((each) => ({ kind: 'snapshot', did, ...each }))),
  }).finally(() => source.close())
  await untilEmbedded(world.forum, showPending)
  return world
}
