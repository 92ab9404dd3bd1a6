import type { StrongRef } from '../core/records.ts'
import type { Timeline } from '../core/timeline.ts'

export type Joining = 'open' | 'invite' | 'approval'

export interface ForumSettings {
  /** Undefined until the forum's record has been indexed. */
  ref: StrongRef | undefined
  name: string
  description: string
  /** Markdown. */
  rules: string
  logoCid: string | undefined
  /** `#rrggbb`. */
  accent: string | undefined
  joining: Joining
  holdFirstPosts: Timeline<number>
}

interface StructureRecord extends StrongRef {
  id: number
  rkey: string
  name: string
  description: string
}

export interface Section extends StructureRecord {
  /** Unique among its kind, and safe in a URL once encoded. */
  slug: string
  sortOrder: number
}

export type Category = Section

/** The URIs of the roles that may write. An absent list stands for every role with the permission. */
export interface BoardAccess {
  topicRoles?: string[] | undefined
  replyRoles?: string[] | undefined
}

export interface Board extends Section {
  categoryUri: string
  access: Timeline<BoardAccess>
  /** Set on a deleted board whose topics went to another. */
  merged: { into: string; at: number } | undefined
  href: string
}

export interface Role extends StructureRecord {
  /** Lower outranks higher. */
  priority: number
  permissions: Timeline<string[]>
  /** Deleted, and kept only to judge the posts that were written under it. */
  retired: boolean
}

/** All that the forum's repository says about its shape. Small, immutable, and held in memory. */
export interface Structure {
  settings: ForumSettings
  /** In display order, like `boards` and `roles`, which leave out the deleted. */
  categories: Category[]
  boards: Board[]
  roles: Role[]
  boardById: Map<number, Board>
  boardByUri: Map<string, Board>
  roleByUri: Map<string, Role>
}

/** Follows merges to the board that held another's topics at a time. */
export function boardAfterMerges(
  structure: Structure,
  start: Board | undefined,
  time = Number.POSITIVE_INFINITY,
): Board | undefined {
  let board = start
  for (let hops = 0; board?.merged && board.merged.at <= time; hops++) {
    if (hops > structure.boardById.size) return undefined
    board = structure.boardByUri.get(board.merged.into)
  }
  return board
}

/** Finds a board by its slug or its URI. A deleted board leads to the one that took its topics. */
export function findBoard(structure: Structure, slugOrUri: string): Board | undefined {
  const slug = slugOrUri.trim().toLowerCase()
  const named =
    structure.boardByUri.get(slugOrUri) ??
    structure.boardById.values().find((board) => board.slug === slug)
  return boardAfterMerges(structure, named)
}

/** The role that new members get. */
export function defaultRole(structure: Structure): Role | undefined {
  const { roles } = structure
  return roles.find(({ rkey }) => rkey === 'member') ?? roles.find(({ name }) => name === 'Member')
}
