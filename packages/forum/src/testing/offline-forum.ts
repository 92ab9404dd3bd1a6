import { hash } from 'node:crypto'
import {
  cidForRecord,
  createNetwork,
  ForumAgent,
  nextTid,
  parseRecordUri,
  recordUri,
} from '@atbb/atproto'
import { openDatabase } from '@atbb/db'
import type { IndexEvent, Outcome, RecordValue } from '@atbb/indexer'
import { Forum, type ForumOptions } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf, type StrongRef } from '../core/records.ts'
import { membershipKey } from '../members/membership-key.ts'
import { DEFAULT_ROLES, type DefaultRole } from '../members/permissions.ts'
import { loadViewer, type Viewer } from '../members/viewer.ts'

/** Nothing listens here, and a loopback directory keeps every request on loopback. */
const NOWHERE = 'http://127.0.0.1:9'

export function didOf(name: string): string {
  return `did:plc:${hash('sha256', name)
    .replace(/[0189]/g, 'z')
    .slice(0, 24)}`
}

/** A forum with an empty index, and no network behind it. */
export function blankForum(options: Partial<ForumOptions> = {}): Forum {
  const network = createNetwork({ plcUrl: NOWHERE, pdsUrl: NOWHERE })
  const did = didOf('forum')
  const agent = new ForumAgent({
    network,
    handle: 'atbb.test',
    password: 'unused',
    did,
    pdsUrl: NOWHERE,
  })
  const db = options.db ?? openDatabase(':memory:')
  return new Forum({
    did,
    network,
    agent,
    publicUrl: 'http://127.0.0.1:3000',
    rateLimits: false,
    ...options,
    db,
  })
}

/** A set-up forum whose records come straight to the indexer, as if by the stream, on a clock of its own. */
export class OfflineForum {
  readonly forum: Forum
  readonly ref: StrongRef
  readonly category: StrongRef
  readonly board: StrongRef
  /** Each write moves it on by a millisecond. */
  clock = Date.now()
  /** Every event so far, for replays. */
  readonly events: IndexEvent[] = []
  #batching = false

  constructor(options: Partial<ForumOptions> = {}) {
    this.forum = blankForum({ now: () => this.clock, ...options })
    const { did, indexer } = this.forum
    indexer.setIdentity({ did, handle: 'atbb.test', pdsUrl: NOWHERE })
    this.ref = this.write(did, COLLECTIONS.forum, { name: 'Test forum' }, 'self')
    for (const { rkey, ...fields } of DEFAULT_ROLES) this.write(did, COLLECTIONS.role, fields, rkey)
    this.category = this.write(
      did,
      COLLECTIONS.category,
      { name: 'Community', slug: 'community' },
      'community',
    )
    this.board = this.addBoard('general')
  }

  apply(event: IndexEvent): Outcome | undefined {
    this.events.push(event)
    return this.#batching ? undefined : this.forum.indexer.apply([event])[0]
  }

  /** Applies all that `work` writes at its end, which is far quicker for thousands of records. */
  inOneBatch<Result>(work: () => Result): Result {
    const first = this.events.length
    this.#batching = true
    const result = work()
    this.#batching = false
    this.forum.indexer.apply(this.events.slice(first))
    return result
  }

  /** Creates a record, or replaces the one under `rkey`. */
  write(did: string, collection: string, fields: RecordValue, rkey = nextTid()): StrongRef {
    const time = ++this.clock
    const record = JSON.parse(
      JSON.stringify({ $type: collection, createdAt: datetimeOf(time), ...fields }),
    )
    const ref = { uri: recordUri(did, collection, rkey), cid: cidForRecord(record) }
    const kind = this.#value(ref) ? 'update' : 'create'
    this.apply({ kind, did, collection, rkey, rev: nextTid(), cid: ref.cid, record, time })
    return ref
  }

