import { type Page, type PageRequest, pageSize } from '../core/cursor.ts'
import type { Forum } from '../core/forum.ts'
import { type MemberView, pageOfMembers } from './directory.ts'

export const TREE_LIMITS = { usualPage: 500, largestPage: 1000, depth: 32 } as const

export interface InviteNode extends MemberView {
  invited: InviteNode[]
}

/**
 * Who brought whom. A page holds the next `limit` members in the order that they joined, each once,
 * under their inviter. One whose inviter is on another page, has left, or lies too deep starts a
 * branch of their own, with `invitedBy` set. Nobody hangs under a later member, so no loop can form.
 */
export function inviteTree(forum: Forum, request: PageRequest = {}): Page<InviteNode> {
  const limit = pageSize(request, TREE_LIMITS.usualPage, TREE_LIMITS.largestPage)
  const page = pageOfMembers(forum, { cursor: request.cursor }, limit)
  const roots: InviteNode[] = []
  const parents = new Map<string, { node: InviteNode; depth: number }>()
  for (const member of page.items) {
    const node = { ...member, invited: [] }
    const parent = parents.get(member.invitedBy?.did ?? '')
    const siblings = parent?.node.invited ?? roots
    const depth = (parent?.depth ?? 0) + 1
    siblings.push(node)
    if (depth < TREE_LIMITS.depth) parents.set(member.did, { node, depth })
  }
  return { ...page, items: roots }
}
