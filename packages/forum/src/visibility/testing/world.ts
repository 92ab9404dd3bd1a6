export interface WorldPost {
  uri: string
  did: string
  rkey: string
  text: string
  board: string | undefined
  reply: { root: string; parent: string } | undefined
  createdAt: number
  /** When it reached the network. */
  time: number
  editedAt?: number
  deleted?: boolean
}

export interface WorldAction {
  action: string
  subject: string
  time: number
  board?: string
  expiresAt?: number
  hidePosts?: boolean
}

/** What happened, in plain lists in the order of time. */
export interface World {
  now: number
  posts: Map<string, WorldPost>
  votes: { did: string; rkey: string; subject: string; direction: number; time: number }[]
  actions: WorldAction[]
  roles: { from: number; did: string; role: string }[]
  access: { from: number; board: string; staffOnly: boolean }[]
  holds: { from: number; count: number }[]
  inactive: Map<string, string>
}

export function emptyWorld(): World {
  return {
    now: 0,
    posts: new Map(),
    votes: [],
    actions: [],
    roles: [],
    access: [],
    holds: [],
    inactive: new Map(),
  }
}

export interface SeenReply {
  uri: string
  /** Null for a placeholder. */
  shows: { text: string; up: number; down: number; sortAt: number } | null
  /** By URI. */
  replies: SeenReply[]
}

export interface SeenTopic extends SeenReply {
  title: string
  board: string
  pinned: boolean
  locked: boolean
  answer: string | null
  replyCount: number
  activeAt: number
}

/** What a guest can see of a forum. */
export interface Seen {
  topics: SeenTopic[]
  boards: Record<string, { topics: number; replies: number }>
  tags: Record<string, number>
  /** The number of each author's posts that show. */
  authors: Record<string, number>
  /** The posts and votes that the APIs may hand out. */
  records: string[]
}

export function byUri(a: { uri: string }, b: { uri: string }): number {
  return a.uri < b.uri ? -1 : 1
}
