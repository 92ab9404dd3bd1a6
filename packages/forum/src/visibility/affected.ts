import { type Database, itemsOf, literal, type Params, type PostTable, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Structure } from '../structure/model.ts'

// Which posts a change can reach.

const selectPost = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('post').selectAll().where('id', '=', $('id')),
)

const selectReplies = statement((q, $: Params<{ topicId: number }>) =>
  q
    .selectFrom('post')
    .selectAll()
    .where('topicId', '=', $('topicId'))
    .where('parentId', 'is not', null),
)

const selectByAuthor = statement((q, $: Params<{ authorId: number }>) =>
  q.selectFrom('post').select('id').where('authorId', '=', $('authorId')).orderBy('judgedAt'),
)

const selectSince = statement((q, $: Params<{ since: number }>) =>
  q
    .selectFrom('post')
    .select('id')
    .where('authorId', 'in', q.selectFrom('membership').select('accountId'))
    .where('judgedAt', '>=', $('since'))
    .union(q.selectFrom('post').select('id').where('editedAt', '>=', $('since'))),
)

const selectInBoards = statement((q, $: Params<{ boardIds: string }>) =>
  q
    .selectFrom('topic')
    .select('id')
    .where('ownBoardId', 'in', itemsOf<number>($('boardIds')))
    .union(
      q
        .selectFrom('modAction')
        .select('subjectId as id')
        .where('action', '=', literal('move'))
        .where('boardId', 'in', itemsOf<number>($('boardIds'))),
    ),
)

const selectHolders = statement((q, $: Params<{ quotedUri: string }>) =>
  q
    .selectFrom('membership')
    .select('accountId')
    .where(sql`instr(timeline, ${$('quotedUri')})`, '>', 0),
)

export function postById(db: Database, id: number): PostTable | undefined {
  return db.get(selectPost, { id })
}

export function repliesIn(db: Database, topicId: number): PostTable[] {
  return db.all(selectReplies, { topicId })
}

export function postsBy(db: Database, authorId: number): number[] {
  return db.all(selectByAuthor, { authorId }).map(({ id }) => id)
}

export function postsWrittenSince(db: Database, since: number): number[] {
  return db.all(selectSince, { since }).map(({ id }) => id)
}

/** Topics that were started in a board or moved to it, or may have come to it by a merge. */
export function topicsEverIn(db: Database, structure: Structure, boardId: number): number[] {
  const merged = structure.boardById.values().filter((board) => board.merged)
  const boardIds = JSON.stringify([boardId, ...merged.map(({ id }) => id)])
  return db.all(selectInBoards, { boardIds }).map(({ id }) => id)
}

export function accountsEverHolding(db: Database, roleUri: string): number[] {
  return db.all(selectHolders, { quotedUri: JSON.stringify(roleUri) }).map((row) => row.accountId)
}
