import { type Params, statement } from '@atbb/db'
import type { RecordValue } from '@atbb/indexer'
import { sql } from 'kysely'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS, datetimeOf } from '../core/records.ts'
import { changed, earlierField } from '../core/timeline.ts'
import { actAs } from '../members/authority.ts'
import type { Viewer } from '../members/viewer.ts'
import {
  addRecord,
  amendRecord,
  type Direction,
  ensureRoom,
  lastPlace,
  type SectionInput,
  sectionFields,
  shift,
} from './editing.ts'
import { boardNamed, categoryNamed, roleNamed } from './lookup.ts'
import type { Board, BoardAccess } from './model.ts'

/** Roles by name, key or URI. Owners may always post, so an empty list leaves only them. */
export type RoleChoice = 'everyone' | readonly string[]

export interface BoardInput extends SectionInput {
  /** The first category, for a new board. */
  category?: string | undefined
  topicRoles?: RoleChoice | undefined
  replyRoles?: RoleChoice | undefined
}

interface Target {
  /** Its slug, name or URI. */
  board: string
}

const selectUse = statement(
  (_, $: Params<{ id: number }>) => sql<{ holdsTopics: number; heldTopics: number }>`
    select
      exists (select 1 from topic cross join post using (id)
        where boardId = ${$('id')} and state != 'deleted') as holdsTopics,
      exists (select 1 from topic where ownBoardId = ${$('id')})
        or exists (select 1 from modAction where action = 'move' and boardId = ${$('id')}) as heldTopics`,
)

function boardsIn(forum: Forum, categoryUri: string): Board[] {
  return forum.structure().boards.filter((board) => board.categoryUri === categoryUri)
}

function accessOf(forum: Forum, input: BoardInput, before: BoardAccess = {}): BoardAccess {
  function urisOf(kind: keyof BoardAccess): string[] | undefined {
    const choice = input[kind]
    if (choice === undefined) return before[kind]
    if (choice === 'everyone') return undefined
    return [...new Set(choice.map((role) => roleNamed(forum, role).uri))].sort()
  }
  return { topicRoles: urisOf('topicRoles'), replyRoles: urisOf('replyRoles') }
}

/** A board that comes to a category goes last in it. */
function placeFields(forum: Forum, category: string, before?: Board): RecordValue {
  const { uri, cid } = categoryNamed(forum, category)
  if (uri === before?.categoryUri) return {}
  return { category: { category: { uri, cid } }, sortOrder: lastPlace(boardsIn(forum, uri)) }
}

export function createBoard(forum: Forum, viewer: Viewer, input: BoardInput): Board {
  return actAs(forum, viewer, 'manageCategories', () => {
    const { boards, categories } = forum.structure()
    const category = input.category ?? categories[0]?.uri
    if (category === undefined) throw new ForumError('invalid', 'Create a category first.')
    ensureRoom(forum, 'boards')
    const uri = addRecord(forum, COLLECTIONS.board, {
      ...sectionFields(input, boards),
      ...placeFields(forum, category),
      ...accessOf(forum, input),
    })
    return boardNamed(forum, uri)
  })
}

/** New access applies from now on: posts stay as they were judged. */
export function updateBoard(forum: Forum, viewer: Viewer, input: Target & BoardInput): Board {
  return actAs(forum, viewer, 'manageCategories', () => {
    const board = boardNamed(forum, input.board)
    const access = accessOf(forum, input, board.access.present)
    amendRecord(forum, board.uri, {
      ...sectionFields(input, forum.structure().boards, board),
      ...(input.category !== undefined && placeFields(forum, input.category, board)),
      ...access,
      ...earlierField(changed(board.access, access, forum.now()), (former) => former),
    })
    return boardNamed(forum, board.uri)
  })
}

export function reorderBoard(
  forum: Forum,
  viewer: Viewer,
  input: Target & { direction: Direction },
): void {
  actAs(forum, viewer, 'manageCategories', () => {
    const board = boardNamed(forum, input.board)
    shift(forum, boardsIn(forum, board.categoryUri), board, input.direction)
  })
}

/** Whether deleting the board needs somewhere for its topics to go, hidden ones included. */
export function holdsTopics(forum: Forum, board: Board): boolean {
  return forum.db.get(selectUse, { id: board.id })?.holdsTopics === 1
}

/** Topics name their board for ever, so one that has been used stays as a pointer to another. */
export function deleteBoard(
  forum: Forum,
  viewer: Viewer,
  input: Target & { moveTo?: string | undefined },
): void {
  actAs(forum, viewer, 'manageCategories', () => {
    const { boards, boardById } = forum.structure()
    const board = boardNamed(forum, input.board)
    const heir = input.moveTo
      ? boardNamed(forum, input.moveTo)
      : boards.find(({ uri }) => uri !== board.uri)
    if (!heir) throw new ForumError('invalid', 'A forum needs a board. Create another first.')
    if (heir.uri === board.uri)
      throw new ForumError('invalid', 'Choose another board for its topics.')
    const use = forum.db.get(selectUse, { id: board.id })
    if (use?.holdsTopics && !input.moveTo)
      throw new ForumError('invalid', `${board.name} has topics. Say which board they move to.`)
    const isHeir = boardById.values().some(({ merged }) => merged?.into === board.uri)
    if (input.moveTo || use?.heldTopics || isHeir) {
      amendRecord(forum, board.uri, { mergedInto: heir.uri, mergedAt: datetimeOf(forum.now()) })
    } else {
      forum.outbox.delete(COLLECTIONS.board, board.rkey)
    }
  })
}
