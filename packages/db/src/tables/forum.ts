import type { Generated } from 'kysely'

// A row that mirrors a record has the record's id. Every other `…Id` is an id in `uri` too, so a
// row can name its parent, subject or board before that arrives. Times are Unix milliseconds.

/** Whether a post shows, and if not, why. */
export type PostState =
  | 'visible'
  | 'deleted'
  /** Its author's account is deactivated, suspended or taken down. */
  | 'inactive'
  | 'withdrawn'
  | 'hidden'
  /** Its author is not a member. */
  | 'outsider'
  | 'banned'
  /** Its author's role or its board did not allow it. */
  | 'forbidden'
  | 'locked'
  | 'held'
  /** Its board or its topic is missing or does not show. */
  | 'orphan'

export interface MembershipTable {
  id: number
  accountId: number
  rkey: string
  /** Should several records admit one account, this marks the one that counts. */
  current: number
  roleUri: string
  timeline: string
  invitedBy: string | null
  joinedAt: number
}

/** A deleted post keeps this row, so that its replies keep their place. */
export interface PostTable {
  id: number
  /** A hash of its URI: breaks ties, and names it in URLs, alike in every rebuild. */
  key: number
  authorId: number
  /** Its own id, for a topic. */
  topicId: number
  parentId: number | null
  state: PostState
  sortAt: number
  /** The moment whose locks, bans and permissions apply to it. */
  judgedAt: number
  editedAt: number | null
  /** Whether it was seen arriving, rather than found in its repository. */
  live: number
  up: number
  down: number
  originScore: number
}

export interface TopicTable {
  id: number
  key: number
  title: string
  slug: string
  url: string | null
  /** A JSON array. */
  tags: string
  /** The board that its record names. `boardId` is where it stands after moves. */
  ownBoardId: number
  boardId: Generated<number>
  visible: Generated<number>
  pinned: Generated<number>
  lockedUntil: Generated<number>
  answerId: number | null
  replyCount: Generated<number>
  lastPostId: Generated<number>
  activeAt: Generated<number>
  /** Changes whenever anything in the topic does. */
  version: Generated<number>
}

/** Each visible topic once for every list that holds it. */
export interface ListingTable {
  topicId: number
  /** 0 for the whole forum, a board's id, or a tag's id negated. */
  scope: number
  key: number
  sortAt: number
  activeAt: number
  score: number
  replyCount: number
}

export interface VoteTable {
  id: number
  voterId: number
  subjectId: number
  rkey: string
  direction: number
  judgedAt: number
  eligible: number
  /** The voter's newest eligible vote on the subject. */
  counted: number
}

export interface ModActionTable {
  id: number
  rkey: string
  action: string
  subjectId: number
  /** The subject itself, or the subject's author. */
  accountId: number
  createdById: number
  createdAt: number
  reason: string | null
  boardId: number | null
  expiresAt: number | null
  hidePosts: number
  /** Its expiry has been acted on. */
  lapsed: Generated<number>
}

export interface OutboxTable {
  id: Generated<number>
  collection: string
  rkey: string
  /** Null, like `json`, for a deletion. */
  cid: string | null
  json: string | null
  queuedAt: number
  attempts: Generated<number>
  error: string | null
  /** The PDS refused it for good. */
  abandoned: Generated<number>
}

export interface ForumTables {
  forumState: { id: number; structureVersion: number; contentVersion: number }
  /** The forum's own record, its categories, boards and roles. */
  structure: {
    id: number
    collection: string
    uri: string
    cid: string
    json: string
    timeline: string
  }
  membership: MembershipTable
  post: PostTable
  postContent: {
    id: number
    uri: string
    cid: string
    createdAt: string
    extras: string | null
    html: string
  }
  topic: TopicTable
  listing: ListingTable
  tag: { id: Generated<number>; name: string; topics: number }
  /** Visible posts by an account, or in a board. */
  postCount: { id: number; topics: number; replies: number }
  vote: VoteTable
  /** Tallies as they stood before each recent vote, so that later pages rank as the first did. */
  scoreChange: { seq: Generated<number>; postId: number; up: number; down: number }
  modAction: ModActionTable
  outbox: OutboxTable
  signIn: { tokenHash: string; did: string; expiresAt: number }
}
