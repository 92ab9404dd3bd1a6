import { datetimeOf } from '@atbb/forum'
import {
  type InviteNode,
  inviteTree,
  type JoinInput,
  type JoinResult,
  join,
  listMembers,
  TREE_LIMITS,
  type Viewer,
} from '@atbb/forum/members'
import * as v from 'valibot'
import type { Call } from '../http/endpoint.ts'
import { type Route, read, write } from './route.ts'
import { account, cursor, nextCursor, pageLimit, paging, text } from './schemas.ts'

interface Branch {
  did: string
  handle: string
  invitedBy?: string | undefined
  invited: Branch[]
}

export const Member = v.object({
  ...account,
  role: text("The role's name."),
  joinedAt: v.string(),
  invitedBy: v.optional(text("The inviter's DID.")),
})

export const InviteBranch: v.GenericSchema<Branch> = v.object({
  ...account,
  invitedBy: v.optional(text('Only on a root whose inviter is on an earlier page, or has left.')),
  invited: v.array(v.lazy(() => InviteBranch)),
})

function branch({ did, handle, invited }: InviteNode): Branch {
  return { did, handle, invited: invited.map(branch) }
}

export async function joinAs(
  { forum, viewer }: Call<Viewer>,
  input: JoinInput,
): Promise<JoinResult> {
  const result = join(forum, viewer.did, input)
  if (viewer.isMember) return result
  // So that the roster, or whoever reads the application, shows a handle at once.
  await forum.service
    .refreshIdentity(viewer.did)
    .catch((err) => forum.log.warn({ err }, "Could not look up a newcomer's handle"))
  return result
}

export const memberRoutes: Route[] = [
  read(
    {
      tag: 'Members',
      path: '/api/members',
      lxm: 'space.atbb.member.getMembers',
      summary: 'Members, the earliest to join first',
      input: paging,
      output: v.object({ members: v.array(Member), ...nextCursor }),
    },
    ({ forum }, page) => {
      const { items, cursor } = listMembers(forum, page)
      const members = items.map(({ did, handle, role, joinedAt, invitedBy }) => ({
        did,
        handle,
        role: role?.name ?? '',
        joinedAt: datetimeOf(joinedAt),
        invitedBy: invitedBy?.did,
      }))
      return { members, cursor }
    },
  ),
  read(
    {
      tag: 'Members',
      path: '/api/members/tree',
      lxm: 'space.atbb.member.getInviteTree',
      summary: 'Who brought whom',
      description: `Without \`limit\`, the whole tree, up to ${TREE_LIMITS.largestPage} members a page. \`limit\` counts members at any depth, in the order that they joined.`,
      costly: true,
      input: { limit: v.optional(pageLimit), cursor },
      output: v.object({ tree: v.array(InviteBranch), ...nextCursor }),
    },
    ({ forum }, { limit = TREE_LIMITS.largestPage, ...page }) => {
      const { items, cursor } = inviteTree(forum, { ...page, limit })
      const tree = items.map((root) => ({ ...branch(root), invitedBy: root.invitedBy?.did }))
      return { tree, cursor }
    },
  ),
  write(
    {
      tag: 'Members',
      verb: 'POST',
      path: '/api/join',
      lxm: 'space.atbb.member.join',
      summary: "Admits the caller as the forum's policy allows",
      description:
        'Where members are approved, the answer is `pending`. Joining twice changes nothing.',
      input: {
        code: v.nullish(text("An invitation's code, or its link.")),
        note: v.optional(text('For whoever reads the application.')),
      },
      output: v.object({ status: v.picklist(['member', 'pending']) }),
    },
    (call, { code, note }) => joinAs(call, { code: code ?? undefined, note }),
  ),
]
