import type { ModActionTable, PostTable } from '@atbb/db'
import type { StoredRecord } from '@atbb/indexer'
import type { Facts } from './facts.ts'
import type { Standing } from './standing.ts'

export interface JudgedPost {
  post: PostTable
  standing: Standing
  privileged: boolean
  /** Read from the store unless the post has just arrived. */
  record(): StoredRecord
}

/** Keeps something else in step with what shows, inside the indexing transaction. */
export interface PostFollower {
  /** The post began to show: it is new, or has come back. */
  shown?(judged: JudgedPost, facts: Facts): void
  /** A post that shows was edited, or its time of arrival became known. */
  revised?(judged: JudgedPost, facts: Facts): void
  /** The post stopped showing, or was deleted while it showed. */
  concealed?(post: PostTable): void
  /** The post's record is gone, whether or not it showed. */
  deleted?(post: PostTable): void
  /** A topic that shows now stands in another board. */
  moved?(topicId: number, boardId: number): void
  /** An account's status, membership or bans may have changed. */
  accountChanged?(accountId: number, facts: Facts): void
  /** A moderation action was stored. Its effect on posts is judged later in the batch. */
  moderated?(action: Omit<ModActionTable, 'lapsed'>, record: StoredRecord): void
  /** Every post in the batch has been judged. Records may be written here. */
  settled?(): void
  rolledBack?(): void
}
