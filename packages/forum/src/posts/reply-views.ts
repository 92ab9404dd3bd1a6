import { itemsOf, type Params, statement } from '@atbb/db'
import type { Forum } from '../core/forum.ts'
import type { Reader } from '../visibility/reveal.ts'
import { postAnchor } from './names.ts'
import { type PostView, postsById } from './post-views.ts'
import type { ReplyNode } from './reply-tree.ts'

export interface ReplyView {
  id: number
  uri: string
  anchor: string
  sortAt: number
  /** Undefined for a placeholder. */
  post: PostView | undefined
  /** Why it is a placeholder: its author took it away, or the forum's rules keep it out. */
  absence: 'deleted' | 'removed' | undefined
  /** Undefined at the top level. */
  parentUri: string | undefined
  /** Readable replies: directly below it, and at any depth. */
  replyCount: number
  descendants: number
  /** Those that this page holds. Empty in a flat view. */
  replies: ReplyView[]
  /** It has replies that this page does not hold. */
  hasMore: boolean
}

const selectUris = statement((q, $: Params<{ ids: string }>) =>
  q
    .selectFrom('uri')
    .select(['id', 'value'])
    .where('id', 'in', itemsOf<number>($('ids'))),
)

const TAKEN_AWAY = ['deleted', 'withdrawn', 'inactive', 'outsider']

/** Loads the nodes' content in two statements, and returns the way to present each. */
export function replyPresenter(
  forum: Forum,
  nodes: readonly ReplyNode[],
  reader: Reader,
): (node: ReplyNode) => ReplyView {
  const posts = postsById(
    forum,
    nodes.filter(({ readable }) => readable).map(({ id }) => id),
    reader,
  )
  const unnamed = nodes
    .flatMap((node) => [node.id, node.parent?.id ?? node.id])
    .filter((id) => !posts.has(id))
  const uris = new Map(
    forum.db.all(selectUris, { ids: JSON.stringify(unnamed) }).map(({ id, value }) => [id, value]),
  )
  const uriOf = (id: number): string => posts.get(id)?.uri ?? uris.get(id) ?? ''
  return (node) => {
    const post = posts.get(node.id)
    const absence = TAKEN_AWAY.includes(node.state) ? 'deleted' : 'removed'
    return {
      id: node.id,
      uri: uriOf(node.id),
      anchor: postAnchor(node.key),
      sortAt: node.sortAt,
      post,
      absence: post ? undefined : absence,
      parentUri: node.parent && uriOf(node.parent.id),
      replyCount: node.children.reduce((count, child) => count + Number(child.readable), 0),
      descendants: node.descendants,
      replies: [],
      hasMore: false,
    }
  }
}
