import type { ForumAgent, Network } from '@atbb/atproto'
import { type Database, KeyValueStore, statement } from '@atbb/db'
import { Indexer, IndexService, type Log, SILENT_LOG } from '@atbb/indexer'
import { membershipProjector } from '../members/projector.ts'
import { automaticModeration } from '../moderation/automatic.ts'
import { lapseExpired, modActionProjector } from '../moderation/projector.ts'
import { BLUESKY_POST, blueskyProjection } from '../network/bluesky-projector.ts'
import { topicLinker } from '../network/topic-links.ts'
import { notifier } from '../notifications/notifier.ts'
import { Outbox } from '../outbox/outbox.ts'
import { postProjector } from '../posts/post-projector.ts'
import { voteProjector } from '../posts/vote-projector.ts'
import { oldPathKeeper } from '../reading/old-paths.ts'
import { SearchFollower } from '../search/follower.ts'
import { type EmbeddingOptions, Embeddings } from '../search/semantic/embeddings.ts'
import { StructureCache } from '../structure/cache.ts'
import type { Structure } from '../structure/model.ts'
import { structureProjectors } from '../structure/projector.ts'
import { Settler } from '../visibility/settler.ts'
import { withForumLexicons } from './lexicons.ts'
import type { ProjectionContext } from './projection.ts'
import { forumUriOf } from './records.ts'

export interface ForumOptions {
  db: Database
  /** The forum account's DID. */
  did: string
  network: Network
  agent: ForumAgent
  /** The site's origin, without a final slash. */
  publicUrl: string
  streamUrl?: string | undefined
  /** The Bluesky AppView that quoted threads come from. */
  blueskyUrl?: string | undefined
  extraCollections?: string[] | undefined
  extraLexicons?: unknown[] | undefined
  /** The model for search by meaning. Without this, search goes by keywords alone. */
  embeddings?: EmbeddingOptions | undefined
  /** Whether request and posting limits hold. They do by default. */
  rateLimits?: boolean | undefined
  /** A folder for what can be fetched again. Without one, images are cached in memory. */
  cacheDir?: string | undefined
  /** How long a CDN may serve a guest's page without asking. By default it must always ask. */
  cdnSeconds?: number | undefined
  log?: Log | undefined
  now?: (() => number) | undefined
}

const CHORES_EVERY_MS = 1000

const selectContentVersion = statement((q) =>
  q.selectFrom('forumState').select('contentVersion').where('id', '=', 1),
)

/** One forum: its index, and what views and actions need to read and write it. */
export class Forum implements ProjectionContext {
  readonly options: ForumOptions
  readonly db: Database
  readonly did: string
  readonly uri: string
  readonly network: Network
  readonly agent: ForumAgent
  readonly publicUrl: string
  readonly rateLimits: boolean
  readonly log: Log
  readonly now: () => number
  readonly keyValue: KeyValueStore
  readonly settler: Settler
  readonly indexer: Indexer
  readonly service: IndexService
  readonly outbox: Outbox
  readonly embeddings: Embeddings
  readonly #structure: StructureCache
  #chores: NodeJS.Timeout | undefined

  constructor(options: ForumOptions) {
    const { db, did, network } = options
    this.options = options
    this.db = db
    this.did = did
    this.uri = forumUriOf(did)
    this.network = network
    this.agent = options.agent
    this.publicUrl = options.publicUrl
    this.rateLimits = options.rateLimits ?? true
    this.log = options.log ?? SILENT_LOG
    this.now = options.now ?? Date.now
    this.#structure = new StructureCache(db)
    this.keyValue = new KeyValueStore(db)
    this.outbox = new Outbox(this)
    this.embeddings = new Embeddings(this, options.embeddings)
    this.settler = new Settler(this)
    this.settler.followers.push(
      automaticModeration(this),
      notifier(this),
      topicLinker(this),
      oldPathKeeper(this),
    )
    this.settler.followers.push(new SearchFollower(this))
    const bluesky = options.extraCollections?.includes(BLUESKY_POST) && blueskyProjection(this)
    if (bluesky) this.settler.followers.push(bluesky.follower)
    this.indexer = new Indexer({
      db,
      collections: options.extraCollections,
      lexicons: options.extraLexicons && withForumLexicons(options.extraLexicons),
      projectors: [
        ...structureProjectors(this, this.settler),
        membershipProjector(this, this.settler),
        modActionProjector(this, this.settler),
        postProjector(this, this.settler),
        voteProjector(this, this.settler),
        ...(bluesky ? [bluesky.projector] : []),
      ],
      hooks: this.settler,
      now: this.now,
    })
    this.service = new IndexService({
      indexer: this.indexer,
      network,
      streamUrl: options.streamUrl,
      log: this.log,
    })
    this.indexer.track(did)
  }

  structure(): Structure {
    return this.#structure.current()
  }

  /** Changes whenever something that a guest can see does, in this process or another. */
  contentVersion(): number {
    return this.db.get(selectContentVersion)?.contentVersion ?? 0
  }

  /** Follows the stream, reads repositories, and delivers the forum account's writes. */
  start(): void {
    this.service.start()
    this.outbox.start()
    this.embeddings.start()
    this.#chores = setInterval(() => this.doChores(), CHORES_EVERY_MS)
  }

  /** Ends the bans and locks that have run out. `start` does this every second. */
  doChores(): void {
    try {
      lapseExpired(this, this.settler)
    } catch (error) {
      this.log.warn({ err: error }, 'Could not end the bans that have run out; trying again')
    }
  }

  /** Finishes the work in hand. The caller closes the database. */
  async stop(): Promise<void> {
    clearInterval(this.#chores)
    await Promise.all([this.service.stop(), this.outbox.stop(), this.embeddings.stop()])
  }
}
