import { cidForRecord, recordUri, tidFrom } from '@atbb/atproto'
import type { IndexEvent, RecordValue } from '@atbb/indexer'
import { COLLECTIONS, datetimeOf, type StrongRef } from '../../core/records.ts'
import { membershipKey } from '../../members/membership-key.ts'
import { DEFAULT_ROLES } from '../../members/permissions.ts'
import { didOf } from '../../testing/offline-forum.ts'
import type { Random } from '../../testing/random.ts'
import { emptyWorld, type World, type WorldPost } from './world.ts'

const FORUM = didOf('forum')
const PEOPLE = ['ann', 'bob', 'cat', 'dan'].map(didOf)
const BOARDS = ['one', 'two']
const SOME_CID = cidForRecord({})
const START = Date.parse('2026-01-01T00:00:00Z')

function ref(uri: string): StrongRef {
  return { uri, cid: SOME_CID }
}

function own(collection: string, rkey: string): StrongRef {
  return ref(recordUri(FORUM, collection, rkey))
}

const FORUM_REF = own(COLLECTIONS.forum, 'self')

/** A random past of a forum: its events as they happened, and what is true at the end. */
export class History {
  readonly events: IndexEvent[] = []
  readonly world: World = emptyWorld()
  readonly #random: Random
  readonly #live = new Set<string>()
  readonly #earlier = new Map<string, RecordValue[]>()
  #time = START

  constructor(random: Random, steps: number) {
    this.#random = random
    this.#setHold(random.pick([0, 0, 0, 1]))
    for (const { rkey, ...fields } of DEFAULT_ROLES)
      this.#put(FORUM, COLLECTIONS.role, rkey, fields)
    for (const board of BOARDS) this.#setAccess(board, false)
    for (const did of PEOPLE) if (random.chance(0.8)) this.#setRole(did, 'member')
    const kinds: [number, () => void][] = [
      [4, () => this.#write(random.pick(PEOPLE), this.#key(), true)],
      [12, () => this.#write(random.pick(PEOPLE), this.#key(), false)],
      [4, () => this.#withPost((post) => this.#change(post))],
      [6, () => this.#withPost((post) => this.#vote(post))],
      [1, () => this.#unvote()],
      [6, () => this.#withPost((post) => this.#moderate(post))],
      [1, () => this.#ban()],
      [
        2,
        () =>
          this.#setRole(
            random.pick(PEOPLE),
            random.pick(['member', 'member', 'moderator', undefined]),
          ),
      ],
      [1, () => this.#setStatus(random.pick(PEOPLE))],
      [
        1,
        () =>
          random.chance(0.5)
            ? this.#setHold(random.int(3))
            : this.#setAccess(random.pick(BOARDS), random.chance(0.5)),
      ],
    ]
    const bag = kinds.flatMap(([weight, step]) => Array.from({ length: weight }, () => step))
    for (let step = 0; step < steps; step++) random.pick(bag)()
    this.world.now = this.#time + 1
  }

  #tick(): number {
    this.#time += 1000
    return this.#time
  }

  #key(): string {
    return tidFrom(this.#tick() * 1000, 0)
  }

  #put(did: string, collection: string, rkey: string, fields: RecordValue): number {
    const rev = this.#key()
    const time = this.#time
    const record = JSON.parse(
      JSON.stringify({ $type: collection, createdAt: datetimeOf(time), ...fields }),
    )
    const uri = recordUri(did, collection, rkey)
    const kind = this.#live.has(uri) ? 'update' : 'create'
    this.#live.add(uri)
    this.events.push({ kind, did, collection, rkey, rev, time, cid: cidForRecord(record), record })
    return time
  }

  #delete(did: string, collection: string, rkey: string): void {
    this.#live.delete(recordUri(did, collection, rkey))
    this.events.push({ kind: 'delete', did, collection, rkey, rev: this.#key(), time: this.#time })
  }

  /** Changes a rule, noting its former values in the record as the forum's own actions do. */
  #putRule(
    collection: string,
    rkey: string,
    fixed: RecordValue,
    rule: RecordValue,
    former = rule,
  ): number {
    const periods = this.#live.has(recordUri(FORUM, collection, rkey))
      ? (this.#earlier.get(rkey) ?? [])
      : []
    const earlier = periods.map((period) => ({ until: datetimeOf(this.#time + 1000), ...period }))
    this.#earlier.set(rkey, [...earlier, former])
    const time = this.#put(FORUM, collection, rkey, { ...fixed, ...rule, earlier })
    return earlier.length === 0 ? 0 : time
  }

  #setHold(count: number): void {
    const from = this.#putRule(
      COLLECTIONS.forum,
      'self',
      { name: 'Test' },
      { holdFirstPosts: count },
    )
    this.world.holds.push({ from, count })
  }

  #setAccess(board: string, staffOnly: boolean): void {
    const roles = staffOnly ? [own(COLLECTIONS.role, 'moderator').uri] : undefined
    const fixed = {
      name: board,
      slug: board,
      category: { category: own(COLLECTIONS.category, 'none') },
    }
    const from = this.#putRule(COLLECTIONS.board, board, fixed, {
      topicRoles: roles,
      replyRoles: roles,
    })
    this.world.access.push({ from, board, staffOnly })
  }

  #setRole(did: string, role: string | undefined): void {
    const { world } = this
    if (!role) {
      this.#delete(FORUM, COLLECTIONS.membership, membershipKey(did))
      world.roles = world.roles.filter((period) => period.did !== did)
      return
    }
    const roleRef = own(COLLECTIONS.role, role)
    const fixed = { did, forum: FORUM_REF, joinedAt: datetimeOf(START) }
    const from = this.#putRule(
      COLLECTIONS.membership,
      membershipKey(did),
      fixed,
      { role: roleRef },
      { role: roleRef.uri },
    )
    world.roles.push({ from, did, role })
  }

  #setStatus(did: string): void {
    const { world } = this
    // The indexer drops news of accounts that it has never met.
    if (!this.events.some((event) => event.did === did) || world.inactive.get(did) === 'deleted')
      return
    const status = world.inactive.has(did)
      ? undefined
      : this.#random.pick(['deactivated', 'takendown', 'deleted'])
    this.events.push({ kind: 'account', did, active: !status, status, time: this.#tick() })
    if (status) world.inactive.set(did, status)
    else world.inactive.delete(did)
    if (status !== 'deleted') return
    for (const post of world.posts.values()) if (post.did === did) post.deleted = true
    world.votes = world.votes.filter((vote) => vote.did !== did)
  }

  #withPost(use: (post: WorldPost) => void): void {
    if (this.world.posts.size > 0) use(this.#random.pick([...this.world.posts.values()]))
  }

  #putPost({ did, rkey, text, board, reply, createdAt }: WorldPost): number {
    const place = reply
      ? { reply: { root: ref(reply.root), parent: ref(reply.parent) } }
      : {
          title: text,
          tags: [text.slice(-1)],
          board: { board: own(COLLECTIONS.board, board ?? '') },
        }
    return this.#put(did, COLLECTIONS.post, rkey, {
      forum: { forum: FORUM_REF },
      text,
      ...place,
      createdAt: datetimeOf(createdAt),
    })
  }

  #write(did: string, rkey: string, asTopic: boolean): void {
    if (this.world.inactive.has(did)) return
    const random = this.#random
    const uri = recordUri(did, COLLECTIONS.post, rkey)
    const others = [...this.world.posts.values()]
    const parent = asTopic || others.length === 0 ? undefined : random.pick(others)
    const reply = parent && { root: parent.reply?.root ?? parent.uri, parent: parent.uri }
    // Now and then a parent that is the reply itself, or is in another topic.
    if (reply && random.chance(0.1)) reply.parent = random.pick([uri, random.pick(others).uri])
    const createdAt = this.#time + random.pick([0, 0, 0, -20_500, 1e12])
    const text = `post ${this.events.length}`
    const post: WorldPost = {
      uri,
      did,
      rkey,
      text,
      reply,
      board: reply ? undefined : random.pick(BOARDS),
      createdAt,
      time: 0,
    }
    post.time = this.#putPost(post)
    this.world.posts.set(uri, post)
  }

