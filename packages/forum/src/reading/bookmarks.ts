import { bound, itemsOf, literal, type Params, statement } from '@atbb/db'
import { CursorFormat, END, type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { Viewer } from '../members/viewer.ts'
import { findPost } from '../posts/post-views.ts'
import { type PostInTopic, postsInTopics } from '../posts/posts-by-author.ts'

const MAX_BOOKMARKS = 5000

const bookmarkCursor = new CursorFormat('bookmarks', { id: 'number' })

type Bookmark = { did: string; uri: string }

const insertBookmark = statement((q, $: Params<Bookmark>) =>
  q
    .insertInto('bookmark')
    .orIgnore()
    .values(bound($, ['did', 'uri'])),
)

const deleteBookmark = statement((q, $: Params<Bookmark>) =>
  q.deleteFrom('bookmark').where('did', '=', $('did')).where('uri', '=', $('uri')),
)

const selectLastAllowed = statement((q, $: Params<{ did: string }>) =>
  q
    .selectFrom('bookmark')
    .select('id')
    .where('did', '=', $('did'))
    .limit(literal(1))
    .offset(literal(MAX_BOOKMARKS - 1)),
)

const selectAmong = statement((q, $: Params<{ did: string; uris: string }>) =>
  q
    .selectFrom('bookmark')
    .select('uri')
    .where('did', '=', $('did'))
    .where('uri', 'in', itemsOf<string>($('uris'))),
)

const selectPage = statement((q, $: Params<{ did: string; id: number; count: number }>) =>
  q
    .selectFrom('bookmark')
    .innerJoin('uri', 'uri.value', 'bookmark.uri')
    .innerJoin('post', 'post.id', 'uri.id')
    .select(['bookmark.id', 'post.id as postId'])
    .where('did', '=', $('did'))
    .where('bookmark.id', '<', $('id'))
    .where('state', '=', 'visible')
    .orderBy('bookmark.id', 'desc')
    .limit($('count')),
)

export function setBookmark(forum: Forum, { did }: Viewer, uri: string, wanted: boolean): void {
  if (wanted && !findPost(forum, uri))
    throw new ForumError('notFound', 'That post is not on the forum.')
  if (wanted && forum.db.get(selectLastAllowed, { did }))
    throw new ForumError('invalid', `You can keep ${MAX_BOOKMARKS} bookmarks. Remove one first.`)
  forum.db.run(wanted ? insertBookmark : deleteBookmark, { did, uri })
}

export function bookmarkedAmong(
  forum: Forum,
  viewer: Viewer | undefined,
  uris: readonly string[],
): Set<string> {
  const rows = viewer && forum.db.all(selectAmong, { did: viewer.did, uris: JSON.stringify(uris) })
  return new Set(rows?.map(({ uri }) => uri))
}

/** The last saved first. A post that stops showing keeps its bookmark, in case it comes back. */
export function listBookmarks(
  forum: Forum,
  viewer: Viewer,
  request: PageRequest = {},
): Page<PostInTopic> {
  const limit = pageSize(request)
  const { id } = bookmarkCursor.decode(request.cursor) ?? { id: END }
  const rows = forum.db.all(selectPage, { did: viewer.did, id, count: limit + 1 })
  const page = bookmarkCursor.page(rows, limit, (last) => last)
  return {
    ...page,
    items: postsInTopics(
      forum,
      page.items.map(({ postId }) => postId),
    ),
  }
}
