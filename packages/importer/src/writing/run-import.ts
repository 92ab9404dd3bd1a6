import type { JsonObject } from '@atbb/atproto'
import { space } from '@atbb/lexicon'
import { ImportError } from '../import-error.ts'
import type { Source } from '../staging/source.ts'
import type { StagedPost } from '../staging/stage.ts'
import { type BatchOptions, BatchWriter, type Ref } from './batch-writer.ts'
import { relink } from './links.ts'
import { originField, partsOf, topicFields } from './post-record.ts'
import { writeStructure } from './structure.ts'

export interface ImportOptions extends BatchOptions {
  /** The forum's own record. */
  forum: Ref
  /** Posts dealt with so far, of all the source's topics and replies. */
  onProgress?: ((progress: { done: number; total: number }) => void) | undefined
}

export interface ImportResult {
  /** Records of every kind that this run wrote. */
  written: number
  /** Records that an earlier run had written. */
  alreadyThere: number
  /** Replies that hold the rest of an over-long post. */
  continuations: number
  boards: { slug: string; uri: string }[]
}

const POST = 'space.atbb.post'
const MOD_ACTION = 'space.atbb.modAction'
const PROGRESS_EVERY = 200

/** Writes whatever of the source the repository lacks. Stop it at any time, and run it again. */
export async function runImport(source: Source, options: ImportOptions): Promise<ImportResult> {
  const { stage } = source.content
  const batches = new BatchWriter(stage, options)
  await batches.survey(POST)
  await batches.survey(MOD_ACTION)
  const boards = await writeStructure(batches, source.content)

  const total = source.counts.topics + source.counts.replies
  let done = 0
  let topic: TopicWriter | undefined
  let continuations = 0
  for (const post of stage.posts()) {
    if (post.rank === 0) {
      await topic?.writeActions()
      topic = new TopicWriter(source, options, batches, boards.get(post.board ?? '')?.ref)
    }
    continuations += (await topic?.write(post)) ?? 0
    if (++done % PROGRESS_EVERY === 0 && done < total) options.onProgress?.({ done, total })
  }
  await topic?.writeActions()
  await batches.flush()
  options.onProgress?.({ done, total })

  return {
    written: batches.written,
    alreadyThere: batches.alreadyThere,
    continuations,
    boards: Array.from(boards.values(), ({ slug, ref }) => ({ slug, uri: ref.uri })),
  }
}

/** Writes one topic's posts, which must come after their parents. */
class TopicWriter {
  readonly #source: Source
  readonly #options: ImportOptions
  readonly #batches: BatchWriter
  readonly #board: Ref | undefined
  readonly #refs = new Map<string | undefined, Ref>()
  readonly #actions: (StagedPost['actions'][number] & { rkey: string })[] = []
  #root: Ref | undefined

  constructor(source: Source, options: ImportOptions, batches: BatchWriter, board?: Ref) {
    this.#source = source
    this.#options = options
    this.#batches = batches
    this.#board = board
  }

  /** Gives the number of continuation replies that the post needed. */
  async write(post: StagedPost): Promise<number> {
    const { rkey, time, origin } = post
    const linked = relink(post.text, this.#source, this.#options.writer.did)
    const [text = '', ...rest] = partsOf(linked, post.title)
    const place = this.#root
      ? this.#under(this.#refs.get(post.parent) ?? this.#root)
      : { ...topicFields(post), board: { board: { ...this.#board } } }
    let ref = await this.#ensure(rkey, time, origin, { text, ...place })
    this.#root ??= ref
    this.#refs.set(post.id, ref)
    this.#actions.push(...post.actions.map((action) => ({ ...action, rkey })))

    for (const [index, part] of rest.entries()) {
      const later = time + index + 1
      const key = this.#source.content.stage.key(`${rkey} part ${index}`, later)
      const credit = { ...origin, score: undefined }
      ref = await this.#ensure(key, later, credit, { text: part, ...this.#under(ref) })
    }
    return rest.length
  }

  /** Comes after the posts, so that a lock never reaches the network before a reply. */
  async writeActions(): Promise<void> {
    for (const { action, time, rkey } of this.#actions) {
      await this.#batches.ensure(this.#source.content.stage.key(`${rkey} ${action}`, time), {
        $type: MOD_ACTION,
        action,
        subject: this.#batches.uriOf(POST, rkey),
        createdBy: this.#options.writer.did,
        createdAt: new Date(time).toISOString(),
      })
    }
  }

  #under(parent: Ref): JsonObject {
    return { reply: { root: { ...this.#root }, parent: { ...parent } } }
  }

  #ensure(
    rkey: string,
    time: number,
    origin: StagedPost['origin'],
    fields: JsonObject,
  ): Promise<Ref> {
    const { uri, cid } = this.#options.forum
    const record = {
      $type: POST,
      forum: { forum: { uri, cid } },
      createdAt: new Date(time).toISOString(),
      origin: originField(origin),
      ...fields,
    }
    const check = space.atbb.post.$safeValidate(record)
    if (!check.success) {
      throw new ImportError(`${origin.url ?? rkey} cannot be a post: ${check.reason.message}`)
    }
    return this.#batches.ensure(rkey, record)
  }
}