  #change(post: WorldPost): void {
    if (this.world.inactive.has(post.did)) return
    const how = this.#random.pick(['edit', 'edit', 'move', 'delete', 'delete'])
    if (post.deleted) {
      this.#write(post.did, post.rkey, this.#random.chance(0.3))
    } else if (how === 'delete') {
      this.#delete(post.did, COLLECTIONS.post, post.rkey)
      post.deleted = true
    } else if (how === 'move') {
      const nowhere = recordUri(post.did, COLLECTIONS.post, this.#key())
      this.#putPost({ ...post, text: 'refused', reply: { root: nowhere, parent: nowhere } })
    } else {
      post.text = `edit ${this.events.length}`
      post.editedAt = this.#putPost({ ...post, createdAt: this.#time })
    }
  }

  #vote(post: WorldPost): void {
    const did = this.#random.pick(PEOPLE)
    if (this.world.inactive.has(did)) return
    const rkey = this.#key()
    const direction = this.#random.pick([1, 1, -1])
    const time = this.#put(did, COLLECTIONS.vote, rkey, {
      forum: { forum: FORUM_REF },
      subject: ref(post.uri),
      direction,
    })
    this.world.votes.push({ did, rkey, subject: post.uri, direction, time })
  }

  #unvote(): void {
    const { world } = this
    const votes = world.votes.filter(({ did }) => !world.inactive.has(did))
    if (votes.length === 0) return
    const vote = this.#random.pick(votes)
    this.#delete(vote.did, COLLECTIONS.vote, vote.rkey)
    world.votes = world.votes.filter((other) => other !== vote)
  }

  #act(
    action: string,
    subject: string,
    details: { board?: string; expiresAt?: number; hidePosts?: boolean } = {},
  ): void {
    const time = this.#put(FORUM, COLLECTIONS.modAction, this.#key(), {
      action,
      subject,
      createdBy: FORUM,
      board: details.board && { board: own(COLLECTIONS.board, details.board) },
      expiresAt: details.expiresAt && datetimeOf(details.expiresAt),
      hidePosts: details.hidePosts,
    })
    this.world.actions.push({ action, subject, time, ...details })
  }

  #moderate(post: WorldPost): void {
    const random = this.#random
    const onTopics = ['lock', 'lock', 'unlock', 'unlock', 'pin', 'unpin', 'move']
    const action = random.pick([
      ...onTopics,
      'hide',
      'unhide',
      'unhide',
      'approve',
      'approve',
      'solve',
      'solve',
      'unsolve',
      'withdraw',
    ])
    const subject = onTopics.includes(action) ? (post.reply?.root ?? post.uri) : post.uri
    this.#act(action, subject, action === 'move' ? { board: random.pick(BOARDS) } : {})
  }

  #ban(): void {
    const random = this.#random
    const expiresAt = random.chance(0.5) ? this.#time + 500 + 1000 * random.int(30) : undefined
    this.#act(random.pick(['ban', 'unban']), random.pick(PEOPLE), {
      expiresAt,
      hidePosts: random.chance(0.3),
    })
  }
}
