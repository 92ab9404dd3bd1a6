import {
  bound,
  type Database,
  type Params,
  statement,
  type Tables,
  type WatchLevel,
} from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { ensureMember, type Viewer } from '../members/viewer.ts'
import { findTopic, type TopicView, topicsById } from '../posts/topic-views.ts'
import { type Board, findBoard } from '../structure/model.ts'

/** `normal` tells of replies to one's own posts, of mentions, and of replies in a topic that one started. */
export const WATCH_SETTINGS = ['watching', 'normal', 'muted'] as const
export type WatchSetting = (typeof WATCH_SETTINGS)[number]

export type Watch = { level: WatchLevel } & ({ topic: TopicView } | { board: Board })

const MAX_WATCHES = 2000

type Pair = { subjectId: number; accountId: number }

const selectBySubject = statement((q, $: Params<{ subjectId: number }>) =>
  q.selectFrom('watch').selectAll().where('subjectId', '=', $('subjectId')),
)

const selectByAccount = statement((q, $: Params<{ accountId: number }>) =>
  q
    .selectFrom('watch')
    .selectAll()
    .where('accountId', '=', $('accountId'))
    .orderBy('since', 'desc'),
)

const selectLevel = statement((q, $: Params<Pair>) =>
  q
    .selectFrom('watch')
    .select('level')
    .where('subjectId', '=', $('subjectId'))
    .where('accountId', '=', $('accountId')),
)

const insertWatch = statement((q, $: Params<Tables['watch']>) =>
  q.insertInto('watch').values(bound($, ['subjectId', 'accountId', 'level', 'since'])),
)

const deleteWatch = statement((q, $: Params<Pair>) =>
  q
    .deleteFrom('watch')
    .where('subjectId', '=', $('subjectId'))
    .where('accountId', '=', $('accountId')),
)

export function watchesOn(db: Database, subjectId: number): Tables['watch'][] {
  return db.all(selectBySubject, { subjectId })
}

export function watchSetting(
  forum: Forum,
  viewer: Viewer,
  subject: TopicView | Board,
): WatchSetting {
  return (
    forum.db.get(selectLevel, { subjectId: subject.id, accountId: viewer.id })?.level ?? 'normal'
  )
}

/** Watches or mutes a topic or a board, named by its AT-URI. */
export function setWatch(forum: Forum, viewer: Viewer, uri: string, setting: WatchSetting): void {
  const { db } = forum
  if (setting !== 'normal') ensureMember(viewer)
  const subject = findBoard(forum.structure(), uri) ?? findTopic(forum, uri)
  if (!subject) throw new ForumError('notFound', 'There is no such topic or board.')
  const pair = { subjectId: subject.id, accountId: viewer.id }
  db.transaction(() => {
    db.run(deleteWatch, pair)
    if (setting === 'normal') return
    if (db.all(selectByAccount, pair).length >= MAX_WATCHES) {
      throw new ForumError(
        'invalid',
        `You can watch or mute ${MAX_WATCHES} topics and boards at most.`,
      )
    }
    db.run(insertWatch, { ...pair, level: setting, since: forum.now() })
  })
}

/** The latest first. */
export function listWatches(forum: Forum, viewer: Viewer): Watch[] {
  const rows = forum.db.all(selectByAccount, { accountId: viewer.id })
  const topics = topicsById(
    forum,
    rows.map(({ subjectId }) => subjectId),
  )
  const { boards } = forum.structure()
  return rows.flatMap(({ subjectId, level }): Watch[] => {
    const topic = topics.get(subjectId)
    const board = boards.find(({ id }) => id === subjectId)
    return topic ? [{ level, topic }] : board ? [{ level, board }] : []
  })
}