  edit(ref: StrongRef, changes: RecordValue): StrongRef {
    const { did, collection, rkey } = this.#path(ref)
    return this.write(did, collection, { ...this.#value(ref), ...changes }, rkey)
  }

  delete(ref: StrongRef): void {
    this.apply({ kind: 'delete', ...this.#path(ref), rev: nextTid(), time: ++this.clock })
  }

  addBoard(slug: string, fields: RecordValue = {}): StrongRef {
    const board = { name: slug, slug, category: { category: this.category }, ...fields }
    return this.write(this.forum.did, COLLECTIONS.board, board, slug)
  }

  role(rkey: DefaultRole['rkey']): StrongRef {
    const role = this.forum
      .structure()
      .roleByUri.get(recordUri(this.forum.did, COLLECTIONS.role, rkey))
    if (!role) throw new Error(`No role ${rkey}`)
    return { uri: role.uri, cid: role.cid }
  }

  /** Admits `<name>.test`, or changes their role, and returns their DID. */
  addMember(name: string, role: DefaultRole['rkey'] = 'member', fields: RecordValue = {}): string {
    const did = didOf(name)
    const membership = {
      did,
      forum: this.ref,
      role: this.role(role),
      joinedAt: datetimeOf(this.clock),
      ...fields,
    }
    this.write(this.forum.did, COLLECTIONS.membership, membership, membershipKey(did))
    this.forum.indexer.setIdentity({ did, handle: `${name}.test`, pdsUrl: NOWHERE })
    return did
  }

  viewer(did: string): Viewer {
    return loadViewer(this.forum, did)
  }

  topic(did: string, title: string, fields: RecordValue = {}, rkey?: string): StrongRef {
    const topic = {
      forum: { forum: this.ref },
      board: { board: this.board },
      title,
      text: '',
      ...fields,
    }
    return this.write(did, COLLECTIONS.post, topic, rkey)
  }

  reply(
    did: string,
    root: StrongRef,
    parent: StrongRef,
    text: string,
    fields: RecordValue = {},
    rkey?: string,
  ): StrongRef {
    return this.write(
      did,
      COLLECTIONS.post,
      { forum: { forum: this.ref }, reply: { root, parent }, text, ...fields },
      rkey,
    )
  }

  vote(did: string, subject: StrongRef, direction: 1 | -1 = 1): StrongRef {
    return this.write(did, COLLECTIONS.vote, { forum: { forum: this.ref }, subject, direction })
  }

  /** A moderation action on a post or a DID. */
  act(action: string, subject: StrongRef | string, fields: RecordValue = {}): StrongRef {
    const { did } = this.forum
    const named = typeof subject === 'string' ? subject : subject.uri
    return this.write(did, COLLECTIONS.modAction, {
      action,
      subject: named,
      createdBy: did,
      ...fields,
    })
  }

  setStatus(
    did: string,
    status: 'active' | 'deactivated' | 'takendown' | 'suspended' | 'deleted',
  ): void {
    const active = status === 'active'
    this.apply({
      kind: 'account',
      did,
      active,
      status: active ? undefined : status,
      time: ++this.clock,
    })
  }

  /** An index made from nothing but the repositories as they now stand, with no times of arrival. */
  rebuilt(): Forum {
    const last = new Map<string, IndexEvent>()
    for (const event of this.events) {
      if ('collection' in event) last.set(recordUri(event.did, event.collection, event.rkey), event)
    }
    const forum = blankForum({ now: () => this.clock + 1000, rateLimits: this.forum.rateLimits })
    const puts = [...last.values()].filter((event) => 'record' in event)
    forum.indexer.apply(puts.map((event) => ({ ...event, kind: 'snapshot', time: undefined })))
    return forum
  }

  /** Delivers the forum's own waiting writes to `events`, as its PDS would. */
  flushOutbox(): void {
    const { did, indexer, outbox } = this.forum
    for (const { collection, rkey, cid } of outbox.waiting(10_000)) {
      const record = indexer.record(indexer.idOf(recordUri(did, collection, rkey)) ?? 0)?.value
      const event = { did, collection, rkey, rev: nextTid() }
      this.events.push(
        cid && record ? { ...event, kind: 'update', cid, record } : { ...event, kind: 'delete' },
      )
    }
  }

  #path({ uri }: StrongRef): { did: string; collection: string; rkey: string } {
    const path = parseRecordUri(uri)
    if (!path) throw new Error(`Not a record's URI: ${uri}`)
    return path
  }

  #value({ uri }: StrongRef): RecordValue | undefined {
    const { indexer } = this.forum
    return indexer.record(indexer.idOf(uri) ?? 0)?.value
  }
}
